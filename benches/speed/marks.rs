//! `mark` on a thousand students, no two of whom hand in the same.

use std::time::Duration;

use crate::commands::quietly;
use crate::{PROGRAM, compare, integers, joined, saved};

const STUDENTS: u64 = 1000;

pub fn run() {
    let list = |seed: u64, len: usize| joined(&integers(seed, len, 5));
    let class = |header: &str, row: &dyn Fn(u64) -> String| {
        let rows: Vec<String> = (0..STUDENTS).map(row).collect();
        format!("@{}", saved("class.csv", &[format!("{header}\n{}\n", rows.join("\n"))]))
    };
    let measure = |name: &str, table: String| {
        let arguments = ["mark", "--example", "default", "--answers", &table];
        compare(name, 1.0, 5, || quietly(PROGRAM, &arguments), || Duration::from_secs(1));
    };
    measure("mark 1,000 wrong answers, n = 8 / one second", class("answer", &|seed| list(seed, 6)));
    let own = |seed| format!("{},{},{}", list(3 * seed, 4), list(3 * seed + 1, 3), list(3 * seed + 2, 6));
    measure("mark 1,000 own problems, n = 8 / one second", class("a,b,answer", &own));
    let worked = |seed| format!("{},{}", own(seed), list(seed, 8));
    measure("the same with a row of working / one second", class("a,b,answer,A", &worked));
}
