//! How many levels of the tree a space can hold, and how far apart.

use ratatui::layout::Size;

/// The fewest columns for a call of size 1, and for one that holds a list.
const LEAF_WIDTH: usize = 4;
const LIST_WIDTH: usize = 14;
/// Rows from one level to the next: edges beside the labels; on a row of their own; under labels
/// of two lines; with stems as well.
const PITCHES: [usize; 4] = [1, 2, 3, 4];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    pub(super) rows: usize,
    pub(super) pitch: usize,
    /// Some levels are out of sight, and a last row says so.
    pub(super) is_cut: bool,
}

impl Shape {
    /// The largest tree that fits, with `levels` levels under its top.
    pub(crate) fn within(levels: usize, space: Size) -> Self {
        let (width, height) = (usize::from(space.width), usize::from(space.height));
        let is_cut = width >> levels < LEAF_WIDTH || levels >= height;
        let by_width = (width / LIST_WIDTH).max(2).ilog2() as usize + 1;
        let rows =
            if is_cut { by_width.min(height.saturating_sub(1)).clamp(1, levels + 1) } else { levels + 1 };
        let shapes = PITCHES.map(|pitch| Self { rows, pitch, is_cut });
        shapes.into_iter().rfind(|shape| shape.height() <= height).unwrap_or(shapes[0])
    }

    pub(crate) fn height(self) -> usize {
        self.pitch * (self.rows - 1) + self.label_lines() + usize::from(self.is_cut)
    }

    pub(super) fn label_lines(self) -> usize {
        if self.pitch >= 3 { 2 } else { 1 }
    }

    pub(super) fn has_edges_beside(self) -> bool {
        self.pitch == 1
    }

    /// Counted from a level's first row.
    pub(super) fn edge_row(self) -> usize {
        if self.has_edges_beside() { 0 } else { self.label_lines() }
    }
}
