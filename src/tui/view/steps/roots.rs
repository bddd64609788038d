//! A call's points on the circle, and the step that squares them.

use ratatui::style::Style;

use crate::fft::{Call, Half};
use crate::trace::Transform;
use crate::tui::draw::{Cell, Circle, Pane, Table};
use crate::tui::theme::{FAINT, LIT, PLAIN, STRONG};
use crate::tui::view::scene::Scene;

/// The circle with one call's points on it. Mod p it is the cycle of their residues.
pub(crate) struct RootCircle<'a> {
    scene: &'a Scene<'a>,
    transform: Transform,
    call: Call,
    pub(crate) circle: Circle,
}

impl<'a> RootCircle<'a> {
    pub(crate) fn draw(pane: &mut Pane<'_>, scene: &'a Scene<'a>, transform: Transform, call: Call) -> Self {
        let margin = 1 + pane.measure(&scene.explain.point(transform, call, call.size() / 2)).min(4);
        Self::with_margin(pane, scene, transform, call, margin)
    }

    pub(crate) fn with_margin(
        pane: &mut Pane<'_>,
        scene: &'a Scene<'a>,
        transform: Transform,
        call: Call,
        margin: usize,
    ) -> Self {
        let own = Self { scene, transform, call, circle: Circle::draw(pane, margin) };
        if call.size() <= own.circle.capacity() {
            (0..call.size()).for_each(|k| own.mark(pane, k, "○", PLAIN));
        }
        own
    }

    fn turn(&self, k: usize) -> f64 {
        self.scene.turn(self.transform, self.call, k)
    }

    pub(crate) fn mark(&self, pane: &mut Pane<'_>, k: usize, symbol: &str, style: Style) {
        self.circle.mark(pane, self.turn(k), symbol, style);
    }

    pub(super) fn spoke(&self, pane: &mut Pane<'_>, k: usize, style: Style) {
        self.circle.spoke(pane, self.turn(k), style);
    }

    pub(super) fn label(&self, pane: &mut Pane<'_>, k: usize, style: Style) {
        let explain = &self.scene.explain;
        let residue = explain
            .problem()
            .is_modular()
            .then(|| explain.point_value(self.transform, self.call, k).to_string());
        let text = residue
            .filter(|digits| digits.len() <= 5)
            .unwrap_or_else(|| explain.point(self.transform, self.call, k));
        self.circle.label(pane, self.turn(k), &text, style);
    }

    /// Lights one point, and marks its partner.
    pub(crate) fn highlight(&self, pane: &mut Pane<'_>, [point, partner]: [usize; 2]) {
        self.spoke(pane, partner, FAINT);
        self.spoke(pane, point, STRONG);
        [point, partner].into_iter().for_each(|k| self.mark(pane, k, "●", STRONG));
        self.label(pane, point, LIT);
        if partner != point {
            self.label(pane, partner, STRONG);
        }
    }

    /// Names up to eight evenly spread points, other than those in `except`.
    pub(crate) fn label_all(&self, pane: &mut Pane<'_>, except: &[usize]) {
        let stride = self.call.size().div_ceil(8);
        (0..self.call.size())
            .step_by(stride)
            .filter(|k| !except.contains(k))
            .for_each(|k| self.label(pane, k, FAINT));
    }
}

/// The two points of a pair, and the square that they share, carry the same letter.
fn letter(j: usize) -> String {
    // The letters stop short of w and x, which mean something else.
    char::from(b'a' + (j % 22) as u8).into()
}

pub(super) fn squares(pane: &mut Pane<'_>, scene: &Scene<'_>, transform: Transform, call: Call) {
    let half = call.half(Half::Even);
    let each = (2 * pane.height() + 5).min(pane.width() * 35 / 100);
    let left = pane.width() - 2 * each;
    // In a tall pane the captions stay near their circles.
    let pane = &mut pane.middle(each / 2 + 3);
    pairs_table(&mut pane.columns(0, left), scene, transform, call);

    for (side, own) in [call, half].into_iter().enumerate() {
        let mut pane = pane.columns(left + side * each, each);
        let circle = RootCircle::with_margin(&mut pane, scene, transform, own, 4);
        let images = |j: usize| if own == call { vec![j, j + half.size()] } else { vec![j] };
        if own == call || !scene.is_hidden() {
            let lettered = if call.size() <= circle.circle.capacity() { 0..half.size() } else { 0..0 };
            images(scene.row).into_iter().for_each(|k| circle.spoke(&mut pane, k, STRONG));
            for j in lettered.chain([scene.row]) {
                images(j).into_iter().for_each(|k| {
                    circle.mark(&mut pane, k, &letter(j), if j == scene.row { LIT } else { STRONG })
                });
            }
            images(scene.row).into_iter().for_each(|k| circle.label(&mut pane, k, STRONG));
            circle.label_all(&mut pane, &images(scene.row));
        }
        let caption = if own == call { "points" } else { "squares" };
        pane.put(0, 0, caption, STRONG);
    }
}

fn pairs_table(pane: &mut Pane<'_>, scene: &Scene<'_>, transform: Transform, call: Call) {
    let (explain, half) = (&scene.explain, call.half(Half::Even));
    let headings = [Cell::new("  x, −x", FAINT), Cell::new("x²", FAINT)];
    let table = Table { headings: &headings, len: half.size(), focus: scene.row, points_at_focus: false };
    let mut pane = pane.rows(0, pane.height().saturating_sub(1));
    table.draw(&mut pane.middle(half.size() + 1), |j, column, width| {
        let style = if j == scene.row { LIT } else { PLAIN };
        match column {
            // Two long exponents would not fit beside the circles.
            0 if call.size() > 64 => {
                Cell::new(format!("{} ±{}", letter(j), explain.point(transform, call, j)), style)
            }
            0 => Cell::new(
                format!(
                    "{} {}, {}",
                    letter(j),
                    explain.point(transform, call, j),
                    explain.point(transform, call, j + half.size())
                ),
                style,
            ),
            _ => {
                let name = explain.point(transform, half, j);
                let value = explain.point_written(
                    transform,
                    half,
                    j,
                    width.saturating_sub(explain.numerals.charset.width(&name) + 3),
                );
                let is_bare = half.size() == 1 || value.text == "…";
                Cell::new(
                    scene.unless_hidden(if is_bare { name } else { format!("{name} {}", value.equated()) }),
                    style,
                )
            }
        }
    });
}
