//! The plot, and the choice of what it shows.

use yew::prelude::*;

use crate::screen::PlotKind;
use crate::web::store::use_store;
use crate::web::widgets::{ChartView, Menu, blocks, button, chart_buttons, checkbox, select, tabs};

#[component]
pub fn PlotCard() -> Html {
    let store = use_store();
    let Some(plot) = store.screen.calculator.as_ref().map(|calculator| &calculator.plot) else {
        return Html::default();
    };
    let kinds = plot
        .kinds
        .iter()
        .map(|&(kind, ref label)| (label.as_str(), kind == plot.kind, store.look(move |view, ()| view.plot = kind)));
    let inputs = plot.inputs.iter().map(|input| (input.clone(), format!("Against {input}"))).collect();
    let in_percent = store.state.view.residuals_in_percent;
    html! {
        <section class="card plot" aria-labelledby="plot">
            <h2 id="plot" class="unseen">{"Plot"}</h2>
            <div class="row head">
                {tabs("Plots", kinds.collect())}
                <div class="row tools">
                    if plot.kind == PlotKind::Residuals { {checkbox("As % of measured", in_percent, true, store.look(|view, is_on| view.residuals_in_percent = is_on))} }
                    if plot.inputs.len() > 1 { {select("Input", false, inputs, &plot.input, store.look(|view, input| view.input = input))} }
                    if !plot.periods.is_empty() { {select("Period", false, plot.periods.clone(), &plot.period, store.look(|view, period| view.period = period))} }
                    <Menu label="Save plot">{chart_buttons(&plot.chart, button)}</Menu>
                </div>
            </div>
            <ChartView chart={plot.chart.clone()} height={210.0} hides_downloads=true />
            {blocks(&plot.after)}
        </section>
    }
}
