//! The one recursive radix-2 FFT, generic over its scalar and its observer.
//!
//! `fft(a, ω)[k]` is Σ a\[j\]·ω^(jk): unscaled, in natural order. The inverse is
//! the same function with ω⁻¹, then a division by n.
//!
//! ```
//! use fft_explorer::fft::{Call, Event, Observer, Roots, fft};
//! use fft_explorer::{Complex64, Sign};
//!
//! struct Butterflies(usize);
//!
//! impl<S> Observer<S> for Butterflies {
//!     fn observe(&mut self, _: Call, event: Event<'_, S>) {
//!         if let Event::Butterfly { .. } = event {
//!             self.0 += 1;
//!         }
//!     }
//! }
//!
//! let a = [1.0, 2.0, 3.0, 4.0].map(Complex64::from);
//! let mut seen = Butterflies(0);
//! let values = fft(&a, &Roots::complex(4, Sign::Plus)?, &mut seen)?;
//! assert_eq!(values[1], Complex64::new(-2.0, -2.0));
//! assert_eq!(seen.0, 4);
//! # Ok::<(), fft_explorer::Error>(())
//! ```

mod call;
mod roots;
mod scalar;

pub use call::Call;
pub(crate) use call::{Half, reverse_bits};
pub use roots::Roots;
pub use scalar::Scalar;

use crate::error::Error;

/// What the FFT has just done inside one call.
#[derive(Debug)]
#[non_exhaustive]
pub enum Event<'a, S> {
    /// A call of size 1 gave back its one coefficient.
    Base,
    /// The coefficients were parted into even and odd.
    Split,
    /// The call's n points were squared to the n/2 points of the next level.
    SquareRoots,
    /// Two values were made from one value of each half.
    #[non_exhaustive]
    Butterfly {
        /// Which butterfly of the call, from 0 to n/2 − 1.
        j: usize,
        /// s\[j\], from the even half.
        even: &'a S,
        /// t\[j\], from the odd half.
        odd: &'a S,
        /// ω^j.
        twiddle: &'a S,
        /// ω^j·t\[j\].
        product: &'a S,
        /// Output j: the sum.
        top: &'a S,
        /// Output j + n/2: the difference.
        bottom: &'a S,
    },
    /// A call of size 2 or more finished.
    #[non_exhaustive]
    Return {
        /// The call's outputs.
        values: &'a [S],
    },
}

/// Watches a transform as it runs. `()` watches nothing and costs nothing.
pub trait Observer<S> {
    /// Called once per event, in the order that the recursion runs.
    fn observe(&mut self, call: Call, event: Event<'_, S>);
}

impl<S> Observer<S> for () {
    fn observe(&mut self, _: Call, _: Event<'_, S>) {}
}

/// The values of the polynomial with coefficients `a` at ω⁰, ω¹, …, ω^(n−1).
///
/// # Errors
/// If the length of `a` is not the order of ω.
pub fn fft<S: Scalar>(a: &[S], omega: &Roots<S>, observer: &mut impl Observer<S>) -> Result<Vec<S>, Error> {
    if a.len() != omega.order() {
        return Err(Error::LengthMismatch { input: a.len(), roots: omega.order() });
    }
    let mut r = dealt(a);
    recurse(&mut r, omega, Call::top(a.len()), observer);
    Ok(r)
}

/// Turns a call's coefficients into its values, in place. They arrive already
/// dealt out, even half first, so the split moves nothing.
#[inline(always)]
fn recurse<S: Scalar>(r: &mut [S], omega: &Roots<S>, call: Call, observer: &mut impl Observer<S>) {
    if r.len() == 1 {
        observer.observe(call, Event::Base)
    } else {
        split_and_combine(r, omega, call, observer)
    }
}

fn split_and_combine<S: Scalar>(r: &mut [S], omega: &Roots<S>, call: Call, observer: &mut impl Observer<S>) {
    let (s, t) = r.split_at_mut(r.len() / 2);
    observer.observe(call, Event::Split);
    observer.observe(call, Event::SquareRoots);

    recurse(s, omega, call.half(Half::Even), observer);
    recurse(t, omega, call.half(Half::Odd), observer);

    for (j, ((even, odd), twiddle)) in s.iter_mut().zip(t).zip(omega.twiddles(call)).enumerate() {
        let product = &twiddle.times(odd);
        let (top, bottom) = (even.plus(product), even.minus(product));
        observer
            .observe(call, Event::Butterfly { j, even, odd, twiddle, product, top: &top, bottom: &bottom });
        (*even, *odd) = (top, bottom);
    }
    observer.observe(call, Event::Return { values: r });
}

/// The coefficients where all the even/odd splits will leave them: in bit-reversed order.
///
/// Moving them once, in small tiles that stay in the cache, halves the time at large n.
fn dealt<S: Clone>(a: &[S]) -> Vec<S> {
    let bits = a.len().trailing_zeros() as usize;
    let tile_bits = (bits / 2).min(5);
    let offsets: Vec<usize> = (0..1 << tile_bits).map(|low| reverse_bits(low, bits)).collect();
    let mut r = a.to_vec();
    for middle in 0..a.len() >> (2 * tile_bits) {
        for high in 0..1 << tile_bits {
            let start = high << (bits - tile_bits) | middle << tile_bits;
            let source = reverse_bits(start, bits);
            r[start..]
                .iter_mut()
                .zip(&offsets)
                .for_each(|(place, offset)| *place = a[source | offset].clone());
        }
    }
    r
}
