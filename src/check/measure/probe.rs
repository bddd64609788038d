//! The inputs that are sent to the program, and whether its answers to them are linear.

use num_complex::{Complex, Complex64};

use super::arithmetic::{Arithmetic, Complexes};
use super::fit::{Matrix, transposed};
use super::{LARGEST_WHOLE, Linearity, Measurement, Scope, Subject};
use crate::fft::Scalar;
use crate::number::{Number, larger_part};
use crate::random::Random;

/// How many random inputs stand in for the impulses at a large size.
const SAMPLES: usize = 6;
const SMALL_ENTRY: usize = 99;
/// Printing one decimal loses less than this.
const PRINTING_ERROR: f64 = 0.11;

/// What the program does at one size, in units of one impulse.
pub(super) struct Response<F: Arithmetic> {
    pub(super) n: usize,
    /// The inputs, one to a row, where they are not the impulses.
    pub(super) samples: Option<Matrix<F>>,
    /// Row k holds output k for each input.
    pub(super) rows: Matrix<F>,
    pub(super) linearity: Linearity,
}

/// The inputs for one size: a basis, then mixtures of it whose outputs linearity foretells.
struct Plan {
    n: usize,
    basis: Vec<Vec<i64>>,
    /// In this order: zeros, a large input and, where it can show rounding, a small one.
    checks: Vec<Vec<i64>>,
}

impl Plan {
    fn new<F: Arithmetic>(field: F, n: usize) -> Self {
        let mut random = Random::new(n as u64);
        let mut large = || (0..n).map(|_| field.random_entry(&mut random)).collect::<Vec<_>>();
        if n > LARGEST_WHOLE {
            let basis: Vec<Vec<i64>> = (0..SAMPLES).map(|_| large()).collect();
            let in_range = |value: i64| field.prime().map_or(value, |prime| value.rem_euclid(prime as i64));
            let difference = basis[0].iter().zip(&basis[1]).map(|(a, b)| in_range(a - b)).collect();
            return Self { n, basis, checks: vec![vec![0; n], difference] };
        }
        let mut checks = vec![vec![0; n], large()];
        if field.prime().is_none() {
            checks.push((0..n).map(|_| random.non_zero(SMALL_ENTRY)).collect());
        }
        let impulse = |j: usize| (0..n).map(|k| if k == j { field.impulse() } else { 0 }).collect();
        Self { n, basis: (0..n).map(impulse).collect(), checks }
    }

    fn inputs(&self) -> impl Iterator<Item = &Vec<i64>> {
        self.basis.iter().chain(&self.checks)
    }

    fn response<F: Arithmetic>(&self, field: F, outputs: &[Vec<F::Value>]) -> Response<F> {
        let n = self.n;
        let (columns, checked) = outputs.split_at(self.basis.len());
        let per_impulse = field.reciprocal(field.whole(field.impulse()));
        let shrunk = |list: &Vec<F::Value>| list.iter().map(|value| value.times(&per_impulse)).collect();
        let values = |list: &Vec<i64>| list.iter().map(|&entry| field.whole(entry)).collect::<Vec<_>>();
        let rows = transposed(&columns.iter().map(shrunk).collect::<Matrix<F>>());
        let samples =
            (n > LARGEST_WHOLE).then(|| self.basis.iter().map(|list| shrunk(&values(list))).collect());

        let foretold = |check: usize| -> Vec<F::Value> {
            if samples.is_some() {
                return columns[0].iter().zip(&columns[1]).map(|(a, b)| a.minus(b)).collect();
            }
            let input = values(&self.checks[check]);
            rows.iter().map(|row| field.dot(row, &input)).collect()
        };
        let largest = outputs.iter().map(|output| field.largest(output)).fold(0.0, f64::max);
        let linearity = if field.largest(&checked[0]) > PRINTING_ERROR {
            Linearity::Offset { n }
        } else if !field.among(largest).are_near(&checked[1], &foretold(1)) {
            Linearity::Broken { n }
        } else {
            checked.get(2).map_or(Linearity::Linear, |small| rounding(field, small, &foretold(2)))
        };
        Response { n, samples, rows, linearity }
    }
}

/// How the output for a small input departs from what large inputs foretell.
fn rounding<F: Arithmetic>(field: F, got: &[F::Value], foretold: &[F::Value]) -> Linearity {
    let complex = |value: F::Value| field.number(value).to_complex();
    let errors = got.iter().zip(foretold).map(|(got, foretold)| larger_part(complex(got.minus(foretold))));
    let by = errors.fold(0.0, f64::max);
    if by <= PRINTING_ERROR || field.among(field.largest(got)).are_near(got, foretold) {
        return Linearity::Linear;
    }
    let to_whole =
        got.iter().map(|&value| complex(value)).all(|z| z.re.fract() == 0.0 && z.im.fract() == 0.0);
    Linearity::Rounds { n: got.len(), by, to_whole }
}

/// Measures every size in one batch, and leaves out those at which a run gave no n values.
pub(super) fn respond<F: Arithmetic>(
    subject: &Subject<'_>,
    field: F,
    scope: Scope,
    sizes: &[usize],
) -> Vec<Response<F>> {
    let (unit, undo) = if scope == Scope::Imaginary {
        (Complex::<i64>::I, -&Number::I)
    } else {
        (Complex::ONE, Number::ONE)
    };
    let plans: Vec<Plan> = sizes.iter().map(|&n| Plan::new(field, n)).collect();
    let numbers = |list: &Vec<i64>| list.iter().map(|&entry| unit * entry).collect();
    let inputs: Vec<Vec<_>> = plans.iter().flat_map(Plan::inputs).map(numbers).collect();
    let mut outputs = (subject.run)(&inputs).into_iter();
    let response = |plan: &Plan| {
        let own: Vec<_> = plan.inputs().map(|_| outputs.next().flatten()).collect();
        let read = |output: Option<Vec<Number>>| {
            let output = output.filter(|output| output.len() == plan.n)?;
            output.iter().map(|number| field.read(&(number * &undo))).collect::<Option<Vec<_>>>()
        };
        Some(plan.response(field, &own.into_iter().map(read).collect::<Option<Vec<_>>>()?))
    };
    plans.iter().filter_map(response).collect()
}

/// Whether x + iy gives what x gives plus i times what y gives, so that real input tells all.
pub(super) fn treats_parts_alike(subject: &Subject<'_>, field: Complexes, measured: &Measurement) -> bool {
    let n = measured.sizes.last().copied().unwrap_or(1);
    let mut random = Random::new(0);
    let [x, y] = [(); 2]
        .map(|()| (0..n).map(|_| field.random_entry(&mut random).into()).collect::<Vec<Complex<i64>>>());
    let both = x.iter().zip(&y).map(|(x, y)| Complex::new(x.re, y.re)).collect();
    let complex = |output: Vec<Number>| output.iter().map(Number::to_complex).collect::<Vec<_>>();
    let outputs: Vec<_> = (subject.run)(&[x, y, both]).into_iter().flatten().map(complex).collect();
    let [x, y, both] = outputs.as_slice() else { return false };
    let foretold: Vec<Complex64> = x.iter().zip(y).map(|(x, y)| x + y * Complex64::I).collect();
    field.among(field.largest(both)).are_near(both, &foretold)
}
