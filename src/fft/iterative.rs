//! The same butterflies in place, a stage at a time: decimation in time, as in CLRS 30.3.

use super::{Call, Event, Observer, Roots, Scalar, reverse_in_place};

pub(super) fn fft<S: Scalar>(a: &mut [S], omega: &Roots<S>, observer: &mut impl Observer<S>) {
    let n = a.len();
    reverse_in_place(a);
    observer.observe(Call::top(n), Event::Reorder);

    for depth in (0..n.ilog2() as usize).rev() {
        let m = n >> depth;
        for (index, block) in a.chunks_exact_mut(m).enumerate() {
            let call = Call::at(n, depth, index);
            for (j, twiddle) in omega.twiddles(call).iter().enumerate() {
                let (even, odd) = (&block[j], &block[j + m / 2]);
                let product = &twiddle.times(odd);
                let (top, bottom) = (even.plus(product), even.minus(product));
                observer.observe(
                    call,
                    Event::Butterfly { j, even, odd, twiddle, product, top: &top, bottom: &bottom },
                );
                (block[j], block[j + m / 2]) = (top, bottom);
            }
        }
    }
}
