use super::*;
use crate::number::glyphs::Charset;
use crate::problem::Conventions;
use crate::testing::{EXAMPLE, list, modulo, problem, trace, trace_with};

const PRODUCT: [&str; 2] = ["1 + x + 2x^2", "2 + 3x"];

fn explain(trace: &Trace) -> Explainer<'_> {
    Explainer::new(trace, None, Charset::Unicode)
}

fn after(trace: &Trace, lines: &[&str]) -> Practice {
    let mut practice = Practice::new(trace);
    for line in lines {
        assert!(practice.enter(&explain(trace), line), "{line}: {:?}", practice.refusal);
    }
    practice
}

#[test]
fn a_product_worked_by_hand_is_right_throughout() {
    let rows = [
        "n = 4",
        "1, 2, 1, 0",
        "3, -1",
        "1",
        "1",
        "[4, -1 + i, 2, -1-w]",
        "B: 5 2+3i -1 2-3i",
        "20, (-5-i), -2, -5.0+1.0j",
        "20, -2, -5-i, -5+i",
        "18, 22, -10, -2i",
        "8, 20, 28, 24",
        "2 + 5x + 7x^2 + 6x^3",
    ];
    let summary = after(&trace(&PRODUCT), &rows).summary();
    assert_eq!(summary.unwrap(), "Finished: 37 of 37 entries right at the first try");
}

#[test]
fn help_comes_as_feedback_then_a_hint_then_the_step() {
    let trace = trace(&PRODUCT);
    let mut practice = after(&trace, &["4", "B: 5, 2+3i, 1"]);
    assert!(practice.feedback().unwrap().contains("odd − even") && !practice.cell().has_hint());
    practice.enter(&explain(&trace), "7");
    assert!(practice.cell().has_hint() && !practice.cell().is_stuck());
    practice.enter(&explain(&trace), "8");
    assert!(practice.cell().is_stuck());
    practice.help();
    assert_eq!(practice.summary().unwrap(), "Not finished: 3 of 4 entries right at the first try");
}

#[test]
fn text_that_cannot_be_taken_costs_nothing() {
    let trace = trace(&PRODUCT);
    let mut practice = after(&trace, &["4"]);
    for text in ["", "1, 2, 1, 0, 0", "1, ?", "products: 4*5", "answer: (1+x+2x^2)(2+3x)", "stage 7: 1"] {
        assert!(!practice.enter(&explain(&trace), text), "{text}");
    }
    assert!(practice.lines.iter().flat_map(|line| &line.cells).all(|cell| cell.entry == Entry::Blank));
}

#[test]
fn rounded_values_and_any_residue_are_right() {
    // 1 + ω^(3k) + ω^(5k) = 1 + 2·cos(3πk/4).
    let values = "answer: 3, -0.41, 1, 2.41, -1, 1+sqrt(2), 1, -0.414";
    assert!(after(&trace(&["1 0 0 1 0 1 0 0"]), &["8", values]).is_finished());
    assert!(after(&trace_with(&["5 9"], &modulo(17)), &["2", "answer: -3, 13"]).is_finished());
}

#[test]
fn open_cells_are_never_quoted() {
    let trace = trace(&PRODUCT);
    let mut practice = after(&trace, &["4"]);
    for _ in 0..practice.lines.len() {
        let explain = explain(&trace);
        let said =
            format!("{} {} {}", practice.wanted(&explain), practice.given(&explain), practice.hint(&explain));
        assert!(["20", "18", "−5", "= 8", "= 5"].iter().all(|value| !said.contains(value)), "{said}");
        practice.move_by(1, 0);
    }
}

#[test]
fn every_sheet_can_be_filled_in_cell_by_cell() {
    let inverse = Trace::record(problem(&["10, -2-2i, -2, -2+2i"], true, &Conventions::default())).unwrap();
    for trace in
        [trace(&["2", "3"]), trace(&["1 2"]), trace(&EXAMPLE), trace_with(&EXAMPLE, &modulo(17)), inverse]
    {
        let (explain, mut practice) = (explain(&trace), after(&trace, &[&list([trace.size()])]));
        let numerals = trace.problem.numerals(Some(crate::number::Notation::Exact));
        while !practice.is_finished() {
            let said = [practice.wanted(&explain), practice.given(&explain), practice.hint(&explain)];
            let value = trace.value(practice.part().slot(&trace, practice.column));
            practice.enter(&explain, &numerals.write(&value).text);
            assert_eq!(practice.feedback(), None, "{said:?}");
        }
    }
}
