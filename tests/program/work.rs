use serde_json::json;

use crate::common::{run, run_with_input, scratch};

const SLIP: &str = "A: 3, 1+2i, 1, 1-2i\nB: 7, 3+4i, -1, 3-4i\nanswer: 2.5 10.5 7.5 0.5\n";

#[test]
fn the_json_has_a_verdict_for_each_row() {
    let file = format!("@{}", scratch("working.txt", SLIP.as_bytes()));
    let checked = run(&["check", "1 2", "3 4", "--work", &file, "--format", "json"]);
    let rows = [("A", "wrong"), ("B", "right"), ("answer", "follows")]
        .map(|(name, verdict)| json!({"name": name, "verdict": verdict}));
    assert_eq!(checked.json(), json!({"verdict": "wrong", "causes": ["one-slip"], "rows": rows}));
    assert_eq!(checked.status, 1);
}

#[test]
fn the_status_tells_wrong_working_from_unreadable() {
    let status = |rows: &str, flags: &[&str]| {
        run_with_input(&[&["check", "1 2", "3 4", "--work", "-"], flags].concat(), rows.as_bytes()).status
    };
    assert_eq!(status("answer: 3 10 8", &[]), 0);
    assert_eq!(status("A: 3, 1-2i, -1, 1+2i", &[]), 0);
    assert_eq!(status("A: 3, 1-2i, -1, 1+2i", &["--strict"]), 1);
    assert_eq!(status("answer: 3 10 8", &["--highest-first"]), 0);
    assert_eq!(status("anwser: 3 10 8", &[]), 2);
    assert_eq!(status("answer: 3 10 8", &["--got", "3 10 8"]), 2);
}
