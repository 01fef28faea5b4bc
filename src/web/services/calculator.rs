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

    /// In static/loader.js.
    #[wasm_bindgen(js_name = hasWholePage)]
    fn has_whole_page() -> bool;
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
    /// The worker has only the first part of the program, and stops where it needs the rest.
    is_partial: bool,
    needs_whole: bool,
    is_starting: bool,
    is_warm: bool,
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

    /// Once, when the whole program has come and nothing else is to be done, readies a worker that has it.
    pub fn get_ready(&self, project: &Project, view: &View) {
        let mut line = self.0.borrow_mut();
        if line.is_warm || line.running.is_some() || !line.waiting.is_empty() || !has_whole_page() {
            return;
        }
        line.is_warm = true;
        let unseen = |wanted| Job { project: project.clone(), view: view.clone(), wanted, done: Callback::noop() };
        if line.is_partial {
            line.worker = None;
            line.waiting.push_back(unseen(Wanted::Screen));
        }
        line.waiting.push_back(unseen(Wanted::WarmUp));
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
            line.is_partial = !std::mem::take(&mut line.needs_whole) && !has_whole_page();
            return spawn_local(self.clone().start(if line.is_partial { "first" } else { "page" }));
        };
        line.running = line.waiting.pop_front();
        if let Some(Job { project, view, wanted, .. }) = &line.running {
            let tables = Some(&project.tables).filter(|&tables| line.sent.as_ref() != Some(tables));
            worker.send(&Request::encode(tables, &project.choices, view, *wanted));
            line.sent = Some(project.tables.clone());
        }
    }

    async fn start(self, program: &'static str) {
        let this = self.clone();
        let worker = Worker::start(program, Callback::from(move |heard| this.hear(heard))).await;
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

    /// Tries a job that crashed again: with the whole program, and then for the controls alone.
    fn recover(&self) {
        let mut line = self.0.borrow_mut();
        let again = line.running.as_ref().filter(|job| line.is_wanted(job)).and_then(|job| match job.wanted {
            wanted if line.is_partial => Some(wanted),
            Wanted::Screen => Some(Wanted::Controls),
            _ => None,
        });
        if let Some(wanted) = again
            && let Some(job) = line.running.take()
        {
            line.waiting.push_front(Job { wanted, ..job });
            line.needs_whole = true;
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
