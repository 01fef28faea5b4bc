//! Changes to what is in view. None is saved or undone.

use crate::homework::{Exercise, Quantity};
use crate::screen::{
    CalculatorView, CheckView, Detail, Handle, HomeworkView, Lesson, LessonTown, LessonView, Line, ListingKind, Page,
    PlotKind, PointingView, ReportView, Sort, StationsTab, StationsView, View,
};

#[derive(Debug, Clone, PartialEq)]
pub enum Look {
    Page(Page),
    /// The report on the page that is in view.
    Report,
    /// Whether the report has the other page's results too.
    ReportBoth(bool),
    /// `None` closes the check view.
    Check(Option<CheckView>),
    /// `None` closes the raw grid. It takes the place of the check view.
    Pointing(Option<PointingView>),
    /// Opens or closes the grid of positions.
    Positions(bool),
    Calculator(CalculatorLook),
    Stations(StationsLook),
    Lesson(LessonLook),
    Homework(HomeworkLook),
}

/// Models are named by their ids.
#[derive(Debug, Clone, PartialEq)]
pub enum CalculatorLook {
    Draw(Vec<String>),
    Detail(Option<Detail>),
    /// Opens the working, for this date.
    WorkingOf(String),
    WorkingDate(String),
    Plot(PlotKind),
    Period(String),
    ResidualsInPercent(bool),
    Input(String),
    Listing(ListingKind),
    ListingPage(usize),
    AllModels(bool),
    MoreStatistics(bool),
    HeldOut(bool),
    /// By a column's field. The same column again turns the order round.
    Sort(String),
    ListsRows(bool),
    WorkingOfUse(bool),
}

/// Statistics, models and figures are named by their ids.
#[derive(Debug, Clone, PartialEq)]
pub enum StationsLook {
    Tab(StationsTab),
    Statistic(String),
    AllModels(bool),
    /// Whose coefficients to show; empty is every equation's.
    Model(String),
    Means(bool),
    Map(String),
    /// Cancels the stations that are not yet calculated, or goes on with them.
    Stopped(bool),
}

#[derive(Debug, Clone, PartialEq)]
pub enum LessonLook {
    Lesson(Lesson),
    OwnTable(bool),
    Latitude(f64),
    Day(u32),
    Sunshine(f64),
    /// `side` is 0 or 1.
    Town {
        side: usize,
        town: LessonTown,
    },
    Line(Line),
    Squares(bool),
    Sums(bool),
    Degree(usize),
    /// `to` is in the units of the chart.
    Drag {
        handle: Handle,
        to: (f64, f64),
    },
    SelectPoint(usize),
    /// Removes a point, or puts it back.
    TogglePoint(usize),
    StartAgain,
}

#[derive(Debug, Clone, PartialEq)]
pub enum HomeworkLook {
    Exercise(Exercise),
    List(String),
    Seed(String),
    /// Goes to the class that a link or a file replaced, or back again.
    OtherClass,
    /// From 0.
    Month(usize),
    Answer {
        quantity: Quantity,
        text: String,
    },
    Check,
}

impl Look {
    pub(super) fn apply(self, view: &mut View) {
        match self {
            Self::Page(page) => {
                view.turn_to(page);
                view.stations.shows_positions = false;
                // Other pages have no button that goes on.
                view.stations.is_stopped &= page == Page::Stations;
            }
            Self::Report => {
                if view.page != Page::Report {
                    view.report = ReportView { is_of_stations: view.page == Page::Stations, has_both: None };
                }
                view.page = Page::Report;
            }
            Self::ReportBoth(is_on) => view.report.has_both = Some(is_on),
            Self::Check(check) => view.check = check,
            Self::Pointing(pointing) => (view.pointing, view.check) = (pointing, None),
            Self::Positions(is_open) => view.stations.shows_positions = is_open,
            Self::Calculator(look) => look.apply(&mut view.calculator),
            Self::Stations(look) => look.apply(&mut view.stations),
            Self::Lesson(look) => {
                if matches!(look, LessonLook::Lesson(_)) {
                    view.page = Page::Learn;
                }
                look.apply(&mut view.lessons);
            }
            Self::Homework(look) => look.apply(&mut view.homework),
        }
    }
}

