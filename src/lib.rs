//! The engine of fft-explorer: polynomials, their exact product, and an FFT that can be watched.

mod error;
pub mod fft;
mod limits;
mod number;
mod parse;
mod poly;
mod problem;
#[cfg(test)]
mod testing;
pub mod trace;

pub use error::Error;
pub use num_complex::Complex64;
pub use number::{Number, Sign};
pub use parse::{ParseError, parse};
pub use poly::{Polynomial, multiply};
