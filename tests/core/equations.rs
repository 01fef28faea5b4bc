//! Equations as text, LaTeX, MathML and spreadsheet formulas. The expected forms follow the usual order of operations.

use clearness::export::Passage;
use clearness::math::{Part, mathml, plain};
use clearness::screen::{Content, Engine, Export, Exported, Notation, Page, View, Wanted};

use crate::report::report_as;
use crate::screens::{content, on_page, project_of};
use crate::support::*;

fn copied(formula: &str, notation: Notation) -> String {
    let mut project = project_of(YOLA, "9.2");
    (project.choices.method.settings.models, project.choices.method.settings.formula) =
        (Some(Vec::new()), formula.to_owned());
    let copy = content(&mut Engine::default(), &project, &View::default(), Wanted::Export(Export::Equation(notation)));
    let Content::Exported(Exported::Copy { text, .. }) = copy else { panic!("{formula} was not copied") };
    text
}

#[test]
fn each_notation_has_the_brackets_that_it_needs() {
    for (formula, text, latex, cells) in [
        ("K = 0.16*sqrt(dT)", "0.16 √ΔT", r"0.16\,\sqrt{\Delta T}", "0.16*SQRT(B2)"),
        ("K = 0.7*sqrt(s)", "0.7 √(n/N)", r"0.7\,\sqrt{n/N}", "0.7*SQRT(B2)"),
        ("K = 1 - (s - 0.2)/2", "1 − (n/N − 0.2)/2", "1 - (n/N - 0.2)/2", "1-(B2-0.2)/2"),
        ("K = exp(-s^2)", "exp(−(n/N)²)", r"\operatorname{exp}(-{(n/N)}^{2})", "EXP(-(B2^2))"),
        ("K = 0.5^(s + 1)*2", "0.5^(n/N + 1) × 2", r"{0.5}^{n/N + 1} \times 2", "0.5^(B2+1)*2"),
    ] {
        assert_eq!(copied(formula, Notation::Text), format!("H/H₀ = {text}"));
        assert_eq!(copied(formula, Notation::Latex), format!(r"H/H_{{\mathrm{{0}}}} = {latex}"));
        assert_says(&copied(formula, Notation::Spreadsheet), &format!("=A2*({cells})+N("));
    }
}

#[test]
fn the_statistics_read_rightly_as_text() {
    let passages = report_as(&project_of(YOLA, "9.2"), &on_page(Page::Report)).chapter.passages;
    let text = |passage: &Passage| if let Passage::Equation { math, .. } = passage { Some(plain(math)) } else { None };
    let equations: Vec<String> = passages.iter().filter_map(text).collect();
    for expected in [
        "RMSE = √(∑(eᵢ²)/n)",
        "MBE = (∑eᵢ)/n",
        "MPE = (100/n)∑(eᵢ/Hᵢ)",
        "R² = 1 − (∑(eᵢ²))/(∑((Hᵢ − Hmean)²))",
        "t = √((n − 1) MBE²)/√(RMSE² − MBE²)",
    ] {
        assert!(equations.iter().any(|equation| equation == expected), "no {expected} in {equations:#?}");
    }
}

#[test]
fn text_stays_text_in_mathml() {
    let markup = "<b>&";
    let math = [
        Part::name(markup, markup),
        Part::Number(markup.into()),
        Part::Word(markup.into()),
        Part::Call { function: markup.into(), argument: Vec::new() },
        Part::Result { number: markup.into(), unit: markup.into() },
    ];
    assert_eq!(mathml(&math).matches("&lt;b&gt;&amp;").count(), 7);
}

#[test]
fn an_index_is_in_italics_and_a_label_upright() {
    assert_says(&mathml(&[Part::name("H", "i")]), "<msub><mi>H</mi><mi>i</mi></msub>");
    assert_says(&mathml(&[Part::name("T", "max")]), "<msub><mi>T</mi><mtext>max</mtext></msub>");
}
