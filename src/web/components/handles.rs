//! The parts of a lesson's plot that can be dragged, or moved by the arrow keys.

use web_sys::Element;
use yew::prelude::*;

use crate::chart::Frame;
use crate::screen::{Grip, Handle};
use crate::state::LessonLook;
use crate::web::store::use_store;
use crate::web::widgets::Drawing;

/// In the frame's pixels: how far a key moves a handle, and with Shift.
const KEY_STEPS: [f64; 2] = [2.0, 12.0];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub drawing: Drawing,
    pub handles: Vec<Handle>,
    pub selected: Option<usize>,
}

/// A handle as it was when it was taken hold of, and where the pointer was then.
struct Held {
    handle: Handle,
    pointer: (f64, f64),
    has_moved: bool,
}

/// One that has left the plot waits at its edge.
fn place(frame: &Frame, handle: &Handle) -> (f64, f64) {
    frame.place(frame.value_at(frame.place(handle.at)))
}

fn pointer_of(event: &PointerEvent) -> (f64, f64) {
    (event.client_x().into(), event.client_y().into())
}

#[component]
pub fn Handles(props: &Props) -> Html {
    let (store, held) = (use_store(), use_mut_ref(|| None::<Held>));
    let frame = props.drawing.frame();
    let shift = {
        let drawing = props.drawing.clone();
        store.act(move |(handle, by): (Handle, (f64, f64))| {
            let frame = drawing.frame();
            let (x, y) = place(&frame, &handle);
            LessonLook::Drag { handle, to: frame.value_at((x + by.0, y + by.1)) }
        })
    };
    let select = store.act(LessonLook::SelectPoint);
    let toggle = store.act(LessonLook::TogglePoint);

    let onpointermove = {
        /// CSS pixels. A tap on a point chooses it, and should not move it.
        const LEAST_DRAG: f64 = 4.0;
        let (held, shift, zoom) = (held.clone(), shift.clone(), props.drawing.zoom);
        move |event: PointerEvent| {
            let (x, y) = pointer_of(&event);
            let moved = held.borrow_mut().as_mut().and_then(|held| {
                let by = (x - held.pointer.0, y - held.pointer.1);
                held.has_moved |= by.0.hypot(by.1) >= LEAST_DRAG;
                held.has_moved.then(|| (held.handle.clone(), (by.0 / zoom, by.1 / zoom)))
            });
            if let Some(moved) = moved {
                shift.emit(moved);
            }
        }
    };
    let release = {
        let held = held.clone();
        Callback::from(move |_: PointerEvent| _ = held.take())
    };
    let shown = |handle: &Handle| {
        let row = if let Grip::Point { row } = handle.grip { Some(row) } else { None };
        let onpointerdown = {
            let (held, handle, select) = (held.clone(), handle.clone(), select.clone());
            move |event: PointerEvent| {
                _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
                held.replace(Some(Held { handle: handle.clone(), pointer: pointer_of(&event), has_moved: false }));
                if let Some(row) = row {
                    select.emit(row);
                }
            }
        };
        let onkeydown = {
            let (handle, shift, toggle) = (handle.clone(), shift.clone(), toggle.clone());
            move |event: KeyboardEvent| {
                let step = KEY_STEPS[usize::from(event.shift_key())];
                match (event.key().as_str(), row) {
                    ("ArrowUp", _) => shift.emit((handle.clone(), (0.0, -step))),
                    ("ArrowDown", _) => shift.emit((handle.clone(), (0.0, step))),
                    ("ArrowLeft", Some(_)) => shift.emit((handle.clone(), (-step, 0.0))),
                    ("ArrowRight", Some(_)) => shift.emit((handle.clone(), (step, 0.0))),
                    ("Delete" | "Backspace" | "Enter" | " ", Some(row)) => toggle.emit(row),
                    _ => return,
                }
                event.prevent_default();
            }
        };
        let (x, y) = place(&frame, handle);
        let (class, shape) = match handle.grip {
            Grip::Line { ends } => {
                let [(x1, y1), (x2, y2)] = ends.map(|end| frame.place(end));
                ("whole", html! { <path d={format!("M{x1} {y1}L{x2} {y2}")} /> })
            }
            Grip::End { .. } => ("end", circle((x, y), 7.0)),
            Grip::Point { .. } => (if row == props.selected { "point selected" } else { "point" }, circle((x, y), 7.0)),
        };
        let keys = if row.is_some() {
            "The arrow keys move it, and Delete removes it or puts it back."
        } else {
            "The up and down keys move it."
        };
        html! {
            <g {class} tabindex="0" role="button" aria-label={format!("{}. {keys}", handle.label)} {onpointerdown} {onkeydown}>
                {circle((x, y), 15.0)}{shape}
            </g>
        }
    };
    html! {
        <svg class="handles" viewBox={format!("0 0 {} {}", frame.width, frame.height)} {onpointermove}
            onpointerup={release.clone()} onpointercancel={release}>
            {for props.handles.iter().map(shown)}
        </svg>
    }
}

fn circle((x, y): (f64, f64), radius: f64) -> Html {
    html! { <circle cx={x.to_string()} cy={y.to_string()} r={radius.to_string()} /> }
}
