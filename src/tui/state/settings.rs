//! How a walkthrough is shown: what flags can set, and what the reopening command keeps.

use crate::number::Notation;
use crate::trace::{Order, Pace};
use crate::tui::pages::{Page, View};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Settings {
    pub(crate) notation: Option<Notation>,
    pub(crate) order: Order,
    pub(crate) pace: Pace,
    pub(crate) view: View,
    /// `None` lets the view choose its page by the step.
    pub(crate) page: Option<Page>,
    pub(crate) projector: bool,
    /// Each result waits for one more press.
    pub(crate) predicting: bool,
    pub(crate) moves: bool,
}
