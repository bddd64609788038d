use std::io::Read;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::common::{PROGRAM, run, run_with_input, scratch};

#[track_caller]
fn prints(arguments: &[&str], expected: &str) {
    let run = run(arguments);
    assert_eq!((run.status, run.out.trim_end()), (0, expected), "{}", run.err);
}

#[track_caller]
fn refuses(arguments: &[&str], must_say: &str) {
    let run = run(arguments);
    assert!(run.status == 2 && run.out.is_empty() && run.err.contains(must_say), "{run:?}");
}

fn pairs(value: &Value) -> Vec<[f64; 2]> {
    serde_json::from_value(value.clone()).unwrap()
}

#[test]
fn the_textbook_exercises_come_out_as_printed() {
    for row in serde_json::from_str::<Vec<Value>>(include_str!("../cases/worked.json")).unwrap() {
        let text = |key: &str| row[key].to_string().replace('"', "");
        if row.get("product").is_some() {
            prints(
                &["multiply", &text("a"), &text("b")],
                &text("product").replace(',', " ").replace(['[', ']'], ""),
            );
            let trace = run(&["trace", &text("a"), &text("b"), "--format", "jsonl"]).out;
            let scale: Value = serde_json::from_str(trace.lines().nth_back(1).unwrap()).unwrap();
            for (watched, expected) in
                pairs(&scale["coefficients"]).iter().zip(row["product"].as_array().unwrap())
            {
                assert_eq!(*watched, [expected.as_f64().unwrap(), 0.0]);
            }
        } else if row.get("mod").is_some() {
            let got = run(&[
                "fft",
                &text("input"),
                "--mod",
                &text("mod"),
                "--root",
                &text("root"),
                "--format",
                "json",
            ]);
            assert_eq!(got.json()["values"], row["residues"]);
        } else {
            let got = pairs(
                &run(&["fft", &text("input"), "--sign", &text("sign"), "--format", "json"]).json()["values"],
            );
            let expected = pairs(&row["values"]);
            assert_eq!(got.len(), expected.len());
            assert!(
                got.concat()
                    .iter()
                    .zip(expected.concat())
                    .all(|(got, expected)| (got - expected).abs() < 1e-8),
                "{row}"
            );
        }
    }
}

#[test]
fn products_are_exact_and_in_the_form_that_was_typed() {
    prints(&["multiply", "0.1 0.2", "0.3"], "0.03 0.06");
    prints(&["multiply", "1/3 1/2", "1/2"], "1/6 1/4");
    prints(&["multiply", "t + i", "t - 2i"], "2 - (i)t + t^2");
    prints(&["multiply", "x + 1", "x - 1", "--highest-first"], "x^2 - 1");
    prints(&["multiply", "1 2", "1 0 3", "--highest-first"], "1 2 3 6");
    prints(&["multiply", "0", "1 2"], "0");
    prints(&["multiply", "1/3", "1", "--numbers", "decimal"], "0.333333333333333");
    assert_eq!(
        run(&["multiply", "99999999999 1", "99999999999", "--format", "json"]).json(),
        json!({"coefficients": ["9999999999800000000001", "99999999999"]})
    );
}

#[test]
fn an_operand_may_start_with_a_minus_wherever_the_flags_are() {
    prints(&["multiply", "-x+1", "-1 2", "--format", "list"], "-1 3 -2");
    prints(&["--sign", "minus", "fft", "--inverse", "-2 -i"], "-1-i/2 -1+i/2");
    prints(&["fft", "--mod", "17", "--root", "-4", "-1 0 0 0"], "16 16 16 16");
}

#[test]
fn a_transform_reads_back_through_its_inverse() {
    for flags in [
        &[][..],
        &["--sign", "minus"],
        &["--numbers", "exact", "--size", "32"],
        &["--mod", "97"],
        &["--highest-first"],
    ] {
        let values = run(&[&["fft", "3 1 4 1 5 9 2 6"], flags].concat()).out;
        let back = run_with_input(&[&["fft", "-", "--inverse"], flags].concat(), values.as_bytes()).out;
        assert_eq!(back.trim_end().trim_end_matches(" 0"), "3 1 4 1 5 9 2 6");
    }
}

#[test]
fn large_transforms_print_no_noise() {
    prints(&["fft", &"0.1 ".repeat(256)], &format!("25.6{}", " 0".repeat(255)));
}

#[test]
fn what_was_done_to_the_input_is_noted() {
    assert!(run(&["fft", "1 2 3"]).err.contains("from length 3 to 4"));
    assert!(run(&["fft", "pi 1", "--numbers", "exact"]).err.contains("irrational"));
    let cyclic = run(&["multiply", "1 2 3 4", "5 -1 2", "--size", "4"]);
    assert!(cyclic.out == "7 17 15 21\n" && cyclic.err.contains("cyclic"));
    assert_eq!(run(&["fft", "1 2 3 4"]).err, "");
}

#[test]
fn the_root_that_is_found_is_sympys() {
    // From sympy.discrete.transforms.ntt. Mod 41 and 7681 a smaller base gives another root.
    prints(&["fft", "1 2 3 4", "--mod", "41"], "10 16 39 21");
    prints(&["fft", "1 2 3 4", "--mod", "7681"], "10 913 7679 6764");
    prints(&["fft", "1 2 3 4", "--mod", "998244353"], "10 173167434 998244351 825076915");
}

