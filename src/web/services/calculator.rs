//! The page's end of the line to the worker that holds the engine.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use futures_channel::oneshot;
use gloo::timers::callback::Timeout;
use wasm_bindgen_futures::spawn_local;
use yew::Callback;

use super::address::own_address;
use super::crew::Crew;
use super::supplies::{Sent, Supplies};
use super::worker::{Heard, Worker};
use crate::project::Project;
use crate::screen::{Crash, DataFile, Export, Page, Reply, Request, View, Wanted, decode, encode};
use crate::state::Message;

/// Milliseconds that outdated work may run on. Stopping it costs a new worker, which must read the tables again.
const GRACE: u32 = 120;

struct Job {
    project: Project,
    view: View,
    wanted: Wanted,
    done: oneshot::Sender<Reply>,
}

impl Job {
    /// Any other is outdated by a later request for a screen.
    fn is_awaited(&self) -> bool {
        matches!(self.wanted, Wanted::Export(_) | Wanted::Sorting { .. })
    }
}

/// It runs one job at a time.
#[derive(Clone)]
pub struct Calculator {
    line: Rc<RefCell<Line>>,
    /// Makes the results that a reply names as pending.
    pub crew: Crew,
}

#[derive(Default)]
struct Line {
    worker: Option<Worker>,
    is_starting: bool,
    supplies: Supplies,
    sent: Sent,
    running: Option<Job>,
    waiting: VecDeque<Job>,
    /// Cancelled by being dropped.
    deadline: Option<Timeout>,
    on_progress: Callback<f64>,
}

impl Line {
    fn is_wanted(&self, job: &Job) -> bool {
        job.is_awaited() || !self.waiting.iter().any(|waiting| waiting.wanted == Wanted::Screen)
    }

    fn request_for(&mut self, job: &Job) -> Request {
        let mut request = self.supplies.request(&mut self.sent, &job.project, &job.view, job.wanted.clone());
        request.results = self.supplies.take_unsent(job.project.choices.stations.len());
        request.address = own_address();
        request
    }
}

impl Calculator {
    pub fn new(on_progress: Callback<f64>) -> Self {
        let line = Line { on_progress, ..Line::default() };
        Self { crew: Crew::new(line.supplies.clone()), line: Rc::new(RefCell::new(line)) }
    }

    /// The request is made at once. Gives `None` for a screen that a later one has outdated.
    pub fn ask(&self, project: &Project, view: &View, wanted: Wanted) -> impl Future<Output = Option<Reply>> + use<> {
        let (done, reply) = oneshot::channel();
        self.submit(Job { project: project.clone(), view: view.clone(), wanted, done });
        async { reply.await.ok() }
    }

    fn submit(&self, job: Job) {
        let mut line = self.line.borrow_mut();
        if job.wanted == Wanted::Screen {
            line.waiting.retain(Job::is_awaited);
            // A change of view alone needs the very results that are being worked out.
            let is_wasted = line
                .running
                .as_ref()
                .is_some_and(|running| !running.is_awaited() && !running.project.is_same_work(&job.project));
            if is_wasted && line.deadline.is_none() {
                let this = self.clone();
                line.deadline = Some(Timeout::new(GRACE, move || this.finish(None, true)));
            }
        }
        line.waiting.push_back(job);
        drop(line);
        self.run_next();
    }

    /// Fetches data files for the jobs that follow. `export` is what needs them, if the screen does not.
    pub async fn fetch(&self, files: &[DataFile], export: Option<Export>) -> Result<(), Message> {
        let supplies = self.line.borrow().supplies.clone();
        for &file in files {
            supplies.fetch(file).await.map_err(|cause| Message::NotLoaded { file, cause, export })?;
        }
        Ok(())
    }

    fn run_next(&self) {
        let line = &mut *self.line.borrow_mut();
        if line.running.is_some() || line.is_starting || line.waiting.is_empty() {
            return;
        }
        if line.worker.is_none() {
            line.is_starting = true;
            return spawn_local(self.clone().start());
        }
        let Some(job) = line.waiting.pop_front() else { return };
        let request = encode(&line.request_for(&job));
        line.running = Some(job);
        if let Some(worker) = &line.worker {
            worker.send(&request);
        }
    }

    async fn start(self) {
        let this = self.clone();
        let started = Worker::start("page", Callback::from(move |heard| this.hear(heard))).await;
        let mut line = self.line.borrow_mut();
        (line.is_starting, line.sent) = (false, Sent::default());
        match started {
            Ok(worker) => {
                line.worker = Some(worker);
                drop(line);
                self.run_next();
            }
            Err(cause) => {
                let reason = format!("The calculation could not start. Your work is intact. The browser says: {cause}");
                for job in line.waiting.drain(..) {
                    _ = job.done.send(Reply::refused(reason.clone()));
                }
            }
        }
    }

    fn hear(&self, heard: Heard) {
        match heard {
            Heard::Answer(bytes) => self.finish(Some(decode(&bytes)), false),
            Heard::Crash(crash) => self.recover(&crash),
            Heard::Progress(share) => {
                let on_progress = self.line.borrow().on_progress.clone();
                on_progress.emit(share);
            }
        }
    }

    /// The calculator is asked for again without its results, so that the user can change what stopped them.
    fn recover(&self, crash: &Crash) {
        let mut line = self.line.borrow_mut();
        let is_calculator = |job: &Job| job.wanted == Wanted::Screen && job.view.page == Page::Calculator;
        if line.running.as_ref().is_some_and(|job| is_calculator(job) && line.is_wanted(job))
            && let Some(job) = line.running.take()
        {
            line.waiting.push_front(Job { wanted: Wanted::Controls(crash.in_words(true)), ..job });
        }
        drop(line);
        self.finish(Some(Reply::refused(crash.in_words(false))), true);
    }

    fn finish(&self, reply: Option<Reply>, stops_worker: bool) {
        let mut line = self.line.borrow_mut();
        line.deadline = None;
        if stops_worker {
            line.worker = None;
        }
        let job = line.running.take().filter(|job| line.is_wanted(job));
        drop(line);
        self.run_next();
        if let (Some(job), Some(reply)) = (job, reply) {
            _ = job.done.send(reply);
        }
    }
}
