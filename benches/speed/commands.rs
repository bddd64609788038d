//! Whole commands, from files to output.

use std::io::Read;
use std::process::{Command, Stdio};
use std::time::Duration;

use crate::engine::polynomial;
use crate::{PROGRAM, compare, integers, peak_memory, saved, time};

const FLINT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/speed/flint_product.py");

pub fn run() {
    against_flint();
    growth();
}

pub fn output(program: &str, arguments: &[&str]) -> Option<Vec<u8>> {
    let output = Command::new(program).args(arguments).output().ok()?;
    output.status.success().then_some(output.stdout)
}

pub fn quietly(program: &str, arguments: &[&str]) -> Duration {
    time(|| {
        assert!(
            Command::new(program)
                .args(arguments)
                .stdout(Stdio::null())
                .stderr(Stdio::null())
                .status()
                .unwrap()
                .success()
        )
    })
}

fn against_flint() {
    let [a, b] = [1, 2].map(|seed| integers(seed, 1 << 19, 30));
    let [a_path, b_path] = [saved("a.txt", &a), saved("b.txt", &b)];
    let (ours, theirs) =
        (["multiply", &format!("@{a_path}"), &format!("@{b_path}")], [FLINT, &a_path, &b_path]);
    let Some(expected) = output("python3", &theirs) else {
        return println!("the comparisons with FLINT need: pip install python-flint");
    };
    assert!(output(PROGRAM, &ours) == Some(expected), "the product differs from FLINT's");

    let [a, b] = [a, b].map(|values| polynomial(&values));
    let in_flint = || {
        let seconds = output("python3", &[FLINT, &a_path, &b_path, "--timed"]).unwrap();
        Duration::from_secs_f64(String::from_utf8(seconds).unwrap().trim().parse().unwrap())
    };
    compare(
        "exact product / FLINT, 2^19 terms of 30 bits",
        0.5,
        7,
        || time(|| fft_explorer::multiply(&a, &b).unwrap()),
        in_flint,
    );
    compare(
        "multiply, files to output / python-flint script",
        1.0 / 3.0,
        7,
        || quietly(PROGRAM, &ours),
        || quietly("python3", &theirs),
    );
}

/// From 2²⁰ to 2²² points, n log n grows 4.4 times and n grows 4 times.
fn growth() {
    for (command, operands, share) in [("fft", 1, 1), ("multiply", 2, 2)] {
        let [small, large] = [20, 22].map(|levels| {
            format!("@{}", saved(&format!("{levels}.txt"), &integers(1, (1 << levels) / share, 20)))
        });
        let [small, large] =
            [&small, &large].map(|path| [vec![command], vec![path.as_str(); operands]].concat());
        compare(
            &format!("{command} at 2^22 / 2^20 points, time"),
            4.4 * 1.25,
            3,
            || quietly(PROGRAM, &large),
            || quietly(PROGRAM, &small),
        );
        if let Some((small, large)) = memory(&small).zip(memory(&large)) {
            println!(
                "{:<52} {:5.2}x  {large:.0} MiB / {small:.0} MiB",
                format!("{command} at 2^22 / 2^20 points, memory"),
                large / small
            );
        }
    }
}

/// Read once the output starts, when all the computing is done and the full pipe holds the process.
fn memory(arguments: &[&str]) -> Option<f64> {
    let mut child =
        Command::new(PROGRAM).args(arguments).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let mut pipe = child.stdout.take().unwrap();
    pipe.read_exact(&mut [0]).unwrap();
    let peak = peak_memory(child.id());
    drop(pipe);
    child.wait().unwrap();
    peak
}
