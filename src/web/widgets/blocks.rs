//! Prose, notices, equations, tables and plots, one after another.

use gloo::utils::window;
use yew::prelude::*;

use super::chart_view::ChartView;
use super::table_view::plain_table;
use crate::math::{Part, mathml, plain};
use crate::notice::Notice;
use crate::screen::{Block, STRESS};

pub fn blocks(blocks: &[Block]) -> Html {
    blocks.iter().map(block).collect()
}

fn block(block: &Block) -> Html {
    match block {
        Block::Heading(text) => html! { <h3>{text}</h3> },
        Block::Text(text) => html! { <p>{prose(text)}</p> },
        Block::Figure(text) => html! { <p class="figure">{text}</p> },
        Block::Small(text) => html! { <p class="muted">{prose(text)}</p> },
        Block::Notice(said) => notice(said),
        Block::Math(math) => equation(math),
        Block::Table(table) => plain_table(table),
        Block::Chart(chart) => html! { <ChartView chart={chart.clone()} /> },
    }
}

/// As text in a browser with no MathML, which would drop root signs and run powers into their bases.
pub fn equation(math: &[Part]) -> Html {
    if js_sys::Reflect::has(&window(), &"MathMLElement".into()) == Ok(true) {
        html! { <div class="equation">{Html::from_html_unchecked(mathml(math).into())}</div> }
    } else {
        html! { <div class="equation as-text">{plain(math)}</div> }
    }
}

pub fn prose(text: &str) -> Html {
    let part = |(index, part): (usize, &str)| {
        if index % 2 == 1 {
            html! { <strong>{part}</strong> }
        } else {
            Html::from(part)
        }
    };
    text.split(STRESS).enumerate().map(part).collect()
}

pub fn notice(notice: &Notice) -> Html {
    html! { <p class={if notice.is_warning { "warning" } else { "muted" }}>{&notice.text}</p> }
}
