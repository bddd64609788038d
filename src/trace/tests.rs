use proptest::prelude::*;

use super::*;
use crate::fft::{Algorithm, Event, Observer, Roots};
use crate::testing::{EXAMPLE, list, modulo, naive_dft, seeded, trace, trace_with};

struct Log(Vec<Step>);

impl Observer<Complex64> for Log {
    fn observe(&mut self, call: Call, event: Event<'_, Complex64>) {
        let stage = match event {
            Event::Base => Stage::Base,
            Event::Split => Stage::Split,
            Event::SquareRoots => Stage::SquareRoots,
            Event::Reorder => Stage::Reorder,
            Event::Butterfly { j, .. } | Event::DifButterfly { j, .. } => Stage::Butterfly(j),
            Event::Return { .. } => Stage::Return,
        };
        self.0.push(Step::Fft(Transform::A, call, stage));
    }
}

#[test]
fn steps_come_in_the_order_that_the_fft_emits_them() {
    for (n, algorithm) in [1, 2, 4, 8, 64].into_iter().flat_map(|n| Algorithm::ALL.map(|own| (n, own))) {
        let mut log = Log(vec![Step::Pad]);
        algorithm.run(&vec![Complex64::ONE; n], &Roots::complex(n, Sign::Plus).unwrap(), &mut log).unwrap();
        log.0.push(Step::Result);
        let trace = trace_with(&[&list(vec![1; n])], &Conventions { algorithm, ..Conventions::default() });
        assert_eq!(trace.steps().collect::<Vec<_>>(), log.0);
        let timeline = trace.timeline(Order::ByLevel);
        assert!((0..timeline.len()).all(|position| timeline.position(timeline.step(position)) == position));
    }
}

#[test]
fn the_stages_are_those_of_the_textbooks() {
    let stages = |input: &str, algorithm, sign| {
        let trace = trace_with(&[input], &Conventions { algorithm, sign, ..Conventions::default() });
        let value = |stage, wire| trace.value(trace.flow(Transform::A).slot(Node { stage, wire }));
        let output = |k| trace.value(trace.answer_slot(k));
        let rows: Vec<String> = (0..=3).map(|stage| list((0..8).map(|wire| value(stage, wire)))).collect();
        (rows, (0..8).map(|k| output(k).to_complex()).collect::<Vec<_>>())
    };
    // CLRS 30.3-1.
    let (rows, _) = stages("0 2 3 -1 4 5 7 9", Algorithm::Iterative, Sign::Plus);
    assert_eq!(
        rows[..3],
        [
            "0, 4, 3, 7, 2, 5, -1, 9",
            "4, -4, 10, -4, 7, -3, 8, -10",
            "14, -4-4i, -6, -4+4i, 15, -3-10i, -1, -3+10i"
        ]
    );

    let input = [1.0, 2.0, 2.0, 2.0, 1.0, 0.0, 0.0, 0.0].map(Complex64::from);
    let (rows, outputs) = stages("1 2 2 2 1 0 0 0", Algorithm::Dif, Sign::Minus);
    assert_eq!(rows[1], "2, 2, 2, 2, 0, sqrt(2)-sqrt(2)i, -2i, -sqrt(2)-sqrt(2)i");
    assert!(outputs.iter().zip(naive_dft(&input, -1.0)).all(|(ours, naive)| (ours - naive).norm() < 1e-12));
}

#[test]
fn both_orders_number_every_step_once() {
    for (n, goal) in [(1, Goal::Product), (2, Goal::Inverse), (8, Goal::Transform), (32, Goal::Product)] {
        let [depth_first, by_level] =
            [Order::DepthFirst, Order::ByLevel].map(|order| Timeline::new(goal, n, order));
        for position in 0..depth_first.len() {
            assert_eq!(depth_first.position(depth_first.step(position)), position);
            assert_eq!(by_level.position(by_level.step(position)), position);
            let step = depth_first.step(position);
            assert_eq!(by_level.step(by_level.position(step)), step);
        }
    }
}

#[test]
fn level_order_goes_down_then_up() {
    let timeline = Timeline::new(Goal::Transform, 4, Order::ByLevel);
    let describe =
        |step: Step| format!("{}:{}", step.name(), step.call().map(Call::path).unwrap_or_default());
    let steps: Vec<String> = (1..timeline.last()).map(|position| describe(timeline.step(position))).collect();
    assert_eq!(
        steps.join(" "),
        "split: square_roots: split:e square_roots:e split:o square_roots:o base:ee base:eo base:oe base:oo \
         butterfly:e return:e butterfly:o return:o butterfly: butterfly: return:"
    );
}

