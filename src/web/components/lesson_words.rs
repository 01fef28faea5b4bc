//! What each lesson is called, says and asks.

use crate::screen::Lesson;

pub struct Words {
    pub title: &'static str,
    pub about: &'static str,
    /// For the class.
    pub question: &'static str,
}

pub fn words(lesson: Lesson) -> Words {
    match lesson {
        Lesson::Sun => Words {
            title: "The sun",
            about: "Latitude and date alone decide how long the day is, and how much energy reaches the top of the \
                    atmosphere. Every model here estimates what share of that reaches the ground.",
            question: "On 21 June, which gets more: the equator or the North Pole?",
        },
        Lesson::Sky => Words {
            title: "What the sky takes",
            about: "H₀ arrives at the top of the atmosphere, and H reaches the ground. That share, H/H₀, is the \
                    clearness index K. It grows with n/N, the hours of sunshine over the hours of daylight.",
            question: "Drag n/N to 0. The sun never comes out, so why is the day not dark?",
        },
        Lesson::Towns => Words {
            title: words(Lesson::Sky).title,
            about: "H₀ depends only on latitude and date. H also depends on the cloud, dust and water vapour above the \
                    town. Type any two towns to compare their years.",
            question: "Why is a desert at 25° brighter than the equator? Then compare your own town with each.",
        },
        Lesson::ByHand => Words {
            title: "Fitting by hand",
            about: "Each dot is a measurement. Drag the line, or its ends, until the red residuals are as short as you \
                    can make them. The RMSE squares them first, so one long residual costs more than several short ones.",
            question: "Drag one dot far away. Does it matter more in the middle or at an end?",
        },
        Lesson::Overfitting => Words {
            title: "Why a closer fit can predict worse",
            about: "Each extra coefficient lets the curve pass nearer the dots. Validation tests it: hide each dot in \
                    turn, fit the rest and predict the hidden one. Past some point the curve is following noise.",
            question: "Which degree would you publish? Drag one dot, and see which degrees chase it.",
        },
    }
}