impl CalculatorLook {
    fn apply(self, view: &mut CalculatorView) {
        let (plot, listing) = (&mut view.plot, &mut view.listing);
        match self {
            Self::Draw(ids) => view.drawn = Some(ids),
            Self::Detail(detail) => view.detail = detail,
            Self::WorkingOf(date) => (view.working_date, view.detail) = (date, Some(Detail::Working)),
            Self::WorkingDate(date) => view.working_date = date,
            Self::Plot(kind) => plot.kind = kind,
            Self::Period(period) => plot.period = period,
            Self::ResidualsInPercent(is_on) => plot.residuals_in_percent = is_on,
            Self::Input(id) => plot.input = id,
            Self::Listing(kind) => (listing.kind, listing.page) = (kind, 0),
            Self::ListingPage(page) => listing.page = page,
            Self::AllModels(is_on) => listing.all_models = is_on,
            Self::MoreStatistics(is_on) => listing.more_statistics = is_on,
            Self::HeldOut(is_on) => listing.held_out = Some(is_on),
            Self::Sort(field) => {
                let is_descending =
                    listing.sort.as_ref().is_some_and(|sort| sort.field == field && !sort.is_descending);
                listing.sort = Some(Sort { field, is_descending });
            }
            Self::ListsRows(is_on) => (listing.lists_rows, listing.page) = (Some(is_on), 0),
            Self::WorkingOfUse(is_on) => listing.shows_working = is_on,
        }
    }
}

impl StationsLook {
    fn apply(self, view: &mut StationsView) {
        match self {
            Self::Tab(tab) => view.tab = tab,
            Self::Statistic(id) => view.statistic = id,
            Self::AllModels(is_on) => view.all_models = is_on,
            Self::Model(id) => view.model = Some(id),
            Self::Means(is_on) => view.shows_means = is_on,
            Self::Map(id) => view.mapped = id,
            Self::Stopped(is_on) => view.is_stopped = is_on,
        }
    }
}

impl LessonLook {
    fn apply(self, view: &mut LessonView) {
        match self {
            Self::Lesson(lesson) => view.lesson = lesson,
            Self::OwnTable(is_on) => view.use_own_table(is_on),
            Self::Latitude(degrees) => view.latitude = Some(degrees),
            Self::Day(day) => view.day = day,
            Self::Sunshine(share) => view.sunshine = share,
            Self::Town { side, town } => view.towns[side] = town,
            Self::Sums(is_on) => view.shows_sums = is_on,
            Self::Line(line) => view.line = line,
            Self::Squares(is_on) => view.shows_squares = is_on,
            Self::Degree(degree) => view.degree = degree,
            Self::Drag { handle, to } => handle.drag(view, to),
            Self::SelectPoint(row) => view.selected = Some(row),
            Self::TogglePoint(row) => view.toggle_point(row),
            Self::StartAgain => view.start_again(),
        }
    }
}

impl HomeworkLook {
    fn apply(self, view: &mut HomeworkView) {
        match (self, &mut view.attempt) {
            (Self::Exercise(exercise), _) => view.class.exercise = exercise,
            (Self::List(text), _) => view.class.list = text,
            (Self::Seed(text), _) => view.class.seed = text,
            (Self::OtherClass, _) => view.swap_classes(),
            (Self::Month(month), Some(attempt)) => attempt.month = month,
            (Self::Answer { quantity, text }, Some(attempt)) => attempt.write(quantity, text),
            (Self::Check, Some(attempt)) => attempt.check(),
            (Self::Month(_) | Self::Answer { .. } | Self::Check, None) => {}
        }
    }
}
