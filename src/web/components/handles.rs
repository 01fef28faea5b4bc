//! The parts of a lesson's plot that can be dragged, or moved by the arrow keys.

use wasm_bindgen::JsCast;
use web_sys::{Element, FocusOptions, HtmlElement};
use yew::prelude::*;

use crate::screen::{Grip, Handle};
use crate::state::LessonLook;
use crate::web::store::use_store;
use crate::web::widgets::Drawing;

/// In the frame's pixels: how far a key moves a handle, and with Shift.
const KEY_STEPS: [f64; 2] = [2.0, 12.0];

#[derive(Clone, Properties, PartialEq)]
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

fn pointer_of(event: &PointerEvent) -> (f64, f64) {
    (event.client_x().into(), event.client_y().into())
}

/// The handles' areas overlap, so the one that an event came to may not be the nearest.
fn nearest(props: &Props, overlay: &NodeRef, event: &PointerEvent) -> Option<usize> {
    let (corner, (x, y)) = (overlay.cast::<Element>()?.get_bounding_client_rect(), pointer_of(event));
    let zoom = props.drawing.zoom;
    Handle::nearest(&props.handles, &props.drawing.frame(), ((x - corner.left()) / zoom, (y - corner.top()) / zoom))
}

/// Gives the pointer and the keys to a handle, without moving the plot from under the pointer.
fn take_hold(overlay: &NodeRef, index: usize, event: &PointerEvent) -> Option<()> {
    let element = overlay.cast::<Element>()?.children().item(index as u32)?;
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    element.unchecked_ref::<HtmlElement>().focus_with_options(&options).ok()?;
    element.set_pointer_capture(event.pointer_id()).ok()
}

#[component]
pub fn Handles(props: &Props) -> Html {
    let (store, held, overlay) = (use_store(), use_mut_ref(|| None::<Held>), use_node_ref());
    let hovered = use_state_eq(|| None::<usize>);
    let frame = props.drawing.frame();
    let shift = {
        let drawing = props.drawing.clone();
        store.act(move |(handle, by): (Handle, (f64, f64))| {
            let frame = drawing.frame();
            let (x, y) = handle.place(&frame);
            LessonLook::Drag { handle, to: frame.value_at((x + by.0, y + by.1)) }
        })
    };
    let select = store.act(LessonLook::SelectPoint);
    let toggle = store.act(LessonLook::TogglePoint);

    let onpointerdown = {
        let (props, overlay, held) = (props.clone(), overlay.clone(), held.clone());
        move |event: PointerEvent| {
            let Some(index) = nearest(&props, &overlay, &event) else { return };
            take_hold(&overlay, index, &event);
            let handle = props.handles[index].clone();
            if let Some(row) = handle.row() {
                select.emit(row);
            }
            held.replace(Some(Held { handle, pointer: pointer_of(&event), has_moved: false }));
        }
    };
    let onpointermove = {
        /// CSS pixels. A tap on a point chooses it, and should not move it.
        const LEAST_DRAG: f64 = 4.0;
        let (held, shift, zoom) = (held.clone(), shift.clone(), props.drawing.zoom);
        let (props, overlay, hovered) = (props.clone(), overlay.clone(), hovered.setter());
        move |event: PointerEvent| {
            if held.borrow().is_none() {
                hovered.set(nearest(&props, &overlay, &event));
            }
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
    let leave = hovered.setter();
    let shown = |(index, handle): (usize, &Handle)| {
        let row = handle.row();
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
        let (x, y) = handle.place(&frame);
        let (class, shape) = match handle.grip {
            Grip::Line { ends } => {
                let [(x1, y1), (x2, y2)] = ends.map(|end| frame.place(end));
                ("whole", html! { <path d={format!("M{x1} {y1}L{x2} {y2}")} /> })
            }
            Grip::End { .. } => ("end", circle((x, y), Handle::RADIUS)),
            Grip::Point { .. } => {
                let is_ringed = row == props.selected || *hovered == Some(index);
                (if is_ringed { "point selected" } else { "point" }, circle((x, y), Handle::RADIUS))
            }
        };
        let keys = if row.is_some() {
            "The arrow keys move it, and Delete removes it or puts it back."
        } else {
            "The up and down keys move it."
        };
        html! {
            <g {class} tabindex="0" role="button" aria-label={format!("{}. {keys}", handle.label)} {onkeydown}>
                {circle((x, y), Handle::REACH)}{shape}
            </g>
        }
    };
    // Left to itself, the browser would give the focus to the handle on top.
    let onmousedown = |event: MouseEvent| event.prevent_default();
    html! {
        <svg class="handles" ref={overlay} viewBox={format!("0 0 {} {}", frame.width, frame.height)} {onpointerdown} {onmousedown}
            {onpointermove} onpointerout={move |_| leave.set(None)} onpointerup={release.clone()} onpointercancel={release}>
            {for props.handles.iter().enumerate().map(shown)}
        </svg>
    }
}

fn circle((x, y): (f64, f64), radius: f64) -> Html {
    html! { <circle cx={x.to_string()} cy={y.to_string()} r={radius.to_string()} /> }
}
