//! A chart onto a plotters back end.

use std::cell::RefCell;
use std::f64::consts::SQRT_2;

use plotters::element::{DashedPathElement, Drawable, PointCollection};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_backend::DrawingErrorKind;

use super::data::{Axis, Backdrop, Chart, Ink, Mark, Series, Symbol};
use super::frame::{Frame, LEADING, LINE_HEIGHT, SAMPLE_WIDTH};
use super::palette::{SHADE_COUNT, Theme, dash, rgb};
use super::paper::{Paper, Width};
use super::places::{self, Area, Label};
use super::text::{FONT_SIZE, name_width, shortened, text_width};
use crate::text::{escaped, printable};

const FONT: &str = "Inter, -apple-system, Segoe UI, Roboto, Arial, DejaVu Sans Condensed, sans-serif";

type Drawn<B> = Result<(), DrawingErrorKind<<B as DrawingBackend>::ErrorType>>;
type Point = (f64, f64);

/// plotters works in whole pixels, so `scale`, the back end's pixels to a CSS pixel, should be 2 or more.
pub fn draw<B: DrawingBackend>(backend: B, paper: &Paper, theme: &Theme, scale: f64) -> Drawn<B> {
    draw_paper(backend, paper, theme, scale, 1.0)
}

fn draw_paper<B: DrawingBackend>(backend: B, paper: &Paper, theme: &Theme, scale: f64, text_scale: f64) -> Drawn<B> {
    let backend = RefCell::new(backend);
    for (index, (origin, frame)) in paper.panels.iter().enumerate() {
        let pen = Pen { backend: &backend, frame, origin: (0.0, 0.0), theme, scale, text_scale };
        if index == 0 {
            pen.fill(theme.paper, (paper.width, paper.height))?;
            for (line, text) in paper.heading.iter().enumerate() {
                pen.text(text, (4.0, 9.0 + LINE_HEIGHT * line as f64), HPos::Left, theme.text)?;
            }
        }
        Pen { origin: *origin, ..pen }.chart(frame.chart)?;
    }
    backend.borrow_mut().present()
}

/// In the light theme, for print, and two columns wide.
pub fn to_svg(chart: &Chart) -> String {
    to_svg_of_width(chart, Width::TwoColumns)
}

pub fn to_svg_of_width(chart: &Chart, width: Width) -> String {
    const SCALE: f64 = 8.0;
    // plotters' SVG back end shrinks text by this factor, and its canvas back end does not.
    const TEXT_SCALE: f64 = 1.24;
    let paper = Paper::of(chart, width);
    let (wide, high) = ((paper.width * SCALE) as u32, (paper.height * SCALE) as u32);
    let mut svg = String::new();
    draw_paper(SVGBackend::with_string(&mut svg, (wide, high)), &paper, &Theme::LIGHT, SCALE, TEXT_SCALE)
        .expect("writing to memory cannot fail");
    let true_size = format!("width=\"{}\" height=\"{}\"", paper.width, paper.height.round());
    let titled = svg.replacen('>', &format!("><title>{}</title>", escaped(&printable(&chart.title))), 1);
    titled.replacen(&format!("width=\"{wide}\" height=\"{high}\""), &true_size, 1)
}

/// Takes CSS pixels, from the top left corner of its frame.
struct Pen<'a, B: DrawingBackend> {
    backend: &'a RefCell<B>,
    frame: &'a Frame<'a>,
    /// Where that corner is on the paper.
    origin: Point,
    theme: &'a Theme,
    scale: f64,
    /// On top of `scale`.
    text_scale: f64,
}

fn is_drawable(point: &Point) -> bool {
    (point.0 + point.1).is_finite()
}

fn outlines(points: &[Point]) -> impl Iterator<Item = &[Point]> {
    points.split(|point| !is_drawable(point)).filter(|outline| !outline.is_empty())
}

/// Whether a line turns back at many of its points, as daily weather does and a smooth curve does not.
fn is_jagged(points: &[Point]) -> bool {
    10 * points.windows(3).filter(|run| (run[1].1 - run[0].1) * (run[2].1 - run[1].1) < 0.0).count() > points.len()
}