#[test]
fn any_modulus_multiplies_but_a_transform_needs_a_suitable_prime() {
    prints(&["multiply", "7 8", "9 1/7", "--mod", "10"], "3 3 4");
    prints(&["multiply", "1 2", "3 4", "--mod", "17", "--root", "4"], "3 10 8");
    prints(&["fft", "1 1", "--mod", "9223372036854775783"], "2 0");
    refuses(
        &["fft", "1 2 3 4", "--mod", "15"],
        "15 is not prime, and a transform needs a prime modulus; --mod 17 works",
    );
    refuses(&["fft", "1 2 3 4", "--mod", "7"], "n = 4 does not divide 7 − 1");
    refuses(
        &["fft", "1 2 3 4", "--mod", "17", "--root", "2"],
        "has order 8 mod 17, but n = 4 needs order 4; --root 13 works",
    );
    refuses(&["fft", "1 2", "--mod", "18446744073709551557"], "below 2^63");
    refuses(&["multiply", "1/2", "1", "--mod", "10"], "shares a factor");
    refuses(&["fft", "i 1", "--mod", "17"], "only integers and fractions");
}

#[test]
fn bad_input_and_usage_name_their_cause() {
    refuses(&["multiply", "1", "x^"], "B, line 1, column 2");
    refuses(&["multiply", "x", "t"], "A is in x but B is in t");
    refuses(&["multiply", "@no such file", "1"], "cannot read A (no such file)");
    refuses(&["multiply", "-", "-"], "only one operand");
    refuses(&["--sign", "plus", "mutliply", "1", "2"], "did you mean \"multiply\"");
    refuses(&["fft", "1 2", "--size", "0"], "such as 8");
    refuses(&["fft", "1 2", "--root", "3"], "--root needs --mod");
    refuses(&["fft", "1e400 1", "--format", "json"], "range of 64-bit floats");
    refuses(&["trace", "x^70000"], "limit of 65,536");
    refuses(&["trace", "x^40000", "x^40000"], "limit of 65,536");
    refuses(&["1 2", "--step", "99"], "has 8 steps");
    refuses(&["1 2", "3"], "fft-explorer trace");
    assert!(!run(&["fft", "1", "--size", "\u{1b}]0;x\u{7}"]).err.contains(['\u{1b}', '\u{7}']));
}

#[test]
fn a_saved_spreadsheet_is_read_and_its_title_mentioned() {
    let bytes: Vec<u8> =
        "\u{feff}Übung 3\r\nre;im\r\n1,5;2\r\n3;-4\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let run = run(&["multiply", &format!("@{}", scratch("sheet.csv", &bytes)), "2"]);
    assert!(run.out == "3+4i 6-8i\n" && run.err.contains("skipped line 1: Übung 3"), "{run:?}");
}

#[test]
fn the_jsonl_trace_has_one_line_per_step() {
    let out = run(&["trace", "--example", "default", "--format", "jsonl"]).out;
    let lines: Vec<Value> = out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(out.starts_with(r#"{"event":"start","version":1,"#) && lines.len() == 135);
    assert!((1..135).all(|step| lines[step]["step"] == step));
    let butterfly = json!({"step": 19, "event": "butterfly", "transform": "a", "size": 4, "path": "e", "j": 1, "even": [1.0, 0.0],
        "odd": [3.0, 0.0], "twiddle": [0.0, 1.0], "product": [0.0, 3.0], "top": [1.0, 3.0], "bottom": [1.0, -3.0]});
    assert_eq!(lines[19], butterfly);
    insta::assert_snapshot!("jsonl_version_1", run(&["trace", "1 2", "3", "--format", "jsonl"]).out);
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    for arguments in [
        &["trace", "x^500", "x^500"][..],
        &["trace", "x^999", "--format", "jsonl"],
        &["fft", "x^99999"],
        &["completions", "zsh"],
        &["man"],
        &["--help"],
        &["quiz"],
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut child = Command::new(PROGRAM)
            .args(arguments)
            .stdin(Stdio::null())
            .stdout(writer)
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let mut complaints = String::new();
        child.stderr.take().unwrap().read_to_string(&mut complaints).unwrap();
        assert!(
            child.wait().unwrap().success() && complaints.lines().all(|line| line.starts_with("note")),
            "{arguments:?}: {complaints}"
        );
    }
}

#[test]
fn help_completions_and_the_manual_page_cover_the_commands() {
    for arguments in [&["--help"][..], &["completions", "bash"], &["man"]] {
        let out = run(arguments).out;
        assert!(["multiply", "worksheet", "highest"].iter().all(|word| out.contains(word)), "{arguments:?}");
    }
}

#[test]
fn keep_zeros_gives_the_length_of_a_convolution() {
    for (arguments, expected) in [
        (&["0 0", "0 0 0"][..], "0 0 0 0\n"),
        (&["1 2", "3 5", "--mod", "10"], "3 1 0\n"),
        (&["1 + x", "1 - x", "--size", "4"], "1 0 -1 0\n"),
        (&["1 1", "1 -1", "--size", "2"], "0 0\n"),
        (&["0 1 2", "0 3", "--highest-first"], "0 0 3 6\n"),
        (&["1 2 0", "3 0", "--mod", "17", "--root", "16"], "3 6 0 0\n"),
        (&["2 0", "3", "--format", "json"], "{\"coefficients\":[\"6\",\"0\"]}\n"),
    ] {
        assert_eq!(run(&[&["multiply", "--keep-zeros"], arguments].concat()).out, expected, "{arguments:?}");
    }
}
