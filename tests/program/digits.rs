//! Values at the edges of floats, in the formats that hold floats and in handouts.

use crate::common::run;

#[test]
fn json_holds_the_nearest_float_when_terms_cancel() {
    // 1/(√2 + 1)^50, from mpmath.
    let printed = run(&["fft", "(sqrt(2)-1)^50", "--format", "json"]);
    assert_eq!(printed.out, "{\"values\":[[7.264667356934824e-20,0.0]]}\n");
}

#[test]
fn json_refuses_a_value_that_would_underflow() {
    for arguments in [
        &["fft", "1, 1-1e-400", "--format", "json"][..],
        &["trace", "1e-200", "1e-200", "--format", "jsonl"],
        &["trace", "1e-200+x^40", "1e-200+x^40", "--format", "jsonl"],
    ] {
        let refused = run(arguments);
        assert!(refused.status == 2 && refused.err.contains("range of 64-bit floats"), "{arguments:?}");
    }
}

#[test]
fn a_handout_of_rounded_input_has_no_surds() {
    let values = "20, -5.828-j2.414, 0, -0.172-j0.414, 0, -0.172+j0.414, 0, -5.828+j2.414";
    for notation in ["exact", "polar"] {
        let handout = run(&["trace", values, "--inverse", "--sign", "minus", "--numbers", notation]);
        assert!(handout.out.contains("≈") && !handout.out.contains('√'), "{}", handout.out);
    }
}