#[test]
fn each_transform_has_half_n_log_n_butterflies() {
    for (a, expected) in [("1", 0), ("1 1", 1), ("x^7", 12), ("x^100", 448)] {
        let trace = trace(&[a, "1"]);
        for &transform in Goal::Product.transforms() {
            let is_butterfly =
                |step: &Step| matches!(step, Step::Fft(own, _, Stage::Butterfly(_)) if *own == transform);
            assert_eq!(trace.steps().filter(is_butterfly).count(), expected);
        }
    }
    assert_eq!(trace(&EXAMPLE).steps().len(), 134);
}

#[test]
fn slots_of_another_trace_are_not_found() {
    let (small, large) = (trace(&["1 2"]), trace(&EXAMPLE));
    assert_eq!(small.get(Slot::Output(Transform::A, large.top(), 0)), None);
    assert_eq!(small.get(Slot::Input(Transform::B, 0)), None);
    assert_eq!(small.get(Slot::Scaled(0)), None);
}

#[test]
fn a_huge_coefficient_does_not_wipe_out_the_other_half() {
    let trace = trace(&["1e30 + x + 2x^3 + x^127"]);
    let odd = Call::at(128, 1, 1);
    assert_eq!(trace.value(Slot::Output(Transform::A, odd, 0)).to_complex(), Complex64::from(4.0));
}

#[test]
fn lost_precision_and_overflow_are_found() {
    let lost = trace(&["250272526 371192992 247891063 726760591", "234914346 817061414 493495461 311150634"]);
    let outcome = lost.outcome().unwrap();
    assert_eq!(outcome.coefficient(0), Number::integer(250_272_526 * 234_914_346));
    assert!(outcome.wrong.contains(&0));
    assert!(trace(&EXAMPLE).outcome().unwrap().wrong.is_empty());
    assert_eq!(trace(&["1e200 1", "1e200 1"]).outcome().unwrap().largest_error, None);
}

fn coefficients(most: usize) -> impl Strategy<Value = Vec<i64>> {
    prop::collection::vec(-99i64..100, 1..=most)
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn every_butterfly_gives_the_dft_of_its_own_call(a in coefficients(50), b in coefficients(50), minus: bool) {
        let sign = if minus { Sign::Minus } else { Sign::Plus };
        let trace = trace_with(&[&list(a), &list(b)], &Conventions { sign, ..Conventions::default() });
        for step in trace.steps() {
            let Step::Fft(transform, call, Stage::Butterfly(j)) = step else { continue };
            let own: Vec<_> = (0..call.size()).map(|k| trace.float(Slot::Input(transform, call.coefficient(k))).unwrap()).collect();
            let expected = naive_dft(&own, if minus == (transform == Transform::Inverse) { 1.0 } else { -1.0 });
            let tolerance = 1e-14 * own.iter().map(|value| value.norm()).sum::<f64>();
            let wiring = trace.wiring(transform, call, j);
            prop_assert!((trace.float(wiring.top).unwrap() - expected[j]).norm() <= tolerance);
            prop_assert!((trace.float(wiring.bottom).unwrap() - expected[j + call.size() / 2]).norm() <= tolerance);
        }
    }

    #[test]
    fn floats_exact_values_and_residues_agree(a in coefficients(16), b in coefficients(16)) {
        const PRIME: u64 = 9_223_372_036_737_335_297;
        let operands = [list(&a), list(&b)];
        let operands = [operands[0].as_str(), operands[1].as_str()];
        let (complex, modular) = (trace(&operands), trace_with(&operands, &modulo(PRIME)));
        let omega = modular.problem.omega;
        for step in complex.steps() {
            let Step::Fft(transform, call, Stage::Butterfly(j)) = step else { continue };
            let slot = complex.wiring(transform, call, j).bottom;
            let exact = complex.value(slot);
            prop_assert!((exact.to_complex() - complex.float(slot).unwrap()).norm() <= 4.0 * complex.noise(slot));
            // Putting the modular root in the place of e^(2πi/n) must give the residue.
            let parts = exact.to_exact().unwrap();
            let term = |(power, part): (usize, &num_bigint::BigInt)| &Number::big(part.clone()) * &omega.power(power);
            let image = parts.terms(omega.n / 2).map(term).fold(Number::ZERO, |sum, term| omega.reduce(&sum + &term));
            prop_assert_eq!(image, modular.value(slot));
        }
        for power in 0..complex.size() {
            let schoolbook: i64 = (0..=power).filter_map(|j| Some(a.get(j)? * b.get(power - j)?)).sum();
            prop_assert_eq!(complex.value(Slot::Scaled(power)), schoolbook.into());
            prop_assert_eq!(modular.value(Slot::Scaled(power)), schoolbook.rem_euclid(PRIME as i64).into());
        }
    }
}
