//! Every public item of the released library, used as an outside program would use it.
//! If this file needs an edit to compile or pass, somebody's program has just broken.
#![cfg(test)]

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::process::ExitCode;

use fft_explorer::fft::{Call, Event, Observer, Roots, Scalar, fft};
use fft_explorer::trace::{Slot, Stage, Step, Trace, Transform};
use fft_explorer::{Complex64, Error, Number, ParseError, Polynomial, Sign, multiply, parse, run};

#[test]
fn types_keep_their_traits() {
    fn shared<T: Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    fn value<T: Clone + PartialEq + Display>() {}
    fn error<T: std::error::Error + Clone + Eq>() {}
    fn name<T: Copy + Eq>() {}
    fn key<T: Copy + Eq + Hash>() {}
    fn scalar<T: Scalar>() {}
    shared::<(Number, Polynomial, Error, ParseError, Trace, Roots<Complex64>)>();
    shared::<(Sign, Call, Transform, Slot, Stage, Step, Event<'static, Number>)>();
    value::<Number>();
    value::<Polynomial>();
    error::<Error>();
    error::<ParseError>();
    name::<(Sign, Slot, Stage, Step)>();
    key::<(Call, Transform)>();
    scalar::<Number>();
    scalar::<Complex64>();
    let _: fn() -> ExitCode = run;

    // With no wildcard: `Sign` was released with exactly two variants.
    let numpy = |sign| match sign {
        Sign::Plus => false,
        Sign::Minus => true,
    };
    assert!(numpy(Sign::default().opposite()));
}

#[test]
fn numbers_and_polynomials() {
    let (two, three) = (Number::from(2), Number::from(3));
    let results = [&two + &three, &two - &three, &two * &three, -&two];
    assert_eq!(results, [5, -1, 6, -2].map(Number::from));
    assert_eq!(two.to_complex(), Complex64::new(2.0, 0.0));
    assert!(two.is_exact() && !parse("pi").unwrap().coefficients()[0].is_exact());

    let padded = Polynomial::new(vec![two, three, Number::from(0)]);
    assert_eq!((padded.coefficients().len(), padded.degree()), (3, Some(1)));
    assert_eq!(Polynomial::new(Vec::new()).degree(), None);
    let product: Polynomial = multiply(&parse("1 + x + 2x^2").unwrap(), &padded).unwrap();
    assert_eq!(product.to_string(), "2 + 5x + 7x^2 + 6x^3");
    assert_eq!(product.coefficients().len(), 4);

    let mistake: ParseError = parse("x + 1\n + x?").unwrap_err();
    assert_eq!((mistake.line(), mistake.column()), (2, 5));
}

#[test]
fn errors_keep_their_variants() {
    let roots = Roots::complex(4, Sign::Plus).unwrap();
    assert_eq!(Roots::complex(6, Sign::Plus).unwrap_err(), Error::NotPowerOfTwo(6));
    assert_eq!(fft(&[], &roots.clone(), &mut ()).unwrap_err(), Error::LengthMismatch { input: 0, roots: 4 });
    let too_long = Trace::transform(&parse("x^65536").unwrap(), Sign::Plus).unwrap_err();
    assert_eq!(too_long, Error::TooManyPoints { needed: 131_072, limit: 65_536 });
    let mixed = multiply(&parse("x").unwrap(), &parse("t").unwrap()).unwrap_err();
    assert_eq!(mixed, Error::DifferentVariables('x', 't'));
    for error in [Error::TooManyDigits, Error::Unverified, Error::FloatRange, Error::Modular("p".into())] {
        assert!(!matches!(error, Error::TooManyValues { values: 0, size: 0, .. }));
        assert!(!error.to_string().is_empty());
    }
}

/// A ring of the outside program's own, with only the three required methods.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Mod17(i32);

impl Scalar for Mod17 {
    fn plus(&self, other: &Self) -> Self {
        Self((self.0 + other.0) % 17)
    }
    fn minus(&self, other: &Self) -> Self {
        Self((self.0 - other.0).rem_euclid(17))
    }
    fn times(&self, other: &Self) -> Self {
        Self(self.0 * other.0 % 17)
    }
}

#[derive(Default)]
struct Log(Vec<String>);

impl Observer<Mod17> for Log {
    fn observe(&mut self, call: Call, event: Event<'_, Mod17>) {
        let what = match event {
            Event::Base => "base".into(),
            Event::Split => "split".into(),
            Event::SquareRoots => "square".into(),
            Event::Butterfly { j, even, odd, twiddle, product, top, bottom, .. } => {
                assert_eq!(twiddle.times(odd), *product);
                assert_eq!((even.plus(product), even.minus(product)), (*top, *bottom));
                format!("butterfly{j}")
            }
            Event::Return { values, .. } => format!("return{}", values.len()),
            _ => "unknown".into(),
        };
        assert_eq!((call.size() << call.depth(), call.path().len()), (4, call.depth()));
        self.0.push(format!("{}:{what}", call.path()));
    }
}

#[test]
fn the_fft_runs_on_an_outside_scalar_and_reports_in_order() {
    let roots = Roots::from_powers(4, |k| Mod17(4_i32.pow(k as u32) % 17)).unwrap();
    assert_eq!(roots.order(), 4);
    let mut log = Log::default();
    // 1 + 2x + 3x² + 4x³ at 1, 4, 16 and 13.
    assert_eq!(fft(&[1, 2, 3, 4].map(Mod17), &roots, &mut log).unwrap(), [10, 7, 15, 6].map(Mod17));
    assert_eq!(
        log.0.join(" "),
        ":split :square e:split e:square ee:base eo:base e:butterfly0 e:return2 \
         o:split o:square oe:base oo:base o:butterfly0 o:return2 :butterfly0 :butterfly1 :return4"
    );
}

#[test]
fn a_trace_keeps_its_steps_and_slots() {
    let trace = Trace::product(&parse("1 1 2").unwrap(), &parse("2 3").unwrap(), Sign::Plus).unwrap();
    assert_eq!((trace.size(), trace.steps().len()), (4, 58));
    assert_eq!(trace.steps().next_back(), Some(Step::Result));
    assert_eq!((trace.step(0), trace.step(56), trace.step(58)), (Some(Step::Pad), Some(Step::Scale), None));
    assert_eq!(trace.step(36), Some(Step::Pointwise(1)));

    let Some(Step::Fft(Transform::A, top, Stage::Butterfly(1))) = trace.step(16) else { panic!() };
    let names = [Stage::Base, Stage::Split, Stage::SquareRoots, Stage::Butterfly(0), Stage::Return]
        .map(|stage| Step::Fft(Transform::B, top, stage).name());
    assert_eq!(names, ["base", "split", "square_roots", "butterfly", "return"]);
    let values = [
        Slot::Twiddle(Transform::A, top, 1),
        Slot::Product(Transform::A, top, 1),
        Slot::Output(Transform::B, top, 1),
        Slot::Input(Transform::Inverse, 1),
        Slot::Scaled(2),
    ];
    assert_eq!(values.map(|slot| trace.get(slot).unwrap().to_string()), ["i", "i", "2+3i", "-5-i", "7"]);
    assert_eq!(trace.get(Slot::Scaled(4)), None);
}
