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
use crate::screen::{Engine, Export, Reply, Request, View};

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
    project: Project,
    view: View,
    export: Option<Export>,
    done: Callback<Reply>,
    /// It ran out of memory, and now asks only for the controls that could make it smaller.
    has_crashed: bool,
}

impl Job {
    /// With no `export` it asks for a screen, and outdates any earlier request for one.
    pub fn new(project: &Project, view: &View, export: Option<Export>, done: Callback<Reply>) -> Self {
        Self { project: project.clone(), view: view.clone(), export, done, has_crashed: false }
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
    /// The tables that the worker already holds.
    sent: Option<Tables>,
    running: Option<Job>,
    waiting: VecDeque<Job>,
    /// Cancelled by being dropped.
    deadline: Option<Timeout>,
    on_progress: Callback<f64>,
}

impl Line {
    /// Whether a screen that is being worked out is no longer wanted.
    fn is_outdated(&self) -> bool {
        self.waiting.iter().any(|waiting| waiting.export.is_none())
    }
}

impl Calculator {
    pub fn new(on_progress: Callback<f64>) -> Self {
        Self(Rc::new(RefCell::new(Line { on_progress, ..Line::default() })))
    }

    pub fn submit(&self, job: Job) {
        let mut line = self.0.borrow_mut();
        if job.export.is_none() {
            line.waiting.retain(|waiting| waiting.export.is_some());
            // A change of view alone needs the very results that are being worked out.
            let is_wasted =
                line.running.as_ref().is_some_and(|running| running.export.is_none() && running.project != job.project);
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
            line.is_partial = !line.needs_whole && !has_whole_page();
            return spawn_local(self.clone().start(if line.is_partial { "first" } else { "page" }));
        };
        line.running = line.waiting.pop_front();
        if let Some(Job { project, view, export, has_crashed, .. }) = &line.running {
            let tables = Some(&project.tables).filter(|&tables| line.sent.as_ref() != Some(tables));
            worker.send(&if *has_crashed {
                Request::encode_after_crash(tables, &project.choices, view)
            } else {
                Request::encode(tables, &project.choices, view, *export)
            });
            line.sent = Some(project.tables.clone());
        }
    }

    async fn start(self, program: &'static str) {
        let this = self.clone();
        let worker = Worker::start(program, Callback::from(move |heard| this.hear(heard))).await;
        let mut line = self.0.borrow_mut();
        let stranded = if worker.is_none() { std::mem::take(&mut line.waiting) } else { VecDeque::new() };
        (line.worker, line.is_starting, line.sent) = (worker, false, None);
        line.needs_whole = false;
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
        let (is_partial, is_outdated) = (line.is_partial, line.is_outdated());
        line.needs_whole = true;
        let can_retry = |job: &mut Job| match job.export {
            Some(_) => is_partial,
            None => !is_outdated && !job.has_crashed,
        };
        if let Some(job) = line.running.take_if(can_retry) {
            line.waiting.push_front(Job { has_crashed: !is_partial, ..job });
        }
        drop(line);
        self.finish(Some(Reply::Refused(CRASHED.to_owned())), true);
    }

    /// Once the whole program has come, a worker with only its first part gives way, so that no job is begun twice.
    pub fn take_up_whole(&self, project: &Project, view: &View) {
        let mut line = self.0.borrow_mut();
        if line.is_partial && line.running.is_none() && line.waiting.is_empty() && has_whole_page() {
            line.worker = None;
            drop(line);
            // The new worker is then as ready for the next change as the old one was.
            self.submit(Job::new(project, view, None, Callback::noop()));
        }
    }

    fn finish(&self, reply: Option<Reply>, stops_worker: bool) {
        let mut line = self.0.borrow_mut();
        line.deadline = None;
        line.worker.take_if(|_| stops_worker);
        let is_outdated = line.is_outdated();
        let job = line.running.take().filter(|job| job.export.is_some() || !is_outdated);
        drop(line);
        self.run_next();
        if let (Some(job), Some(reply)) = (job, reply) {
            job.done.emit(reply);
        }
    }
}
