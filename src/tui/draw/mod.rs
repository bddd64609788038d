//! Drawing tools that know nothing of the FFT.

mod circle;
mod grid;
mod pane;
mod plot;

pub(crate) use super::widgets::{share_width, window};
pub(crate) use circle::Circle;
pub(crate) use grid::{Cell, Strip, Table};
pub(crate) use pane::{Pane, Point};
pub(crate) use plot::Plot;
