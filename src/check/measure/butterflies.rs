//! Reading a program's own butterflies from its matrix. Decimation in frequency is the transpose
//! of decimation in time, so one reading serves both.

use super::arithmetic::Arithmetic;
use super::fit::{Matrix, View, transposed};
use super::{Decimation, Factor, Formula, Pattern, Stage, Term};
use crate::fft::Scalar;

const MOST_TERMS: usize = 4;

fn oriented<F: Arithmetic>(view: &View<F>, decimation: Decimation) -> Matrix<F> {
    match decimation {
        Decimation::Time => view.rows.clone(),
        Decimation::Frequency => transposed(&view.rows),
    }
}

/// The step between the whole and its parts, which are the program's `own` at that size or else
/// right. Each row of the matrix, cut into every `radix`th entry, must be a multiple of a part's row.
pub(super) fn combine<F: Arithmetic>(
    view: &View<F>,
    own: Option<&View<F>>,
    decimation: Decimation,
    radix: usize,
) -> Option<Vec<Formula>> {
    let (n, len) = (view.n, view.n / radix);
    let right_row = |k: usize| view.right[k].iter().copied().step_by(radix).collect();
    let bases = own.map_or_else(|| (0..len).map(right_row).collect(), |own| oriented(own, decimation));
    let mut formulas = vec![Formula::default(); n];
    for (k, row) in oriented(view, decimation).iter().enumerate() {
        for part in 0..radix {
            let target: Vec<F::Value> = row.iter().copied().skip(part).step_by(radix).collect();
            let (index, power) = (k % len, part * k % n);
            let should = Term::new(Factor::Power(power), index);
            let if_right: Vec<F::Value> =
                bases[index].iter().map(|value| value.times(&view.powers[power])).collect();
            let does = if view.field.are_near(&target, &if_right) {
                vec![should.clone()]
            } else {
                let conjugating = || with_conjugate(view, &target, &bases[index], index);
                view.one_term(&target, &bases, index)
                    .or_else(|| (decimation == Decimation::Time).then(conjugating).flatten())?
            };
            let place = |term: Term| match decimation {
                Decimation::Time => (k, Term { index: part * len + term.index, ..term }),
                Decimation::Frequency => (part * len + term.index, Term { index: k, ..term }),
            };
            for (line, term) in does.into_iter().map(place) {
                formulas[line].does.push(term);
            }
            let (line, term) = place(should);
            formulas[line].should.push(term);
        }
    }
    Some(formulas)
}

/// The step from right halves to the whole, which always exists, if its formulas are short enough
/// to read. It serves at the first wrong size, where the program's own halves are right.
pub(super) fn short_step<F: Arithmetic>(view: &View<F>) -> Option<Pattern> {
    let (field, n, half) = (view.field, view.n, view.n / 2);
    if !view.is_whole || half == 0 {
        return None;
    }
    let over_half = field.reciprocal(field.whole(half as i64));
    let formula = |(k, row): (usize, &Vec<F::Value>)| {
        // The inverse transform of the row's even or odd entries gives the weights of that half.
        let term = |index: usize| {
            let entries: Vec<F::Value> = row.iter().copied().skip(index / half).step_by(2).collect();
            let back: Vec<F::Value> =
                (0..half).map(|j| view.powers[(n - 2 * (index % half)) * j % n]).collect();
            let weight = field.dot(&entries, &back).times(&over_half);
            (!field.is_zero(weight)).then(|| Term::new(view.factor(weight), index))
        };
        let should =
            vec![Term::new(Factor::Power(0), k % half), Term::new(Factor::Power(k), half + k % half)];
        Formula { does: (0..n).filter_map(term).collect(), should }
    };
    let formulas: Vec<Formula> = view.rows.iter().enumerate().map(formula).collect();
    let is_short = formulas.iter().all(|formula| formula.does.len() <= MOST_TERMS);
    is_short.then_some(Pattern::Combine {
        decimation: Decimation::Time,
        radix: 2,
        own_parts: false,
        formulas,
    })
}

/// `target` as a·`base` + b·conj(`base`), which is what a faulty complex product makes.
fn with_conjugate<F: Arithmetic>(
    view: &View<F>,
    target: &[F::Value],
    base: &[F::Value],
    index: usize,
) -> Option<Vec<Term>> {
    let field = view.field;
    let mirror: Vec<F::Value> = base.iter().map(|&value| field.conjugate(value)).collect::<Option<_>>()?;
    // Least squares, whose normal equations are 2 by 2.
    let (norm, cross, mirror_cross) =
        (field.dot(base, &mirror), field.dot(base, base), field.dot(&mirror, &mirror));
    let determinant = norm.times(&norm).minus(&cross.times(&mirror_cross));
    if field.among(field.size(norm).powi(2)).is_zero(determinant) {
        return None;
    }
    let (along, across) = (field.dot(target, &mirror), field.dot(target, base));
    let solved = |value: F::Value| value.times(&field.reciprocal(determinant));
    let a = solved(along.times(&norm).minus(&across.times(&mirror_cross)));
    let b = solved(across.times(&norm).minus(&along.times(&cross)));
    let rebuilt: Vec<F::Value> =
        base.iter().zip(&mirror).map(|(x, y)| a.times(x).plus(&b.times(y))).collect();
    let term = |(factor, is_conjugated)| Term { factor: view.factor(factor), index, is_conjugated };
    let terms = [(a, false), (b, true)].into_iter().filter(|&(factor, _)| !field.is_zero(factor)).map(term);
    field.are_near(target, &rebuilt).then(|| terms.collect())
}

/// The twiddles, if the matrix is that of a radix-2 FFT whose butterflies are otherwise sound.
/// An impulse at 2^s meets only the twiddles of stage s, and any other the product for its bits.
pub(super) fn stages<F: Arithmetic>(view: &View<F>, decimation: Decimation) -> Option<Vec<Stage>> {
    let (field, n) = (view.field, view.n);
    let rows = oriented(view, decimation);
    let strides = || (0..n.ilog2()).map(|level| 1usize << level);
    let signed_twiddle = |k: usize, stride: usize| {
        let half = n / stride / 2;
        rows[k % half][stride].times(&field.whole(if k & half == 0 { 1 } else { -1 }))
    };
    let entry = |k: usize, j: usize| {
        let met = strides().filter(|stride| j & stride != 0);
        met.fold(field.whole(1), |product, stride| product.times(&signed_twiddle(k, stride)))
    };
    let stage = |stride: usize| {
        let size = n / stride;
        let used: Vec<F::Value> = (0..size / 2).map(|j| rows[j][stride]).collect();
        Stage {
            size,
            twiddles: used.iter().map(|&value| view.factor(value)).collect(),
            right: (0..size / 2).map(|j| Factor::Power(j * stride)).collect(),
            root: used.get(1).filter(|&&root| view.are_powers(&used, root)).map(|&root| view.root(root)),
        }
    };
    let holds = (0..n).all(|k| (0..n).all(|j| field.is_near(rows[k][j], entry(k, j))));
    holds.then(|| strides().map(stage).collect())
}

/// Whether every stage runs through the powers of a root, and one root has the wrong order.
/// A root of 1 is left out: that is a twiddle that never moves.
pub(super) fn has_wrong_root(stages: &[Stage]) -> bool {
    let order = |stage: &Stage| stage.root.as_ref().and_then(|root| root.order);
    stages.iter().all(|stage| stage.faults() == 0 || order(stage).is_some())
        && stages
            .iter()
            .any(|stage| order(stage).is_some_and(|order| order != 1 && order != stage.size as u64))
}
