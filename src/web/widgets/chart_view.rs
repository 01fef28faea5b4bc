//! A plot on a canvas, which gives its values to a pointer, a finger, the arrow keys or a table.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlCanvasElement, HtmlElement, ResizeObserver};
use yew::prelude::*;

use super::controls::{button, filtered, link};
use super::menu::Menu;
use super::table_view::plain_table;
use crate::chart::{Chart, Frame, Paper, Theme, Width};
use crate::screen::Page;
use crate::web::services;
use crate::web::store::use_store;

/// Pixels. A narrower plot shrinks to keep its shape.
const MOST_SQUARE_SIDE: f64 = 320.0;

#[derive(Clone, Properties, PartialEq)]
pub struct Props {
    pub chart: Rc<Chart>,
    /// The most that the area within the axes may be, in pixels.
    #[prop_or(270.0)]
    pub height: f64,
    /// The card offers the downloads itself.
    #[prop_or_default]
    pub hides_downloads: bool,
    /// The figure that it is part of has the note.
    #[prop_or_default]
    pub is_panel: bool,
    /// For a projector: it fills the room that the style gives it, and its lines and letters grow with the window.
    #[prop_or_default]
    pub is_projected: bool,
    /// What lies over it, given how it is drawn.
    #[prop_or_default]
    pub overlay: Option<Callback<Drawing, Html>>,
    /// The overlay takes the pointer and the keys, and the plot has no values to give or to save.
    #[prop_or_default]
    pub is_backdrop: bool,
}

/// A chart at the size at which it is drawn.
#[derive(Clone)]
pub struct Drawing {
    chart: Rc<Chart>,
    style: Style,
    /// Before the zoom.
    size: (f64, f64),
    /// CSS pixels to one of the frame's.
    pub zoom: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum Style {
    Plain,
    Printed,
    Projected,
}

/// Charts hold NaNs, so one is only ever the same as itself.
impl PartialEq for Drawing {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.chart, &other.chart)
            && (self.style, self.size, self.zoom) == (other.style, other.size, other.zoom)
    }
}

impl Drawing {
    pub fn frame(&self) -> Frame<'_> {
        let (width, height) = self.size;
        match self.style {
            Style::Plain => Frame::new(&self.chart, width, height),
            Style::Printed => Frame::printed(&self.chart, width, height),
            Style::Projected => Frame::filling(&self.chart, width, height),
        }
    }
}

/// As the lessons' text grows in static/style.css: 1.6 at 1280 by 720.
fn projector_zoom() -> f64 {
    let window = gloo::utils::window();
    let [width, height] =
        [window.inner_width(), window.inner_height()].map(|size| size.ok().and_then(|size| size.as_f64()));
    width
        .zip(height)
        .filter(|size| size.0 > 992.0)
        .map_or(1.0, |(width, height)| (width / 800.0).min(height / 450.0).max(1.0))
}

fn download(chart: &Rc<Chart>, save: fn(Rc<Chart>, Width), width: Width) -> Callback<()> {
    let chart = chart.clone();
    Callback::from(move |()| save(chart.clone(), width))
}

/// Each format, two columns wide and then one.
pub fn chart_menu(chart: &Rc<Chart>) -> Html {
    html! {
        <Menu label="Save plot">
            {button("PNG", download(chart, services::download_png, Width::TwoColumns))}
            {button("SVG", download(chart, services::download_svg, Width::TwoColumns))}
            {button("PNG, one column wide", download(chart, services::download_png, Width::OneColumn))}
            {button("SVG, one column wide", download(chart, services::download_svg, Width::OneColumn))}
        </Menu>
    }
}

fn chart_links(chart: &Rc<Chart>) -> Html {
    let save = |label: &str, save: fn(Rc<Chart>, Width)| link(label, download(chart, save, Width::TwoColumns));
    html! { <>{save("PNG", services::download_png)}{save("SVG", services::download_svg)}</> }
}

/// With a word on the dots that a screen leaves out.
fn note(chart: &Chart, is_printed: bool) -> String {
    match chart.stride() {
        stride if stride == 1 || is_printed => chart.note.clone(),
        stride => format!("{} One row in {stride} is drawn here. A saved plot has them all.", chart.note),
    }
}

#[component]
pub fn ChartView(props: &Props) -> Html {
    let is_printed = use_store().state.view.page == Page::Report;
    let chart = &props.chart;
    if chart.panels.is_empty() {
        return html! { <OnePlot ..props.clone() /> };
    }
    let panel = |panel: &Rc<Chart>| {
        html! {
            <div>
                if !is_printed { <p class="panel-name">{&panel.place}</p> }
                <OnePlot chart={panel.clone()} height={props.height} hides_downloads=true is_panel=true />
            </div>
        }
    };
    let is_square = chart.panels[0].has_equal_scales;
    html! {
        <div class="panels">
            <div class={classes!("charts", is_square.then_some("small"))}>{for chart.panels.iter().map(panel)}</div>
            <p class="row muted"><span>{note(chart, is_printed)}</span> if !props.hides_downloads { {chart_links(chart)} }</p>
        </div>
    }
}

