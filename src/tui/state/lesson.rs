//! The guided lesson: places in the default example's trace, each with a few sentences.

use super::pages::Page;
use super::walk::Walk;
use crate::fft::Call;
use crate::number::Notation;
use crate::trace::Stage::{Base, Butterfly, Return, Split, SquareRoots};
use crate::trace::Transform::{A, Inverse};
use crate::trace::{Order, Stage, Step, Transform};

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
    "To multiply polynomials as at school, you multiply every term by every term. Twice the terms is four times the work: line S. The FFT, line F, grows far more slowly. This lesson shows how, on the $A$ and $B$ at the top.";
    "Coefficients and values", Values, Exact, At(Step::Pad),
    "A polynomial can be given by its coefficients, or by its values at enough points. Values are easy to multiply: in the table, each $C(x)$ is just $A(x)·B(x)$. Six of them pin $C$ down; press ↓ to see five fail.";
    "The plan", Steps, Exact, At(Step::Pad),
    "So: evaluate $A$ and $B$, multiply the values, and go back to coefficients. Evaluating point by point would be as slow as before. But we may choose the points, and a good choice lets them share the work.";
    "Points in ± pairs", Symmetry, Exact, At(Step::Pad),
    "Choose them in pairs, $x$ and $−x$. The even powers of $A$ are the same at both, and the odd powers only change sign. So work out the two parts once, then add and subtract: two values for about the price of one.";
    "Real pairs run out", Pairs, Exact, At(Step::Pad),
    "Each part is a half-size polynomial in $x²$, so we would like to repeat the trick at the squared points. But real squares are all positive, so they hold no ± pairs. For that we need numbers with negative squares.";
    "Complex numbers in polar form", Steps, Polar, In(A, 0, SquareRoots),
    "A complex number is a length and an angle, written $1∠π/4$ (angles in radians). Multiplying multiplies the lengths and adds the angles. So on the circle of length 1, squaring just doubles the angle.";
    "Roots of unity", Steps, Exact, In(A, 0, SquareRoots),
    "Let $ω$ be one eighth of a turn. Its powers are 8 evenly spaced points, with $ω⁸ = 1$. Opposite points (same letter) share a square, and the 4 squares are evenly spaced again. These pairs never run out.";
    "The split", Steps, Exact, In(A, 0, Split),
    "Now the algorithm. Deal the coefficients of $A$ into two piles, even and odd. Each pile is a polynomial of half the size, needed at only the 4 squared points. The tree above shows the two new calls.";
    "The base case", Steps, Exact, In(A, 3, Base),
    "Each half is split the same way, down to single coefficients. A constant has the same value everywhere, so here the answer is free. In the tree, [square brackets] hold coefficients and ⟨angle brackets⟩ hold values.";
    "The butterfly", Steps, Exact, In(A, 1, Butterfly(1)),
    "On the way back up, two halves are combined. Multiply the odd half's value by the point $x$, called the twiddle. Add that to the even half's value to get the value at $x$; subtract it to get the value at $−x$.";
    "All the butterflies", Network, Exact, In(A, 0, Return),
    "Here is the whole transform of $A$: coefficients in on the left, values out on the right. Each crossing is one butterfly. There are 3 levels with 4 butterflies each, and that is all the arithmetic there is.";
    "Why n log n", Work, Exact, In(A, 0, Return),
    "Every level has $n/2$ butterflies, and there are as many levels as times that $n$ can be halved. For a million points that is 20 levels: ten million multiplications, where the slow way takes a million million.";
    "Multiplying values", Steps, Exact, At(Step::Pointwise(2)),
    "$B$ has been through the same transform. Now comes the easy part that it was all for: one multiplication at each of the 8 points gives the values of $C$. It remains to turn those back into coefficients.";
    "Why the inverse works", Inversion, Exact, In(Inverse, 0, Split),
    "Evaluating is multiplying by a matrix $M(ω)$ of powers of $ω$. Follow it with $M(ω⁻¹)$, and every entry is a sum of arrows that cancel, except on the diagonal, where they add up to 8. Move about with ↑ ↓ , and .";
    "The inverse", Steps, Exact, At(Step::Scale),
    "So going back needs no new algorithm. Run the same FFT on the values of $C$, with the roots going round the other way, and out come the coefficients, each 8 times too large. Divide by 8.";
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
        walk.notation = Some(self.notation);
    }

    /// Whether the user is still here, or has wandered off.
    pub(crate) fn is_showing(&self, walk: &Walk) -> bool {
        walk.page() == self.page && walk.step() == self.step(walk.trace.size())
    }
}
