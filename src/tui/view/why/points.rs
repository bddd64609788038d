//! A, B and C as values: enough points give C back, and fewer do not.

use super::{REACH, real_curve, spectrum};
use crate::explain::counted;
use crate::number::Number;
use crate::study::interpolation::{evaluate, lagrange, sample_point};
use crate::trace::{Outcome, Slot, Transform};
use crate::tui::draw::{Cell, Pane, Plot, Strip, Table};
use crate::tui::pages::is_small;
use crate::tui::theme::{BAD, FAINT, GOOD, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

/// A, B and C at the chosen number of points, and the polynomial P that those values of C give.
struct Samples<'a> {
    polynomials: [&'a [Number]; 3],
    points: Vec<Number>,
    values: [Vec<Number>; 3],
    fitted: Vec<Number>,
}

impl<'a> Samples<'a> {
    fn of(scene: &Scene<'a>, outcome: &'a Outcome) -> Self {
        let problem = &scene.trace.problem;
        let modulus = problem.conventions.modulus.as_ref();
        let reduce =
            |number: Number| modulus.and_then(|modulus| modulus.reduce(&number).ok()).unwrap_or(number);
        let polynomials =
            [problem.a(), problem.b().unwrap_or(problem.a()), &outcome.full].map(|list| list.significant());
        let mut points: Vec<Number> = (0..scene.row).map(|index| sample_point(index, modulus)).collect();
        points.sort_by(|a, b| a.to_complex().re.total_cmp(&b.to_complex().re));
        let values = polynomials
            .map(|coefficients| points.iter().map(|x| reduce(evaluate(coefficients, x))).collect::<Vec<_>>());
        let fitted =
            lagrange(&points, &values[2]).into_iter().map(reduce).take(polynomials[2].len()).collect();
        Self { polynomials, points, values, fitted }
    }

    fn is_enough(&self) -> bool {
        self.points.len() >= self.polynomials[2].len()
    }
}

pub(super) fn draw(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let Some(outcome) = scene.trace.outcome() else { return spectrum::draw(pane, scene) };
    if !is_small(scene.trace) {
        return at_the_roots(pane, scene);
    }
    let samples = Samples::of(scene, outcome);
    let verdict_y = pane.height().saturating_sub(1);
    let headings = ["x", "A(x)", "B(x)", "C(x)"].map(|heading| Cell::new(heading, FAINT));
    let cell = |list: usize, index: usize, width| {
        let number = list.checked_sub(1).map_or(&samples.points[index], |list| &samples.values[list][index]);
        Cell::new(scene.explain.coefficient(number, width).marked(), if list == 3 { STRONG } else { PLAIN })
    };
    let graph_height = verdict_y.saturating_sub(4);
    if graphs(&mut pane.rows(0, graph_height), scene, &samples).is_some() {
        let strip = Strip { labels: &headings, len: samples.points.len(), focus: 0, first_bracketed: 4 };
        strip.draw(&mut pane.below(graph_height), cell);
    } else {
        let table = Table {
            headings: &headings,
            len: samples.points.len(),
            focus: samples.points.len() - 1,
            points_at_focus: false,
        };
        table.draw(&mut pane.rows(0, verdict_y), |index, list, width| cell(list, index, width));
    }
    let (verdict, style) = if samples.is_enough() { ("  ✓ this is C", GOOD) } else { ("  ✗ not C", BAD) };
    let start = format!("Through {}: P(x) = ", counted(samples.points.len(), "point"));
    let sum = scene.explain.sum_of(&samples.fitted, pane.width().saturating_sub(start.len() + 14));
    pane.spans(0, verdict_y, &[(&start, PLAIN), (&sum, STRONG), (verdict, style)]);
}

/// `None` where the polynomials have no real graph.
fn graphs(pane: &mut Pane<'_>, scene: &Scene<'_>, samples: &Samples<'_>) -> Option<()> {
    let [a, b, c] = samples.polynomials.map(|coefficients| real_curve(scene, coefficients));
    let (a, b, c, fitted) = (a?, b?, c?, real_curve(scene, &samples.fitted)?);
    let xs: Vec<f64> = samples.points.iter().map(|x| x.to_complex().re).collect();
    let half = pane.width() / 2;

    let mut left = pane.columns(0, half.saturating_sub(1));
    if samples.is_enough() {
        let plot = Plot::around(&mut left, -REACH..REACH, &[&a, &b]);
        for (curve, letter) in [(&a, "a"), (&b, "b")] {
            plot.curve(&mut left, curve, PLAIN);
            xs.iter().for_each(|&x| left.mark(plot.at(x, curve(x)), letter, STRONG));
        }
        left.put(8, 0, "A (a), B (b)", STRONG);
    } else {
        // P runs close to C on the scale of C, so their gap gets a graph of its own.
        let (gap, reach) =
            (|x: f64| c(x) - fitted(x), xs.iter().fold(1.0, |reach: f64, x| reach.max(x.abs())) * 1.05);
        let plot = Plot::around(&mut left, -reach..reach, &[&gap]);
        plot.curve(&mut left, gap, BAD);
        xs.iter().for_each(|&x| left.mark(plot.at(x, 0.0), "●", STRONG));
        left.put(8, 0, "the gap C − P", BAD);
    }

    let mut right = pane.columns(half, usize::MAX);
    let plot = Plot::around(&mut right, -REACH..REACH, &[&c]);
    if !samples.is_enough() {
        plot.curve(&mut right, &fitted, BAD);
    }
    plot.curve(&mut right, &c, PLAIN);
    xs.iter().for_each(|&x| right.mark(plot.at(x, c(x)), "●", STRONG));
    let x = right.put(8, 0, "C = A·B", STRONG);
    if !samples.is_enough() {
        right.put(x, 0, " and P", BAD);
        let gap = |x: &f64| (fitted(*x) - c(*x)).abs();
        let in_sight = |x: &f64| (0.0..right.height() as f64).contains(&plot.at(*x, fitted(*x)).y);
        let widest = (-6..=6)
            .map(|step| REACH * f64::from(step) / 6.0)
            .filter(in_sight)
            .max_by(|a, b| gap(a).total_cmp(&gap(b)));
        widest.into_iter().for_each(|x| right.mark(plot.at(x, fitted(x)), "P", BAD));
    }
    Some(())
}

/// Too many terms for a graph: the values that the FFT itself found.
fn at_the_roots(pane: &mut Pane<'_>, scene: &Scene<'_>) {
    let top = scene.trace.top();
    let headings = ["x", "A(x)", "B(x)", "C(x) = A(x)·B(x)"].map(|heading| Cell::new(heading, FAINT));
    Table { headings: &headings, len: top.size(), focus: scene.row, points_at_focus: true }.draw(
        pane,
        |k, column, width| {
            let slots = [
                Slot::Output(Transform::A, top, k),
                Slot::Output(Transform::B, top, k),
                Slot::Input(Transform::Inverse, k),
            ];
            column.checked_sub(1).map_or_else(
                || Cell::new(scene.explain.point(Transform::A, top, k), PLAIN),
                |list| scene.cell(slots[list], width, PLAIN),
            )
        },
    );
}

pub(super) fn narration(scene: &Scene<'_>) -> String {
    let Some(outcome) = scene.trace.outcome() else { return spectrum::narration(scene) };
    let needed = outcome.full.significant().len();
    let start = "At each point $C(x) = A(x)·B(x)$: one multiplication.";
    let coefficients = counted(needed, "coefficient");
    match scene.row {
        _ if !is_small(scene.trace) => format!(
            "{start} $C$ has {coefficients}, so that many values pin it down. These polynomials are too large to plot; the table has their values at the FFT's own points."
        ),
        count if count < needed => format!(
            "{start} But $C$ has {coefficients}, and {} cannot pin it down: a polynomial $P$ of lower degree passes through them all. Press ↑ for more.",
            counted(count, "point")
        ),
        _ => format!(
            "{start} $C$ has {coefficients}, so as many points pin it down, and Lagrange interpolation gives it back. Any distinct points would do. Press ↓ to try too few."
        ),
    }
}
