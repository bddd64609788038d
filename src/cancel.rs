//! Stopping background work that is no longer wanted.
//!
//! Long loops call [`poll`]. In work that has been cancelled, it unwinds to [`Token::run`] and frees
//! everything on the way. So arithmetic, and the FFT's public traits, need no way to fail.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

thread_local! {
    static CURRENT: RefCell<Option<Token>> = const { RefCell::new(None) };
}

/// Held by whoever wants the result. Dropping it cancels the work.
#[derive(Debug, Default)]
pub(crate) struct Wanted(Token);

impl Wanted {
    pub(crate) fn token(&self) -> Token {
        self.0.clone()
    }
}

impl Drop for Wanted {
    fn drop(&mut self) {
        self.0.cancelled.store(true, Ordering::Relaxed);
    }
}

/// Held by the work.
#[derive(Clone, Debug, Default)]
pub(crate) struct Token {
    cancelled: Arc<AtomicBool>,
}

/// What [`poll`] unwinds with.
struct Stopped;

impl Token {
    /// The result of `work`, or `None` if it was stopped. It must share nothing that it changes.
    pub(crate) fn run<T>(self, work: impl FnOnce() -> T) -> Option<T> {
        let outer = CURRENT.replace(Some(self));
        let result = panic::catch_unwind(AssertUnwindSafe(work));
        CURRENT.set(outer);
        match result {
            Ok(value) => Some(value),
            Err(cause) if cause.is::<Stopped>() => None,
            Err(cause) => panic::resume_unwind(cause),
        }
    }
}

/// Wraps `work` for a new thread, so that it stops along with this thread's work.
pub(crate) fn inherited<T>(work: impl FnOnce() -> T + Send) -> impl FnOnce() -> T + Send {
    let token = CURRENT.with_borrow(Clone::clone);
    move || {
        CURRENT.set(token);
        work()
    }
}

/// Stops here if this thread's work has been cancelled.
pub(crate) fn poll() {
    let is_cancelled = |token: &Token| token.cancelled.load(Ordering::Relaxed);
    // Unlike `panic!`, this runs no panic hook, so nothing is printed and the terminal stays ours.
    if cfg!(panic = "unwind") && CURRENT.with_borrow(|token| token.as_ref().is_some_and(is_cancelled)) {
        panic::resume_unwind(Box::new(Stopped));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Number;
    use crate::parallel::both;
    use crate::parse::parse;
    use crate::poly::{Polynomial, multiply};
    use crate::problem::Conventions;
    use crate::testing::problem;
    use crate::trace::Trace;

    /// Whether `work` notices a cancellation that comes after it has begun.
    fn stops<T>(work: impl FnOnce() -> T) -> bool {
        let wanted = Wanted::default();
        let token = wanted.token();
        let cancel_then_work = || {
            drop(wanted);
            work()
        };
        token.run(cancel_then_work).is_none()
    }

    #[test]
    fn wanted_work_finishes() {
        let wanted = Wanted::default();
        assert_eq!(wanted.token().run(|| parse("(1+x)^2").unwrap().to_string()).unwrap(), "1 + 2x + x^2");
    }

    #[test]
    fn every_long_loop_stops() {
        let integers = Polynomial::new(vec![Number::ONE; 100]);
        let fractions = parse("1/3^100 1/5^100 1/7^100").unwrap();
        let floats = problem(&["pi 1 2 3"], false, &Conventions::default());
        assert!(stops(|| parse("(1+x)^9")));
        assert!(stops(|| multiply(&integers, &integers)));
        assert!(stops(|| multiply(&fractions, &fractions)));
        assert!(stops(|| fractions.clone().wrapped(1)));
        assert!(stops(|| Trace::record(floats)));
    }

    #[test]
    fn the_second_core_stops_too() {
        assert!(stops(|| both(usize::MAX, poll, || ())));
        assert!(stops(|| both(usize::MAX, poll, poll)));
    }

    #[test]
    #[should_panic(expected = "a real fault")]
    fn a_real_panic_is_not_swallowed() {
        stops(|| panic!("a real fault"));
    }
}
