//! The cross over the map, and what a pointer, two fingers, a wheel and the keys do there.

use web_sys::Element;
use yew::prelude::*;

use crate::screen::{MapMove, PlaceMap};
use crate::web::widgets::Drawing;

/// As a share of the map's height: how far an arrow key moves it, and with Shift.
const KEY_STEPS: [f64; 2] = [0.05, 0.25];
/// CSS pixels. A finger moves a little during a tap.
const LEAST_DRAG: f64 = 6.0;
/// The wheel's pixels for a zoom of two times. No one event zooms more.
const WHEEL_PER_DOUBLING: f64 = 200.0;
const LABEL: &str = "Map. The arrow keys move the cross, plus and minus zoom, and Enter uses its position.";

type Pixel = (f64, f64);

#[derive(Properties, PartialEq)]
pub struct Props {
    pub drawing: Drawing,
    pub map: PlaceMap,
    pub on_move: Callback<MapMove>,
    pub on_pick: Callback<()>,
}

#[derive(Default)]
struct Gesture {
    /// Those that are down, each with its id.
    pointers: Vec<(i32, Pixel)>,
    is_tap: bool,
}

fn apart(a: Pixel, b: Pixel) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

/// The move that brings one pixel to where another is.
fn pan(from: Pixel, to: Pixel, height: f64) -> MapMove {
    MapMove::Pan { east: (from.0 - to.0) / height, north: (to.1 - from.1) / height }
}

impl Gesture {
    fn press(&mut self, pointer: i32, at: Pixel) {
        self.pointers.retain(|held| held.0 != pointer);
        self.pointers.push((pointer, at));
        self.is_tap = self.pointers.len() == 1;
    }

    fn drag(&mut self, pointer: i32, to: Pixel, height: f64) -> Option<MapMove> {
        let held = self.pointers.iter_mut().find(|held| held.0 == pointer)?;
        let from = held.1;
        if self.is_tap && apart(from, to) < LEAST_DRAG {
            return None;
        }
        (self.is_tap, held.1) = (false, to);
        Some(match self.pointers.iter().find(|held| held.0 != pointer) {
            Some(&(_, other)) => MapMove::Zoom(apart(to, other) / apart(from, other)),
            None => pan(from, to, height),
        })
    }

    /// Where it was, if it was a tap.
    fn release(&mut self, pointer: i32) -> Option<Pixel> {
        let index = self.pointers.iter().position(|held| held.0 == pointer)?;
        let (_, at) = self.pointers.remove(index);
        self.is_tap.then_some(at)
    }
}

/// From the corner of the surface, whose parts take no pointer events of their own.
fn pixel_of(event: &PointerEvent) -> Pixel {
    let corner = event.target_unchecked_into::<Element>().get_bounding_client_rect();
    (f64::from(event.client_x()) - corner.left(), f64::from(event.client_y()) - corner.top())
}

fn move_of_key(event: &KeyboardEvent) -> Option<MapMove> {
    let step = KEY_STEPS[usize::from(event.shift_key())];
    match event.key().as_str() {
        // These are the browser's.
        _ if event.ctrl_key() || event.meta_key() || event.alt_key() => None,
        "ArrowLeft" => Some(MapMove::Pan { east: -step, north: 0.0 }),
        "ArrowRight" => Some(MapMove::Pan { east: step, north: 0.0 }),
        "ArrowUp" => Some(MapMove::Pan { east: 0.0, north: step }),
        "ArrowDown" => Some(MapMove::Pan { east: 0.0, north: -step }),
        "+" | "=" => Some(MapMove::Zoom(2.0)),
        "-" => Some(MapMove::Zoom(0.5)),
        _ => None,
    }
}

#[component]
pub fn MapSurface(props: &Props) -> Html {
    let gesture = use_mut_ref(Gesture::default);
    let ((x, y), height) = props.map.centre_and_height(&props.drawing.frame());
    let on_pointer = {
        let on_move = props.on_move.clone();
        Callback::from(move |event: PointerEvent| {
            let (pointer, at, mut gesture) = (event.pointer_id(), pixel_of(&event), gesture.borrow_mut());
            let movement = match event.type_().as_str() {
                "pointerdown" if event.button() == 0 => {
                    _ = event.target_unchecked_into::<Element>().set_pointer_capture(pointer);
                    gesture.press(pointer, at);
                    None
                }
                "pointermove" => gesture.drag(pointer, at, height),
                "pointerup" => gesture.release(pointer).map(|tapped| pan(tapped, (x, y), height)),
                _ => gesture.release(pointer).and(None),
            };
            if let Some(movement) = movement {
                on_move.emit(movement);
            }
        })
    };
    let onwheel = props.on_move.reform(|event: WheelEvent| {
        event.prevent_default();
        MapMove::Zoom((-event.delta_y() / WHEEL_PER_DOUBLING).clamp(-1.0, 1.0).exp2())
    });
    let (on_move, on_pick) = (props.on_move.clone(), props.on_pick.clone());
    let onkeydown = move |event: KeyboardEvent| {
        match move_of_key(&event) {
            Some(movement) => on_move.emit(movement),
            None if event.key() == "Enter" => on_pick.emit(()),
            None => return,
        }
        event.prevent_default();
    };
    let cross = format!("M{x} {y}m-16 0h12m8 0h12m-16 -16v12m0 8v12");
    html! {
        <div class="surface" role="application" tabindex="0" aria-label={LABEL} {onwheel} {onkeydown} onpointerdown={&on_pointer}
            onpointermove={&on_pointer} onpointerup={&on_pointer} onpointercancel={&on_pointer}>
            <svg aria-hidden="true"><path d={cross.clone()} /><path d={cross} /></svg>
        </div>
    }
}