#[component]
fn OnePlot(props: &Props) -> Html {
    let store = use_store();
    let (holder, canvas, marker) = (use_node_ref(), use_node_ref(), use_node_ref());
    let (pixels, room) = use_size(&holder);
    let (pointed, shows_values) = (use_state_eq(|| None::<usize>), use_state_eq(|| false));
    let chart = props.chart.clone();
    let is_printed = store.state.view.page == Page::Report;
    let theme = if is_printed { Theme::LIGHT } else { store.theme };
    let drawing = if props.is_projected {
        let zoom = projector_zoom();
        Drawing { chart: chart.clone(), style: Style::Projected, size: (pixels / zoom, room / zoom), zoom }
    } else {
        // A printed plot has its label along the axis, and needs the height for it.
        let style = if is_printed { Style::Printed } else { Style::Plain };
        let least = if is_printed || props.is_backdrop { props.height } else { 120.0 };
        let height = if chart.has_equal_scales { MOST_SQUARE_SIDE } else { props.height.min(0.75 * pixels).max(least) };
        Drawing { chart: chart.clone(), style, size: (pixels, height), zoom: 1.0 }
    };
    let zoom = drawing.zoom;

    use_effect_with((canvas.clone(), drawing.clone(), theme), move |(canvas, drawing, theme)| {
        if let Some(canvas) = canvas.cast::<HtmlCanvasElement>().filter(|_| pixels > 0.0) {
            let scale = gloo::utils::window().device_pixel_ratio().max(2.0) * zoom;
            services::paint(&canvas, &Paper::around(drawing.frame()), theme, scale);
        }
    });
    let index = pointed.filter(|&index| index < chart.anchors.len().min(chart.values.rows.len()));
    let place = index.map(|index| drawing.frame().place(chart.anchors[index])).map(|(x, y)| (x * zoom, y * zoom));
    use_effect_with((marker.clone(), place), |(marker, place)| {
        // Set through the style object, which the content security policy allows where an attribute is not.
        if let (Some(marker), Some((x, y))) = (marker.cast::<HtmlElement>(), place) {
            [("left", x), ("top", y)]
                .into_iter()
                .for_each(|(side, at)| _ = marker.style().set_property(side, &format!("{at}px")));
        }
    });

    let point = Callback::from(move |index| pointed.set(index));
    let on_pointer = {
        let drawing = drawing.clone();
        point.reform(move |event: PointerEvent| {
            drawing.frame().nearest((f64::from(event.offset_x()) / zoom, f64::from(event.offset_y()) / zoom))
        })
    };
    let count = chart.anchors.len();
    let onkeydown = filtered(&point, move |event: KeyboardEvent| stepped(&event, index, count));
    let onpointerleave = filtered(&point, |event: PointerEvent| (event.pointer_type() == "mouse").then_some(None));
    let is_open = *shows_values;
    // A projected plot has no room under it, so its values take its place.
    let is_covered = is_open && props.is_projected;
    html! {
        <figure class="chart">
            <div class={classes!("canvas", is_covered.then_some("covered"))} ref={holder}>
                if props.is_backdrop {
                    <canvas ref={canvas} aria-hidden="true" />
                } else {
                    <canvas ref={canvas} role="img" tabindex="0" aria-label={format!("{}. The arrow keys read its values.", chart.title)}
                        onpointermove={on_pointer.clone()} onpointerdown={on_pointer} {onpointerleave} {onkeydown} onblur={point.reform(|_| None)} />
                }
                {for props.overlay.iter().map(|overlay| overlay.emit(drawing.clone()))}
                if place.is_some() { <div class="marker" ref={marker} /> }
                <div role="status">{for index.zip(place).map(|(index, (x, _))| readout(&chart, index, x < pixels / 2.0))}</div>
                if is_covered { <div class="values">{plain_table(&chart.values)}</div> }
            </div>
            <figcaption class="row muted">
                <span>if !props.is_panel { {note(&chart, is_printed)} }</span>
                if !props.is_backdrop {
                    {link(if is_open { "Hide values" } else { "Values" }, Callback::from(move |()| shows_values.set(!is_open)))}
                    if !props.hides_downloads { {chart_links(&chart)} }
                }
            </figcaption>
            if is_open && !is_covered { <div class="tall">{plain_table(&chart.values)}</div> }
        </figure>
    }
}

/// The point that a key moves to; `None` if it is not one of the plot's keys.
fn stepped(event: &KeyboardEvent, index: Option<usize>, count: usize) -> Option<Option<usize>> {
    let last = count.checked_sub(1)?;
    let next = match event.key().as_str() {
        "ArrowRight" => Some(index.map_or(0, |index| (index + 1).min(last))),
        "ArrowLeft" => Some(index.map_or(last, |index| index.saturating_sub(1))),
        "Home" => Some(0),
        "End" => Some(last),
        "Escape" => None,
        _ => return None,
    };
    event.prevent_default();
    Some(next)
}

/// It keeps to the side away from the point.
fn readout(chart: &Chart, index: usize, is_on_right: bool) -> Html {
    let cells = &chart.values.rows[index].cells;
    let lines = chart.values.headings.iter().zip(cells).skip(1).filter(|(_, cell)| cell.value().is_some());
    html! {
        <div class={classes!("readout", is_on_right.then_some("right"))}>
            <strong>{cells[0].shown()}</strong>
            {for lines.map(|(heading, cell)| html! { <div><span>{&heading.label}</span>{" "}{cell.shown()}</div> })}
        </div>
    }
}

#[hook]
fn use_size(node: &NodeRef) -> (f64, f64) {
    let size = use_state_eq(|| (0.0, 0.0));
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let element = node.cast::<Element>();
        let measured = element.clone();
        let size_of = |element: &Element| (element.client_width().into(), element.client_height().into());
        let measure = move || setter.set(measured.as_ref().map_or((0.0, 0.0), size_of));
        measure();
        let on_resize = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        observer.iter().zip(&element).for_each(|(observer, element)| observer.observe(element));
        move || {
            observer.iter().for_each(ResizeObserver::disconnect);
            drop(on_resize);
        }
    });
    *size
}
