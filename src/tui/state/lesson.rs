//! The guided lesson: places in the default example's trace, each with a few sentences.

use super::walk::Walk;
use crate::fft::Call;
use crate::number::Notation;
use crate::trace::Stage::{Base, Butterfly, Return, Split, SquareRoots};
use crate::trace::Transform::{A, Inverse};
use crate::trace::{Order, Stage, Step, Transform};
use crate::tui::pages::Page;

pub(crate) struct Stop {
    pub(crate) title: &'static str,
    pub(crate) text: &'static str,
    page: Page,
    place: Place,
    notation: Notation,
}

enum Place {
    At(Step),
    /// A stage of the leftmost call at a depth.
    In(Transform, usize, Stage),
}

macro_rules! stops {
    ($($title:literal, $page:ident, $notation:ident, $place:expr, $text:literal;)+) => {
        &[$(Stop { title: $title, page: Page::$page, notation: Notation::$notation, place: $place, text: $text }),+]
    };
}

use Place::{At, In};

pub(crate) const STOPS: &[Stop] = stops! {
    "The cost of multiplying", Chart, Exact, At(Step::Pad),
    "Multiplying as at school takes every term times every term: line S. That is best for tiny inputs, like the $A$ and $B$ above, but twice the terms is four times the work. Past the ◆ the FFT, line F, wins. This lesson shows how.";
    "Coefficients and values", Values, Exact, At(Step::Pad),
    "Call the product $C$. Its values are easy: in the table, each $C(x)$ is just $A(x)·B(x)$. And values are enough: the simplest polynomial $P$ through six of them is $C$ itself. Press ↓ to see five fail.";
    "The plan", Steps, Exact, At(Step::Pad),
    "So: evaluate $A$ and $B$, multiply the values, and go back to coefficients. Point by point, that is as slow as before. But we may choose the points. The next stops show why those on this circle share the work.";
    "Points in ± pairs", Symmetry, Exact, At(Step::Pad),
    "Choose them in pairs, $x$ and $−x$. The even powers of $A$ are the same at both, and the odd powers only change sign. So work out the two parts once, then add and subtract: two values for about the price of one.";
    "Real pairs run out", Pairs, Exact, At(Step::Pad),
    "Each part is a half-size polynomial in $x²$, so we would like to repeat the trick at the squared points. But real squares are all positive, so they hold no ± pairs. For that we need numbers with negative squares.";
    "Complex numbers in polar form", Steps, Polar, In(A, 0, SquareRoots),
    "A complex number is a length and an angle, written $1∠π/4$ (angles in radians). Multiplying multiplies the lengths and adds the angles. So on the circle of length 1, squaring just doubles the angle.";
    "Roots of unity", Steps, Exact, In(A, 0, SquareRoots),
    "Let $ω$ be an eighth of a turn. Its powers are 8 evenly spaced points. Opposite points (same letter) share a square. The 4 squares are the powers of $i$, a quarter turn, so they pair up again. These pairs never run out.";
    "The split", Steps, Exact, In(A, 0, Split),
    "Now the algorithm. Deal the coefficients of $A$ into two piles, even and odd. Each pile is a polynomial of half the size, needed at only the 4 squared points. The tree above shows the two new calls.";
    "The base case", Steps, Exact, In(A, 3, Base),
    "Each half is split the same way: $A_eee$ is the even half of the even half of the even half. It is a constant, so its value is free. In the tree, [square brackets] hold coefficients and ⟨angle brackets⟩ hold values.";
    "The butterfly", Steps, Exact, In(A, 1, Butterfly(1)),
    "On the way back up, two halves are combined. Multiply the odd half's value by the point $x$, called the twiddle. Add that to the even half's value to get the value at $x$; subtract it to get the value at $−x$.";
    "All the butterflies", Network, Exact, In(A, 0, Return),
    "Here is the whole transform of $A$. The coefficients enter on the left, in the order that the splits dealt them, and values leave on the right. Each crossing is one butterfly: 3 levels of 4 are all the arithmetic there is.";
    "Why n log n", Work, Exact, In(A, 0, Return),
    "$T(n)$ counts the butterflies: $n/2$ per level, and $log₂n$ levels, as often as $n$ can be halved. For a million points that is 20 levels: ten million multiplications, where point by point takes a million million.";
    "Multiplying values", Steps, Exact, At(Step::Pointwise(2)),
    "$B$ has been through the same transform. Now comes the easy part that it was all for: one multiplication at each of the 8 points gives the values of $C$. It remains to turn those back into coefficients.";
    "The transform as a matrix", Evaluation, Exact, In(A, 0, Return),
    "To see the way back, write the transform as a table, $M(ω)$. Row $k$ holds the powers of the point $ωᵏ$, so that row times the coefficients is the value $A(ωᵏ)$. Going back means undoing this matrix.";
    "Why the inverse works", Inversion, Exact, In(Inverse, 0, Split),
    "Try $M(ω⁻¹)$, the same table with the points going round the other way. Each entry of the product is a sum of 8 arrows. They cancel, except on the diagonal, where they all point the same way. Press ↑ to see that.";
    "The inverse", Steps, Exact, At(Step::Scale),
    "So going back needs no new algorithm. Take the values of $C$ as the coefficients of a polynomial $V$, and run the same FFT with $ω⁻¹$. Out come the coefficients of $C$, each 8 times too large. Divide by 8.";
    "The result", Steps, Exact, At(Step::Result),
    "That is the product, the same as schoolbook multiplication gives. You have seen the whole FFT. Now press Enter and then Home to walk through every step, a for a quiz, or e to try polynomials of your own.";
};

impl Stop {
    fn step(&self, n: usize) -> Step {
        match self.place {
            At(step) => step,
            In(transform, depth, stage) => Step::Fft(transform, Call::at(n, depth, 0), stage),
        }
    }

    pub(super) fn visit(&self, walk: &mut Walk) {
        walk.set_order(Order::DepthFirst);
        walk.pause_at(walk.timeline().position(self.step(walk.trace.size())));
        walk.show(self.page.view(), Some(self.page));
        walk.code_toggled = false;
        walk.settings.notation = Some(self.notation);
    }

    /// Whether the user is still here, or has wandered off.
    pub(crate) fn is_showing(&self, walk: &Walk) -> bool {
        walk.page() == self.page && walk.step() == self.step(walk.trace.size())
    }
}