impl<B: DrawingBackend> Pen<'_, B> {
    fn chart(self, chart: &Chart) -> Drawn<B> {
        self.backdrop(chart.backdrop)?;
        for series in &chart.series {
            let stride = if series.mark == Mark::Dots && !self.frame.is_printed { chart.stride() } else { 1 };
            let points: Vec<Point> =
                series.points.iter().step_by(stride).map(|&point| self.frame.place(point)).collect();
            self.marks(series, &points)?;
        }
        self.cover_margins(chart)?;
        for label in places::labels(chart, self.frame) {
            self.name(label)?;
        }
        self.labels(chart)?;
        self.inset(&chart.inset)?;
        self.legend()?;
        chart.scale.iter().try_for_each(|scale| self.colour_scale(scale))
    }

    /// Straight onto the back end: a drawing area would move a point that is outside it to its edge, bending the line.
    fn put<E: Drawable<B>>(&self, element: E) -> Drawn<B>
    where
        for<'e> &'e E: PointCollection<'e, (i32, i32)>,
    {
        let points = element.point_iter().into_iter().map(|point| *std::borrow::Borrow::borrow(&point));
        let mut backend = self.backend.borrow_mut();
        let size = backend.get_size();
        element.draw(points, &mut backend, size)
    }

    fn fill(&self, colour: u32, (width, height): Point) -> Drawn<B> {
        let corners = [(0.0, 0.0), (width + 1.0, height + 1.0)].map(|corner| self.pixel(corner));
        self.put(Rectangle::new(corners, rgb(colour).filled()))
    }

    /// plotters' SVG back end drops the width of a rectangle's stroke.
    fn outline(&self, [(left, top), (right, bottom)]: [(i32, i32); 2], style: ShapeStyle) -> Drawn<B> {
        self.put(PathElement::new(
            [(left, top), (right, top), (right, bottom), (left, bottom), (left, top), (right, top)],
            style,
        ))
    }

    fn pixel(&self, (x, y): Point) -> (i32, i32) {
        (((self.origin.0 + x) * self.scale).round() as i32, ((self.origin.1 + y) * self.scale).round() as i32)
    }

    fn pixels(&self, points: &[Point]) -> Vec<(i32, i32)> {
        points.iter().map(|&point| self.pixel(point)).collect()
    }

    fn length(&self, length: f64) -> u32 {
        (length * self.scale).round().max(1.0) as u32
    }

    fn text(&self, text: &str, at: Point, anchor: HPos, colour: u32) -> Drawn<B> {
        let size = FONT_SIZE * self.scale * self.text_scale;
        let style = (FONT, size).into_font().color(&rgb(colour)).pos(Pos::new(anchor, VPos::Center));
        self.backend.borrow_mut().draw_text(&printable(text), &style, self.pixel(at))
    }

    fn upright_text(&self, text: &str, at: Point) -> Drawn<B> {
        let font = (FONT, FONT_SIZE * self.scale * self.text_scale).into_font().transform(FontTransform::Rotate270);
        let style = font.color(&rgb(self.theme.text)).pos(Pos::new(HPos::Center, VPos::Center));
        self.backend.borrow_mut().draw_text(&printable(text), &style, self.pixel(at))
    }

    /// A dot's name is on a patch of paper, since borders run through it otherwise.
    fn name(&self, Label { series, area, line, side }: Label) -> Drawn<B> {
        let Area { centre: (x, y), half: (across, up) } = area;
        if matches!(series.mark, Mark::Name(_)) {
            return self.text(&series.name, (x, y), HPos::Center, self.theme.faint);
        }
        if let Some(line) = line {
            for (colour, width) in [(self.theme.paper, 2.2), (self.theme.text, 0.9)] {
                self.put(PathElement::new(self.pixels(&line), rgb(colour).stroke_width(self.length(width))))?;
            }
        }
        let corners = [(x - across, y - up + 0.5), (x + across, y + up - 0.5)].map(|corner| self.pixel(corner));
        self.put(Rectangle::new(corners, rgb(self.theme.paper).mix(0.8).filled()))?;
        // The patch is a little too wide, so the name keeps to the end that is at its dot.
        let anchor = match side {
            ..0.0 => HPos::Right,
            0.0 => HPos::Center,
            _ => HPos::Left,
        };
        self.text(&series.name, (x - side * (across - 2.0), y), anchor, self.theme.text)
    }

    /// It breaks the line that it names.
    fn guide_label(&self, text: &str, (x, y): Point) -> Drawn<B> {
        let (across, up) = (text_width(text) / 2.0, FONT_SIZE / 2.0);
        let corners = [(x - across, y - up), (x + across, y + up)].map(|corner| self.pixel(corner));
        self.put(Rectangle::new(corners, rgb(self.theme.paper).filled()))?;
        self.text(text, (x, y), HPos::Center, self.theme.faint)
    }

    fn backdrop(&self, backdrop: Backdrop) -> Drawn<B> {
        match backdrop {
            Backdrop::Grid => self.grid(),
            Backdrop::Sea => self.fill(self.theme.sea, (self.frame.width, self.frame.height)),
            Backdrop::Plain | Backdrop::Bare => Ok(()),
        }
    }

    fn grid(&self) -> Drawn<B> {
        let Frame { left, right, bottom, .. } = *self.frame;
        let style = rgb(self.theme.grid).stroke_width(self.length(1.0));
        let heights = self.frame.y_ticks().into_iter().map(|(value, _)| self.frame.place((0.0, value)).1);
        heights
            .chain([bottom])
            .try_for_each(|y| self.put(PathElement::new(self.pixels(&[(left, y), (right, y)]), style)))
    }

    /// plotters does not clip, so whatever ran past the axes is painted over.
    fn cover_margins(&self, chart: &Chart) -> Drawn<B> {
        // Room for the half of a dot at the edge.
        let spare = if chart.scale.is_some() { 0.0 } else { 4.0 };
        let Frame { left, right, top, bottom, width, height, .. } = *self.frame;
        let margins = [
            [(0.0, 0.0), (width, top - spare)],
            [(0.0, bottom + if chart.backdrop == Backdrop::Plain { 7.0 } else { 1.0 }), (width, height)],
            [(0.0, 0.0), (left, height)],
            [(right + spare, 0.0), (width, height)],
        ];
        let paper = rgb(self.theme.paper).filled();
        margins.iter().try_for_each(|corners| self.put(Rectangle::new(corners.map(|corner| self.pixel(corner)), paper)))
    }

    fn labels(&self, chart: &Chart) -> Drawn<B> {
        let (&Frame { left, right, bottom, width, .. }, faint) = (self.frame, self.theme.faint);
        if self.frame.is_printed {
            for (line, text) in Frame::title_of(chart, width).iter().enumerate() {
                let x = left.min(width - 4.0 - name_width(text));
                self.text(text, (x, 9.0 + LEADING * line as f64), HPos::Left, self.theme.text)?;
            }
        }
        if chart.backdrop == Backdrop::Bare {
            return if self.frame.is_printed { Ok(()) } else { self.text(&chart.title, (2.0, 9.0), HPos::Left, faint) };
        }
        for (value, label) in self.frame.y_ticks() {
            self.text(&label, (left - 7.0, self.frame.place((0.0, value)).1), HPos::Right, faint)?;
        }
        for (value, label) in self.frame.x_ticks() {
            let x = self.frame.place((value, 0.0)).0.min(width - text_width(&label) / 2.0);
            self.text(&label, (x, bottom + 12.0), HPos::Center, faint)?;
        }
        if self.frame.shows_x_label() {
            let colour = if self.frame.is_printed { self.theme.text } else { faint };
            let label = shortened(&chart.x.label, width + 12.0);
            let x = ((left + right) / 2.0).min(width - name_width(&label) / 2.0).max(width / 2.0 - 30.0);
            self.text(&label, (x, bottom + 30.0), HPos::Center, colour)?;
        }
        if self.frame.is_printed || chart.has_equal_scales {
            self.axes()?;
        }
        let (lines, x) = &self.frame.y_label;
        if !self.frame.is_printed {
            return self.text(&chart.y.label, (x - 7.0, 9.0), HPos::Left, faint);
        }
        let middle = (self.frame.top + bottom) / 2.0;
        lines
            .iter()
            .enumerate()
            .try_for_each(|(line, text)| self.upright_text(text, (x + LEADING * line as f64, middle)))
    }

    fn inset(&self, lines: &[String]) -> Drawn<B> {
        let at = |line: usize| (self.frame.left + 6.0, self.frame.top + 8.0 + LEADING * line as f64);
        lines.iter().enumerate().try_for_each(|(line, text)| self.text(text, at(line), HPos::Left, self.theme.text))
    }

    /// With a mark at each tick, as journals ask.
    fn axes(&self) -> Drawn<B> {
        let Frame { left, right, top, bottom, .. } = *self.frame;
        let mut lines = vec![[(left, top), (left, bottom)], [(left, bottom), (right, bottom)]];
        let across = self.frame.x_ticks().into_iter().map(|tick| self.frame.place((tick.0, 0.0)).0);
        lines.extend(across.map(|x| [(x, bottom), (x, bottom + 4.0)]));
        let up = self.frame.y_ticks().into_iter().map(|tick| self.frame.place((0.0, tick.0)).1);
        lines.extend(up.map(|y| [(left - 4.0, y), (left, y)]));
        let style = rgb(self.theme.faint).stroke_width(self.length(0.8));
        lines.iter().try_for_each(|line| self.put(PathElement::new(self.pixels(line), style)))
    }

    fn legend(&self) -> Drawn<B> {
        for &(series, ref name, (x, y)) in &self.frame.legend {
            let end = x + SAMPLE_WIDTH - 5.0;
            let sample = match series.mark {
                Mark::Line => vec![(x, y), (end, y)],
                Mark::Band => vec![(x, y + 5.0), (x, y - 5.0), (end, y + 5.0), (end, y - 5.0)],
                Mark::Fill => vec![(x, y + 5.0), (x, y - 5.0), (end, y - 5.0), (end, y + 5.0)],
                Mark::Squares => vec![(end - 10.0, y - 5.0), (end - 10.0, y + 5.0)],
                _ => vec![(end - 5.0, y)],
            };
            self.marks(series, &sample)?;
            self.text(name, (x + SAMPLE_WIDTH, y), HPos::Left, self.theme.text)?;
        }
        Ok(())
    }

    fn colour_scale(&self, scale: &Axis) -> Drawn<B> {
        const BAR_HEIGHT: f64 = 10.0;
        let (&Frame { left, right, .. }, top) = (self.frame, self.frame.scale_top());
        let across = |share: f64| left + share * (right - left);
        for step in 0..SHADE_COUNT {
            let [from, to] = [step, step + 1].map(|edge| across(edge as f64 / SHADE_COUNT as f64));
            let corners = [(from, top), (to, top + BAR_HEIGHT)].map(|corner| self.pixel(corner));
            self.put(Rectangle::new(corners, self.theme.colour(Ink::Shade(step)).filled()))?;
        }
        let widest = scale.ticks.iter().map(|tick| text_width(&tick.1)).fold(0.0, f64::max);
        let is_crowded = (widest + 6.0) * (scale.ticks.len() as f64 + 0.5) > right - left;
        for (value, label) in scale.ticks.iter().step_by(if is_crowded { 2 } else { 1 }) {
            let x = across((value - scale.range.0) / (scale.range.1 - scale.range.0));
            self.text(label, (x, top + BAR_HEIGHT + 9.0), HPos::Center, self.theme.faint)?;
        }
        self.text(&scale.label, (across(0.5), top + BAR_HEIGHT + 26.0), HPos::Center, self.theme.faint)
    }

    fn marks(&self, series: &Series, points: &[Point]) -> Drawn<B> {
        let colour = self.theme.colour(series.ink);
        // Marks thin out as they crowd.
        let crowding = points.len() as f64 / (self.frame.right - self.frame.left);
        let mut each = points.iter().copied().filter(is_drawable);
        match series.mark {
            Mark::Line => {
                points.split(|point| !is_drawable(point)).try_for_each(|run| self.line(run, series.ink, crowding))
            }
            Mark::Dots if crowding > 10.0 => {
                each.try_for_each(|at| self.marker(at, 1.1, series.ink, colour.mix(0.25).filled()))
            }
            Mark::Dots if crowding > 1.0 => {
                each.try_for_each(|at| self.marker(at, 1.6, series.ink, colour.mix(0.5).filled()))
            }
            Mark::Dots => each.try_for_each(|at| {
                self.marker(at, if crowding > 0.15 { 1.9 } else { 4.2 }, series.ink, colour.filled())
            }),
            Mark::Specks => each.try_for_each(|at| self.marker(at, 1.5, series.ink, colour.mix(0.7).filled())),
            Mark::Boxes => points.as_chunks::<5>().0.iter().try_for_each(|five| self.box_and_whiskers(five, colour)),
            Mark::Label => each.try_for_each(|at| self.guide_label(&series.name, at)),
            Mark::Rings => each.try_for_each(|at| {
                self.put(Circle::new(self.pixel(at), self.length(7.0), colour.stroke_width(self.length(1.6))))
            }),
            Mark::Band => points.as_chunks::<2>().0.split(|pair| !pair.iter().all(is_drawable)).try_for_each(|run| {
                let outline: Vec<Point> =
                    run.iter().map(|pair| pair[0]).chain(run.iter().rev().map(|pair| pair[1])).collect();
                if outline.is_empty() {
                    Ok(())
                } else {
                    self.put(Polygon::new(self.pixels(&outline), colour.mix(0.16)))
                }
            }),
            Mark::Fill => self.put(Polygon::new(self.pixels(points), colour.mix(0.5))),
            Mark::Place(share) => {
                each.try_for_each(|at| self.marker(at, places::radius(share), series.ink, colour.mix(0.8).filled()))
            }
            Mark::Station { symbol, radius } => each.try_for_each(|at| self.symbol(symbol, at, radius, colour)),
            Mark::Key(symbol) => each.try_for_each(|at| self.symbol(symbol, at, 4.5, rgb(Theme::LIGHT.grid))),
            Mark::Squares => points.as_chunks::<2>().0.iter().filter(|side| side.iter().all(is_drawable)).try_for_each(
                |&[(x, y), (_, other_y)]| {
                    let corners = [(x, y), (x + (y - other_y).abs(), other_y)].map(|corner| self.pixel(corner));
                    self.put(Rectangle::new(corners, colour.mix(0.18).filled()))?;
                    self.outline(corners, colour.mix(0.6).stroke_width(self.length(0.6)))
                },
            ),
            Mark::Land => self.land(points),
            // The shades are the same in either theme.
            Mark::Borders => self.borders(points, Theme::LIGHT.text, 0.45),
            Mark::Cells => points.as_chunks::<2>().0.iter().try_for_each(|corners| {
                self.put(Rectangle::new(corners.map(|corner| self.pixel(corner)), colour.filled()))
            }),
            Mark::Name(_) => Ok(()),
        }
    }

    fn box_and_whiskers(&self, five: &[Point; 5], colour: RGBColor) -> Drawn<B> {
        if !five.iter().all(is_drawable) {
            return Ok(());
        }
        let (x, [low, first, median, third, high]) = (five[0].0, five.map(|point| point.1));
        let half = 0.3 * (self.frame.place((1.0, 0.0)).0 - self.frame.place((0.0, 0.0)).0);
        let across = |y: f64, half: f64| [(x - half, y), (x + half, y)];
        let corners = [(x - half, third), (x + half, first)].map(|corner| self.pixel(corner));
        let (thin, thick) =
            (colour.stroke_width(self.length(1.0)), rgb(self.theme.text).stroke_width(self.length(1.8)));
        self.put(Rectangle::new(corners, colour.mix(0.2).filled()))?;
        self.outline(corners, thin)?;
        for line in [[(x, low), (x, first)], [(x, third), (x, high)], across(low, half / 2.0), across(high, half / 2.0)]
        {
            self.put(PathElement::new(self.pixels(&line), thin))?;
        }
        self.put(PathElement::new(self.pixels(&across(median, half)), thick))
    }

    /// The outlines are the same in either theme, as the shades are.
    fn symbol(&self, symbol: Symbol, (x, y): Point, radius: f64, colour: RGBColor) -> Drawn<B> {
        let layers = [(2.0, rgb(Theme::LIGHT.paper)), (1.0, rgb(Theme::LIGHT.text)), (0.0, colour)];
        layers.into_iter().try_for_each(|(outlines, colour)| {
            let outer = radius + outlines * Symbol::OUTLINE;
            match symbol {
                Symbol::Circle => self.put(Circle::new(self.pixel((x, y)), self.length(outer), colour.filled())),
                Symbol::Diamond => {
                    let out = symbol.outer_radius(radius) - (2.0 - outlines) * Symbol::OUTLINE * SQRT_2;
                    let corners = [(x, y - out), (x + out, y), (x, y + out), (x - out, y)];
                    self.put(Polygon::new(self.pixels(&corners), colour.filled()))
                }
                Symbol::Cross if outlines == 0.0 => Ok(()),
                Symbol::Cross => [0.6 * outer, -0.6 * outer].into_iter().try_for_each(|across| {
                    let ends = [(x - across, y - 0.6 * outer), (x + across, y + 0.6 * outer)];
                    self.put(PathElement::new(self.pixels(&ends), colour.stroke_width(self.length(1.7 * outlines))))
                }),
            }
        })
    }

    /// The borders come last, since one country may lie within another.
    fn land(&self, points: &[Point]) -> Drawn<B> {
        outlines(points).try_for_each(|outline| self.put(Polygon::new(self.pixels(outline), rgb(self.theme.land))))?;
        self.borders(points, self.theme.faint, 0.7)
    }

    fn borders(&self, points: &[Point], colour: u32, opacity: f64) -> Drawn<B> {
        let style = rgb(colour).mix(opacity).stroke_width(self.length(0.7));
        outlines(points).try_for_each(|outline| self.put(PathElement::new(self.pixels(outline), style)))
    }

    fn line(&self, points: &[Point], ink: Ink, crowding: f64) -> Drawn<B> {
        let width = match ink {
            Ink::Guide | Ink::Grid | Ink::Contour | Ink::Alert => 1.0,
            _ if crowding > 0.3 && is_jagged(points) => 1.2,
            Ink::Series(0) => 2.6,
            _ => 1.7,
        };
        let style = self.theme.colour(ink).stroke_width(self.length(width));
        match (points, dash(ink)) {
            ([], _) => Ok(()),
            (&[alone], _) => self.marker(alone, 2.0, ink, style.filled()),
            (_, Some((dash, gap))) => {
                self.put(DashedPathElement::new(self.pixels(points), self.length(dash), self.length(gap), style))
            }
            (_, None) => self.put(PathElement::new(self.pixels(points), style)),
        }
    }

    /// A circle for the measurements and the first series, then a different polygon for each.
    fn marker(&self, (x, y): Point, radius: f64, ink: Ink, style: ShapeStyle) -> Drawn<B> {
        // Corners, and the first one's turn from straight up.
        const SHAPES: [(u32, f64); 5] = [(3, 0.0), (4, 0.125), (4, 0.0), (3, 0.5), (5, 0.0)];
        let Ink::Series(index @ 1..) = ink else {
            return self.put(Circle::new(self.pixel((x, y)), self.length(radius), style));
        };
        let (corners, turn) = SHAPES[(index - 1) % SHAPES.len()];
        let corner = |corner: u32| {
            let (across, up) = (std::f64::consts::TAU * (turn + f64::from(corner) / f64::from(corners))).sin_cos();
            (x + 1.2 * radius * across, y - 1.2 * radius * up)
        };
        self.put(Polygon::new(self.pixels(&(0..corners).map(corner).collect::<Vec<_>>()), style))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_that_leaves_the_plot_keeps_its_slope() {
        let line = Series::new("", Mark::Line, Ink::Series(0), [(-2.0, -0.5), (3.0, 2.0)]);
        let mut chart = Chart::new("", "", "", vec![line]);
        (chart.x.range, chart.y.range) = ((0.0, 1.0), (0.0, 1.0));
        let (svg, frame) = (to_svg(&chart), Paper::of(&chart, Width::TwoColumns).panels.remove(0).1);
        let drawn = svg.lines().find(|line| line.contains("#0072B2")).unwrap().split("points=").nth(1).unwrap();
        let ends: Vec<f64> = drawn.split(['"', ',', ' ']).filter_map(|number| number.parse().ok()).collect();
        let slope = (ends[1] - ends[3]) / (ends[2] - ends[0]) * (frame.right - frame.left) / (frame.bottom - frame.top);
        assert!((slope - 0.5).abs() < 1e-3, "{slope}");
    }
}
