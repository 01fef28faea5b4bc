//! The Learn view's lessons.

mod by_hand;
mod overfitting;
mod points;
mod shown;
mod sky;
mod sums;
mod sun;
mod sun_path;
mod sunlight;
mod towns;

use points::Sample;
pub use shown::{Grip, Handle, Lessons};

use super::shared::{Block, DataFiles, Lesson, LessonView};
use crate::notice::Finding;
use crate::station::Station;

pub(super) fn lessons(own: Option<&Station>, view: &LessonView, files: &DataFiles) -> Lessons {
    let own = own.filter(|_| view.uses_own_table);
    let on_points = |teach: fn(&Sample, &LessonView) -> Option<Lessons>| {
        let usable = own.and_then(Sample::of);
        let lack = usable.is_none().then_some(Finding::LessonLacksRows);
        (usable.or_else(Sample::yola).and_then(|sample| teach(&sample, view)).unwrap_or_default(), lack)
    };
    let (mut lessons, lack) = match view.lesson {
        Lesson::Sun => {
            let has_latitude = own.is_some_and(|station| station.site.latitude.is_some());
            (sun::lesson(own, view), (!has_latitude).then_some(Finding::LessonLacksLatitude))
        }
        Lesson::Sky => (sky::lesson(view), None),
        Lesson::Towns => (towns::lesson(view, files), None),
        Lesson::ByHand => on_points(by_hand::lesson),
        Lesson::Overfitting => on_points(overfitting::lesson),
    };
    lessons.reading.extend(lack.filter(|_| view.uses_own_table).map(Block::notice));
    Lessons { lesson: view.lesson, ..lessons }
}
