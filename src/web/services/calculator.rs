//! Both ends of the line to the worker that holds the [`Engine`].

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use yew::Callback;

use super::worker::{Heard, Worker};
use crate::project::{Project, Tables};
use crate::screen::{Engine, Reply, Request, View, Wanted};

/// Milliseconds that outdated work may run on. Stopping it costs a new worker, which must read the tables again.
const GRACE: u32 = 120;

const CRASHED: &str =
    "The calculation stopped, most likely for want of memory. Your work is intact: save it, and try a shorter table.";
const NOT_STARTED: &str =
    "Part of the calculator could not be loaded. Check the connection and reload; your work is intact.";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn report_progress(share: f64);
}

/// The worker's end.
pub fn answer_request(request: &[u8]) -> Vec<u8> {
    thread_local!(static ENGINE: RefCell<Engine> = RefCell::default());
    let started = js_sys::Date::now();
    let progress = |done: usize, all: usize| {
        if js_sys::Date::now() - started > f64::from(GRACE) {
            report_progress(done as f64 / all as f64);
        }
    };
    ENGINE.with_borrow_mut(|engine| engine.answer(request, &progress))
}

pub struct Job {
    pub project: Project,
    pub view: View,
    pub wanted: Wanted,
    pub done: Callback<Reply>,
}

impl Job {
    /// Any other is outdated by a later request for a screen.
    fn is_export(&self) -> bool {
        matches!(self.wanted, Wanted::Export(_))
    }
}

/// The page's end. It runs one job at a time.
#[derive(Clone)]
pub struct Calculator(Rc<RefCell<Line>>);

#[derive(Default)]
struct Line {
    worker: Option<Worker>,
    is_starting: bool,
    /// The tables that the worker already holds.
    sent: Option<Tables>,
    running: Option<Job>,
    waiting: VecDeque<Job>,
    /// Cancelled by being dropped.
    deadline: Option<Timeout>,
    on_progress: Callback<f64>,
}

impl Line {
    fn is_wanted(&self, job: &Job) -> bool {
        job.is_export() || !self.waiting.iter().any(|waiting| waiting.wanted == Wanted::Screen)
    }
}

impl Calculator {
    pub fn new(on_progress: Callback<f64>) -> Self {
        Self(Rc::new(RefCell::new(Line { on_progress, ..Line::default() })))
    }

    pub fn submit(&self, job: Job) {
        let mut line = self.0.borrow_mut();
        if job.wanted == Wanted::Screen {
            line.waiting.retain(Job::is_export);
            // A change of view alone needs the very results that are being worked out.
            let is_wasted =
                line.running.as_ref().is_some_and(|running| !running.is_export() && running.project != job.project);
            if is_wasted && line.deadline.is_none() {
                let this = self.clone();
                line.deadline = Some(Timeout::new(GRACE, move || this.finish(None, true)));
            }
        }
        line.waiting.push_back(job);
        drop(line);
        self.run_next();
    }

    fn run_next(&self) {
        let line = &mut *self.0.borrow_mut();
        if line.running.is_some() || line.is_starting || line.waiting.is_empty() {
            return;
        }
        let Some(worker) = &line.worker else {
            line.is_starting = true;
            return spawn_local(self.clone().start());
        };
        line.running = line.waiting.pop_front();
        if let Some(Job { project, view, wanted, .. }) = &line.running {
            let tables = Some(&project.tables).filter(|&tables| line.sent.as_ref() != Some(tables));
            worker.send(&Request::encode(tables, &project.choices, view, *wanted));
            line.sent = Some(project.tables.clone());
        }
    }

    async fn start(self) {
        let this = self.clone();
        let worker = Worker::start("page", Callback::from(move |heard| this.hear(heard))).await;
        let mut line = self.0.borrow_mut();
        let stranded = if worker.is_none() { std::mem::take(&mut line.waiting) } else { VecDeque::new() };
        (line.worker, line.is_starting, line.sent) = (worker, false, None);
        drop(line);
        for job in stranded {
            job.done.emit(Reply::Refused(NOT_STARTED.to_owned()));
        }
        self.run_next();
    }

    fn hear(&self, heard: Heard) {
        match heard {
            Heard::Answer(bytes) => self.finish(Some(Reply::decode(&bytes)), false),
            Heard::Crash => self.recover(),
            Heard::Progress(share) => {
                let on_progress = self.0.borrow().on_progress.clone();
                on_progress.emit(share);
            }
        }
    }

    /// Tries a job that crashed again, for the controls alone.
    fn recover(&self) {
        let mut line = self.0.borrow_mut();
        let again = line.running.as_ref().filter(|job| line.is_wanted(job)).and_then(|job| match job.wanted {
            Wanted::Screen => Some(Wanted::Controls),
            _ => None,
        });
        if let Some(wanted) = again
            && let Some(job) = line.running.take()
        {
            line.waiting.push_front(Job { wanted, ..job });
        }
        drop(line);
        self.finish(Some(Reply::Refused(CRASHED.to_owned())), true);
    }

    fn finish(&self, reply: Option<Reply>, stops_worker: bool) {
        let mut line = self.0.borrow_mut();
        line.deadline = None;
        line.worker.take_if(|_| stops_worker);
        let job = line.running.take().filter(|job| line.is_wanted(job));
        drop(line);
        self.run_next();
        if let (Some(job), Some(reply)) = (job, reply) {
            job.done.emit(reply);
        }
    }
}
