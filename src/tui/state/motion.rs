//! The short movement that leads into a step's still picture.

use std::time::Duration;

use crate::trace::{Stage, Step};

/// At the usual speed, in the usual layout.
pub(super) const LENGTH: Duration = Duration::from_millis(450);
pub(super) const FRAME: Duration = Duration::from_millis(25);
/// Keys closer together than this come from one that is held down.
pub(super) const HELD_KEY_GAP: Duration = Duration::from_millis(110);

#[derive(Clone, Copy, Debug)]
pub(super) struct Motion {
    elapsed: Duration,
    length: Duration,
}

impl Motion {
    /// `None` for a step in which nothing moves, or if there is no time to see it.
    pub(super) fn of(step: Step, length: Duration) -> Option<Self> {
        let is_still = matches!(
            step,
            Step::Pad
                | Step::Twist
                | Step::Untwist
                | Step::Pointwise(_)
                | Step::Result
                | Step::Fft(_, _, Stage::Base | Stage::Return | Stage::Reorder)
        );
        (!is_still && length >= 4 * FRAME).then_some(Self { elapsed: Duration::ZERO, length })
    }

    /// `None` once it is over.
    pub(super) fn after(self, time: Duration) -> Option<Self> {
        Some(Self { elapsed: self.elapsed + time, ..self }).filter(|motion| motion.elapsed < motion.length)
    }

    pub(super) fn progress(self) -> f64 {
        self.elapsed.div_duration_f64(self.length)
    }
}
