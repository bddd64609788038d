//! A place in the recursion tree.

/// Which of its parent's coefficients a call received.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Half {
    Even,
    Odd,
}

/// One call of the recursion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Call {
    /// The index of the call's first coefficient in the top call's input.
    first: u32,
    depth: u16,
    /// log₂ of the call's size.
    height: u16,
}

impl Call {
    pub(crate) fn top(n: usize) -> Self {
        Self::at(n, 0, 0)
    }

    /// The call that is `index`-th from the left at `depth`, in a transform of size `n`.
    pub(crate) fn at(n: usize, depth: usize, index: usize) -> Self {
        let height = n.trailing_zeros() as u16 - depth as u16;
        Self { first: reverse_bits(index, depth) as u32, depth: depth as u16, height }
    }

    /// How many coefficients the call receives and values it returns.
    #[inline]
    pub fn size(self) -> usize {
        1 << self.height
    }

    /// How many calls lie above this one; 0 for the top call.
    #[inline]
    pub fn depth(self) -> usize {
        self.depth.into()
    }

    /// The turns from the top call: `"eo"` is the odd half of the even half.
    pub fn path(self) -> String {
        (0..self.depth).map(|turn| if self.first >> turn & 1 == 0 { 'e' } else { 'o' }).collect()
    }

    /// The call's place among those of its depth, from the left.
    pub(crate) fn index(self) -> usize {
        reverse_bits(self.first_coefficient(), self.depth())
    }

    /// The call that is `index`-th from the left at the same depth.
    pub(crate) fn sibling(self, index: usize) -> Self {
        Self { first: reverse_bits(index, self.depth()) as u32, ..self }
    }

    /// Where the call's `k`-th output stands among all those of its depth, as in the network.
    pub(crate) fn wire(self, k: usize) -> usize {
        self.index() * self.size() + k
    }

    #[inline]
    pub(crate) fn first_coefficient(self) -> usize {
        self.first as usize
    }

    /// Where the call's `k`-th coefficient stands in the top call's input.
    pub(crate) fn coefficient(self, k: usize) -> usize {
        self.first_coefficient() + (k << self.depth)
    }

    /// Only for a call of size 2 or more.
    #[inline]
    pub(crate) fn half(self, half: Half) -> Self {
        let first = self.first | u32::from(half == Half::Odd) << self.depth;
        Self { first, depth: self.depth + 1, height: self.height - 1 }
    }

    /// The call at `depth` on the way from the top to this one.
    pub(crate) fn ancestor(self, depth: usize) -> Self {
        let depth = (depth as u16).min(self.depth);
        Self { first: self.first & ((1 << depth) - 1), depth, height: self.height + self.depth - depth }
    }

    pub(crate) fn parent(self) -> Option<Self> {
        Some(self.ancestor(self.depth().checked_sub(1)?))
    }

    /// Which half of its parent this is; `None` at the top.
    pub(crate) fn side(self) -> Option<Half> {
        let turn = self.first >> self.depth.checked_sub(1)?;
        Some(if turn & 1 == 0 { Half::Even } else { Half::Odd })
    }
}

/// The lowest `bits` bits of `index`, in the opposite order.
#[inline]
pub(crate) fn reverse_bits(index: usize, bits: usize) -> usize {
    index.reverse_bits().checked_shr(usize::BITS - bits as u32).unwrap_or(0)
}
