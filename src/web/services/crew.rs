//! A worker for each of the device's cores, which make the stations' results one by one.

use std::cell::RefCell;
use std::collections::{BTreeSet, VecDeque};
use std::rc::Rc;

use futures_channel::mpsc;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use serde_bytes::ByteBuf;
use wasm_bindgen_futures::spawn_local;

use super::supplies::{Sent, Supplies};
use super::worker::Conversation;
use crate::project::Project;
use crate::screen::{Content, Fingerprint, Pending, Reply, StationResult, View, Wanted, decode, encode};

const MOST_WORKERS: usize = 8;
/// Each worker reads a table for itself, and needs many times its size. So together they hold no more text than this.
const MOST_TABLE_BYTES: usize = 40_000_000;
/// Milliseconds between one look at the results and the next. Each look takes longer as the stations are more.
const PAUSE: u32 = 500;
const PAUSE_FOR_A_STATION: u32 = 2;

#[derive(Clone)]
pub struct Crew {
    supplies: Supplies,
    work: Rc<RefCell<Work>>,
}

#[derive(Default)]
struct Work {
    project: Project,
    queue: VecDeque<Pending>,
    in_hand: BTreeSet<Fingerprint>,
    workers: usize,
    /// Told when the last worker has ended.
    waiting: Vec<mpsc::UnboundedSender<()>>,
    /// A data file failed to come, so no station waits for it again.
    does_without_files: bool,
}

impl Crew {
    pub fn new(supplies: Supplies) -> Self {
        Self { supplies, work: Rc::default() }
    }

    /// These stations take the place of any that were waiting. With none, the workers end after those in hand.
    pub fn assign(&self, project: &Project, pending: &[Pending]) {
        let mut work = self.work.borrow_mut();
        let is_new = |own: &Pending| !self.supplies.offers_result(*own) && !work.in_hand.contains(&own.fingerprint);
        work.queue = pending.iter().copied().filter(is_new).collect();
        work.project = if work.queue.is_empty() { Project::default() } else { project.clone() };
        let largest = project.tables.iter().map(|table| table.text().len()).max().unwrap_or(0);
        let cores = window().navigator().hardware_concurrency() as usize;
        let most = cores.min(MOST_TABLE_BYTES / largest.max(1)).clamp(1, MOST_WORKERS);
        while work.workers < most.min(work.in_hand.len() + work.queue.len()) {
            work.workers += 1;
            spawn_local(self.clone().serve());
        }
    }

    /// Until they are all done, or it is time to show those that are.
    pub async fn wait(&self) {
        let (tell, mut told) = mpsc::unbounded();
        let pause = {
            let mut work = self.work.borrow_mut();
            if work.workers == 0 {
                return;
            }
            work.waiting.push(tell.clone());
            PAUSE + PAUSE_FOR_A_STATION * work.project.choices.stations.len() as u32
        };
        let _timer = Timeout::new(pause, move || _ = tell.unbounded_send(()));
        _ = told.recv().await;
    }

    fn take_next(&self) -> Option<(Pending, Project)> {
        let mut work = self.work.borrow_mut();
        let pending = work.queue.pop_front()?;
        work.in_hand.insert(pending.fingerprint);
        Some((pending, work.project.alone(pending.station).0))
    }

    async fn serve(self) {
        let mut worker = None;
        while let Some((pending, project)) = self.take_next() {
            let result = self.result_of(&project, &mut worker).await.unwrap_or_else(|reason| {
                worker = None;
                encode(&StationResult::failed(&reason)).into()
            });
            self.supplies.keep_result(pending, result);
            self.work.borrow_mut().in_hand.remove(&pending.fingerprint);
        }
        let mut work = self.work.borrow_mut();
        work.workers -= 1;
        if work.workers == 0 {
            (work.project, work.does_without_files) = Default::default();
            for tell in work.waiting.drain(..) {
                _ = tell.unbounded_send(());
            }
        }
    }

    /// Starts the worker if there is none. Fails with a sentence for the user.
    async fn result_of(&self, project: &Project, worker: &mut Option<(Conversation, Sent)>) -> Result<ByteBuf, String> {
        let (conversation, sent) = match worker {
            Some(started) => started,
            None => {
                let started = Conversation::start("page").await;
                let not_started = |cause| format!("The calculation could not start. The browser says: {cause}");
                worker.insert((started.map_err(not_started)?, Sent::default()))
            }
        };
        loop {
            let request = encode(&self.supplies.request(sent, project, &View::default(), Wanted::Station));
            let answer = conversation.ask(&request).await.map_err(|crash| crash.in_words(false))?;
            let Reply { content, lacking, .. } = decode(&answer);
            let lacking = lacking.first().filter(|_| !self.work.borrow().does_without_files);
            match (content, lacking) {
                (Content::Refused(reason), _) => return Err(reason),
                (Content::Station(result), None) => return Ok(result),
                // If it fails, the screen lacks the file too, and tells the user.
                (_, Some(&file)) => {
                    let has_failed = self.supplies.fetch(file).await.is_err();
                    self.work.borrow_mut().does_without_files |= has_failed;
                }
                (Content::Screen(_) | Content::Exported(_) | Content::Sorted(_), None) => {
                    unreachable!("a station was asked for")
                }
            }
        }
    }
}
