//! Speed as ratios, both sides of each measured in the same run.
//!
//! `cargo bench` runs everything; `cargo bench -- screen` runs one group, and `key` only its first row.
//! Each ratio compares two medians whose samples are taken in turn, so a
//! machine that slows down slows both.
#![allow(clippy::unwrap_used)]

mod commands;
mod engine;
mod fractions;
mod marks;
#[cfg(unix)]
mod screen;

use std::path::PathBuf;
use std::time::{Duration, Instant};

const PROGRAM: &str = env!("CARGO_BIN_EXE_fft-explorer");

fn main() {
    let wanted: Vec<String> =
        std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    let runs = |group: &str| wanted.is_empty() || wanted.iter().any(|name| name == group);
    #[cfg(unix)]
    if wanted == ["bare"] {
        return screen::bare_program();
    }
    // `cargo test --all-targets` runs this too, without the flag and without optimisation.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    if runs("engine") {
        engine::run();
    }
    #[cfg(unix)]
    if runs("screen") || runs("key") {
        screen::against_bare();
    }
    #[cfg(unix)]
    if runs("screen") {
        screen::large_against_small();
    }
    if runs("commands") {
        commands::run();
    }
    if runs("marks") {
        marks::run();
    }
    if runs("fractions") {
        fractions::run();
    }
}

fn time<T>(work: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    let result = std::hint::black_box(work());
    let elapsed = start.elapsed();
    drop(result);
    elapsed
}

/// Prints the median of `ours` over the median of `reference`.
fn compare(
    name: &str,
    target: f64,
    samples: usize,
    mut ours: impl FnMut() -> Duration,
    mut reference: impl FnMut() -> Duration,
) {
    let (mut our_times, mut reference_times): (Vec<_>, Vec<_>) =
        (0..samples).map(|_| (ours(), reference())).unzip();
    let [ours, reference] = [&mut our_times, &mut reference_times].map(|times| {
        times.sort();
        times[samples / 2].as_secs_f64() * 1e3
    });
    let verdict = if ours / reference <= target { "met" } else { "MISSED" };
    println!(
        "{name:<52} {:5.2}x  (at most {target:.2}x: {verdict})  {ours:.2} ms / {reference:.2} ms",
        ours / reference
    );
}

fn integers(seed: u64, len: usize, bits: u32) -> Vec<i64> {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..len).map(|_| random.i64(1..1 << bits)).collect()
}

fn joined(values: &[impl ToString]) -> String {
    values.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

/// Saves a list, and returns its path.
fn saved(name: &str, values: &[impl ToString]) -> String {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, joined(values)).unwrap();
    path.to_str().unwrap().to_owned()
}

/// The most memory that a running process has held, in MiB. Linux only.
fn peak_memory(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes: f64 = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?
        .split_whitespace()
        .next()?
        .parse()
        .ok()?;
    Some(kibibytes / 1024.0)
}
