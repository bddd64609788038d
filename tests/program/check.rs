use serde_json::{Value, json};

use crate::common::run;

#[test]
fn every_sampled_answer_gets_its_verdict_and_cause() {
    for row in serde_json::from_str::<Vec<Value>>(include_str!("../cases/answers.json")).unwrap() {
        let operands = row["args"].as_array().unwrap().iter().map(|argument| argument.as_str().unwrap());
        let arguments: Vec<&str> =
            ["check"].into_iter().chain(operands).chain(["--got", row["got"].as_str().unwrap()]).collect();
        let checked = run(&[&arguments[..], &["--format", "json"]].concat());
        let report = checked.json();
        assert_eq!(
            (&report["verdict"], checked.status),
            (&row["verdict"], i32::from(row["verdict"] == "wrong")),
            "{row}"
        );
        let causes = report["causes"].as_array().unwrap();
        assert!(
            if row["cause"].is_null() { causes.is_empty() } else { causes.contains(&row["cause"]) },
            "{row}: {report}"
        );
        if let Some(slip) = row.get("slip") {
            assert_eq!((&report["slip"]["path"], &report["slip"]["index"]), (&slip["path"], &slip["index"]));
        }
        let text = run(&arguments).out;
        assert!(
            text.starts_with(row["verdict"].as_str().unwrap())
                && text.contains(row["cause"].as_str().unwrap_or("")),
            "{text}"
        );
    }
}

#[test]
fn a_convention_fails_only_when_strict() {
    let arguments = ["check", "1 2 3 4", "--got", "[10.+0.j -2.+2.j -2.+0.j -2.-2.j]", "--strict"];
    assert_eq!((run(&arguments[..4]).status, run(&arguments).status), (0, 1));
    assert!(run(&arguments).out.contains("numpy"));
}

#[test]
fn a_slip_is_reported_with_the_value_that_was_written() {
    // A_odd is 2 + 4y, and its value at −1 was taken as 2, not −2.
    insta::assert_snapshot!(
        run(&[
            "check",
            "1 2 3 4 0 0 0 0",
            "--got",
            "10, -0.414+7.243i, -2+2i, 2.414+1.243i, -2, 2.414-1.243i, -2-2i, -0.414-7.243i"
        ])
        .out
    );
}

#[test]
fn more_padding_than_the_least_is_allowed() {
    assert_eq!(
        run(&["check", "1 2", "--got", "3 1+2i -1 1-2i", "--format", "json"]).json(),
        json!({"verdict": "correct", "causes": []})
    );
}

#[cfg(unix)]
#[test]
fn another_root_mod_p_is_a_convention_and_is_named() {
    // The transform of x is the powers of the root, here of 8.
    let arguments = ["check", "0 1 0 0 0 0 0 0", "--mod", "17", "--got", "1 8 13 2 16 9 4 15"];
    let report = run(&arguments);
    assert!(report.status == 0 && report.out.contains("other-root") && report.out.contains("--root 8."));
    assert!(run(&[&arguments[..], &["--root", "8"]].concat()).out.starts_with("correct"));
}

#[test]
fn rounded_values_may_come_back_as_whole_numbers() {
    let values = "36 -4-9.657i -4-4i -4-1.657i -4 -4+1.657i -4+4i -4+9.657i";
    assert_eq!(run(&["check", "--inverse", values, "--got", "1 2 3 4 5 6 7 8"]).status, 0);
    assert_eq!(run(&["check", "--inverse", values, "--got", "1 1 3 4 5 6 7 8"]).status, 1);
}

#[test]
fn a_short_answer_is_not_called_a_slip() {
    let report = run(&["check", "1 2 3 4", "--sign", "minus", "--got", "10 -2+2i -2"]).out;
    assert!(report.contains("rfft") && !report.contains("one-slip"), "{report}");
}
