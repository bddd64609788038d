use num_complex::Complex64;
use proptest::prelude::*;
use serde::Deserialize;

use super::*;
use crate::number::{Notation, Number, Numerals};
use crate::testing::{list, seeded};

fn values(text: &str) -> String {
    match parse(text) {
        Ok(polynomial) => list(polynomial.coefficients()).replace(", ", " "),
        Err(error) => format!("refused: {error}"),
    }
}

#[track_caller]
fn assert_all_read_as(expected: &str, texts: &[&str]) {
    let misread: Vec<_> =
        texts.iter().map(|text| (text, values(text))).filter(|(_, got)| got != expected).collect();
    assert!(misread.is_empty(), "expected {expected}: {misread:#?}");
}

#[derive(Deserialize)]
struct Typed {
    kind: String,
    text: String,
    coefficients: Option<Vec<[f64; 2]>>,
}

#[test]
fn every_sampled_kind_is_read_or_refused_with_its_cause() {
    for Typed { kind, text, coefficients } in
        serde_json::from_str::<Vec<Typed>>(include_str!("../../tests/cases/typed.json")).unwrap()
    {
        if let Some(expected) = coefficients {
            let read = parse(&text).unwrap_or_else(|error| panic!("{kind}: {error}"));
            assert_eq!(read.coefficients().len(), expected.len(), "{kind}");
            for (got, [re, im]) in read.coefficients().iter().zip(expected) {
                assert!((got.to_complex() - Complex64::new(re, im)).norm() < 1e-8, "{kind}: {got}");
            }
            continue;
        }
        let must_say = match kind.as_str() {
            "empty" => "nothing was given\n  type a polynomial such as",
            "lost superscript" => "did you mean x^2",
            "negative power" | "fractional power" => "powers are whole numbers from 0 up",
            "division by x" | "function" => "not a polynomial",
            "division by zero" => "division by zero",
            "two variables" => "both x and y",
            "open bracket" => "column 1: the bracket opened here",
            "dangling operator" => "a term is missing",
            "not a number" => "entry 2: nan",
            "missing entry" => "entry 2 is empty",
            "numpy left values out" => "shortened when it was printed",
            "ambiguous commas" => "1000 with a thousands comma, 1.000 with a decimal comma",
            "past the limit" => "limit of 4,194,304",
            other => panic!("no expectation for {other}"),
        };
        let message = parse(&text).unwrap_err().to_string();
        assert!(message.contains(must_say), "{kind}: {message}");
    }
}

#[test]
fn expressions_in_many_spellings() {
    assert_all_read_as(
        "1 -2 3",
        &[
            "3x^2 -2x +1",
            "3 x^2 – 2 x + 1",
            "3×x²—2⋅x+1",
            "3𝑥² − 2𝑥 + 1",
            "３ｘ＾２－２ｘ＋１",
            "3*x.^2 - 2.*x + 1;",
            "$3x^{2} - 2x + 1$",
            r"\[ p(x) = 3 \cdot x^{2} - 2\,x + 1 \]",
            r"\left(3x - 2\right) x + 1",
            "p[x_] := 3 x^2 - 2 x + 1",
            "f = @(x) 3*x.^2 - 2*x + 1",
            "lambda x: 3*x**2 - 2*x + 1",
            "A₁(x) = 1 - 2x + 3x².",
            "1 - 2x\n + 3x^2",
            "1 -\n2x + 3x^2",
            "Out[4]= 1 - 2 x + 3 x^2",
            "Polynomial(1 - 2*x + 3*x^2)",
            "sympy.Poly(3*x**2 - 2*x + 1, x, domain='QQ')",
            "3x*x - x - x + x^0",
            "My polynomial\n3x^2 - 2x + 1",
            "ans =\n \n3*x^2 - 2*x + 1\n",
            "\u{feff}3x^2\u{a0}-\u{200b}2x+1",
            "'3x^2-2x+1'",
            r"\begin{align} p(x) &= 3x^2 - 2x + 1 \end{align}",
        ],
    );
    assert_all_read_as(
        "1/2 -3/2",
        &[
            "0,5 - 1,5x",
            "½ - 3x/2",
            r"\dfrac{1}{2} - \tfrac{3}{2}x",
            "1//2 - 3//2*x",
            "5*^-1 - 15e-1x",
            "2^-1 - 1.5x",
        ],
    );
    assert_all_read_as("0 i", &["ix", "x*I", "1j*x", "sqrt(-1) x", "e^(i*pi/2)x", "(1∠90°)x", "w_4 x"]);
}

#[test]
fn lists_in_many_wrappers() {
    assert_all_read_as(
        "1 -2 3",
        &[
            "1 -2 3",
            "1, −2, 3",
            "1;-2;3;",
            "[1; -2; 3]",
            "[1 -2 3]'",
            "a = [1, -2, 3];",
            "x = [1 -2 3]",
            "⟨1 −2 3⟩",
            "<1, -2, 3>",
            "[[1, -2, 3]]",
            "np.array([1, -2, 3], dtype=np.int64)",
            "array([[ 1],\n [-2],\n [ 3]])",
            "Matrix([[1], [-2], [3]])",
            "vec![1.0, -2.0, 3.0]",
            "c(1, -2, 3)",
            "let a: Vec<i64> = vec![1, -2, 3];",
            "int a[] = {1, -2, 3};",
            "Float64[1.0, -2.0, 3.0]",
            "Complex{Int64}[1 + 0im, -2 + 0im, 3 + 0im]",
            "3-element Vector{Int64}:\n  1\n -2\n  3",
            "1×3 Matrix{Int64}:\n 1  -2  3",
            "[1]  1 -2\n[3]  3",
            "Poly([3, -2, 1], x)",
            "poly2sym([3 -2 1])",
            "Polynomial([ 1., -2.,  3.], domain=[-1,  1], window=[-1.,  1.], symbol='x')",
            r"\begin{bmatrix} 1 \\ -2 \\ 3 \end{bmatrix}",
            r"\left[\begin{matrix}1 & -2 & 3\end{matrix}\right]",
            ">>> np.fft.ifft(a)\narray([ 1., -2.,  3.])",
            "In[1]:= f[a]\n\nOut[1]= {1, -2, 3}",
            "Result: 1 -2 3",
            "X[0] = 1\nX[1] = -2\nX[2] = 3",
            "1: 1\n2: -2\n3: 3",
            "\"1\",\"-2\",\"3\"",
            "[np.int64(1), np.float64(-2.0), Fraction(6, 2)]",
            "1, -2,\n3",
            "{\"values\": [[1.0,0.0],[-2.0,0.0],[3.0,0.0]]}",
            "+1 -2 +3",
            "1\r-2\r3\r",
            "```\n1 -2 3\n```",
            " Columns 1 and 2:\n\n 1 -2\n\n Column 3:\n\n 3",
        ],
    );
}

#[test]
fn tables_as_spreadsheets_save_them() {
    assert_all_read_as(
        "1 -2 3",
        &[
            "a\n1\n-2\n3",
            "Degree 2\n1 -2 3",
            "Exercise 4\n\"\"\ncoefficient\n1\n-2\n3",
            "coefficient,comment\n1,fine\n-2,\n3,fine",
            "Exercise 4\n\ncoefficient\n1\n-2\n3",
            "Exported: 2024-01-05\n1\n-2\n3",
            "a0,a1,a2\n1,-2,3",
            "1,,\n-2,,\n,,\n3,,",
            ",1\n,-2\n,3",
            "index,value\n0,1\n1,-2\n2,3",
            ",value\n0,1\n1,-2\n2,3",
            "power;coefficient\n2;3\n0;1\n1;-2",
            "sep=;\n1;-2;3",
            "# made by savetxt\n1.0e+00\n-2.0e+00\n3.0e+00",
            "\"Polynomial A, degree 2\"\n\"1\"\n\"-2\"\n\"3\"",
        ],
    );
    assert_all_read_as(
        "3/2+2i -1/4-i",
        &[
            "re,im\n1.5,2\n-0.25,-1",
            "Im;Re\n2;1,5\n-1;-0,25",
            "real\timag\n1,5\t2\n-0,25\t-1",
            "k,re,im\n1,1.5,2\n2,-0.25,-1",
            "# re im\n1.5 2\n-0.25 -1",
            "\"re\",\"im\"\n\"1,5\",\"2\"\n\"-0,25\",\"-1\"",
            "1.5 +2i\n-0.25 -1i",
            "1.5 + 2 i\n-0.25 - 1 i",
            "[1.5 +2.j -0.25-1.j]",
            "(1.5, 2)\n(-0.25, -1)",
            "[Complex::new(1.5, 2.0), complex(-0.25, -1)]",
            "[{\"re\": 1.5, \"im\": 2}, {\"re\": -0.25, \"im\": -1}]",
            "1.5 + 2i\t-0.25 - i",
            "1.5 + i*2 -0.25 + i*-1",
        ],
    );
    assert_all_read_as("3/2 2 5/4", &["1,5\n2\n1,25", "1,5\t2\t1,25", "\"1,5\",2,\"1,25\""]);
    assert_all_read_as("2469/2 2", &["1.234,5; 2", "\"1,234.5\",\"2\"", "1\u{202f}234.5 2", "1_234.5 2"]);
}

#[test]
fn spacing_decides_between_a_list_and_a_sum() {
    assert_eq!(values("-10,1,-1,7"), "-10 1 -1 7");
    assert_eq!(
        [values("1 -2"), values("1 - 2"), values("1-2"), values("1 i -1 -i")],
        ["1 -2", "-1", "-1", "1 i -1 -i"]
    );
    assert_eq!(
        read("1 -2i", Context::default()).unwrap().notes,
        ["read 1 -2i as two entries; for one complex number write 1-2i"]
    );
}

#[test]
fn what_could_mean_several_things_is_refused() {
    for (text, must_say) in [
        ("1,2\n3,4", "re,im pairs"),
        ("1\n(2)\n3", "accountants"),
        ("re,im\n1,\n2,", "names 2 columns"),
        ("coefficient\nabout 1\n2", "about"),
        ("1\n\"\"\n3", "entry 2 is empty"),
        ("1\nN/A\n3", "entry 2: N/A"),
        ("1 2 3\n4 5 6", "one per column"),
        ("[1,2;3,4]", "a matrix"),
        ("[1 2; 3 4]", "missing between 1 and 2"),
        ("[[1,2,3],[4,5,6]]", "list inside a list"),
        ("1,5 2,25", "decimal comma"),
        ("1,5, 2,25", "decimal comma"),
        ("0,05", "decimal comma"),
        ("1,234; 5", "thousands"),
        ("1.234; 2,5", "thousands"),
        ("1 000", "thousands"),
        ("1\u{a0}000", "thousands"),
        ("\"1,5\"", "list of two"),
        ("1 - 2 3", "sign or an operation"),
        ("x+1\nx+2", "start another"),
        ("x+1\n-x+2", "start another"),
        ("A = 1 + x\nB = 2 + x", "second polynomial"),
        ("   2\n3 x + 2 x + 1", "one line"),
        ("x^2 - 1 = 0", "equation"),
        ("1:4", "range"),
        ("n = 3\n1\n2\n3", "title"),
        ("nan\n1\n2", "entry 1"),
        ("#DIV/0!\n1", "entry 1"),
        ("1\n2\ntotal", "entry 3"),
        ("0: 1\n1: 2\n3: 4", "number 2"),
        ("index,value\n0,1\n2,5", "should be 1"),
        ("re,im\n1,2\n3,", "empty"),
        ("poly1d([1, 2], True)", "changes what"),
        ("poly([1 2])", "roots"),
        ("Polynomial([1, 2], domain=[0, 4], window=[-1, 1])", "changes what"),
        ("1+2ω", "which root"),
        ("(x+1)2", "^2"),
        ("xy", "both x and y"),
        ("1.2.3", "not a number"),
        (r"\sqrt[3]{8}", "square roots"),
        ("1, x", "only numbers"),
        ("(1]", "does not match"),
        ("log(x)", "not a polynomial"),
        ("2^x", "not a polynomial"),
        ("[]", "nothing was given"),
        ("1e", "exponent"),
    ] {
        let outcome = values(text);
        assert!(outcome.starts_with("refused") && outcome.contains(must_say), "{text:?}: {outcome}");
    }
}

#[test]
fn input_past_a_limit_is_refused_with_the_limit() {
    let (brackets, tower, roots) = ("(".repeat(5000) + "x", "2^".repeat(5000) + "2", "√".repeat(5000) + "2");
    let (digits, repeated) = ("7".repeat(1001), "(x+1)^3000+".repeat(500) + "1");
    for text in [
        "(x+1)^100000000",
        "(x+1)^5000",
        "1e999999999",
        "1e-1001",
        "1e99999999999999",
        "9^9^9",
        "(x^3000000)^2",
        "(1/3)^9999",
        "pi^1000",
        &brackets,
        &tower,
        &roots,
        &digits,
        &repeated,
    ] {
        assert!(values(text).contains("past the limit"), "{text:.40}: {:.200}", values(text));
    }
    assert_eq!(values(&format!("{}x{}", "(".repeat(100), ")".repeat(100))), "0 1");
    assert_eq!(values(&"7".repeat(1000)).len(), 1000);
    assert!(read("1 2 3", Context { most_terms: 2, ..Context::default() }).is_err());
}

#[test]
fn errors_point_at_the_place() {
    let message = |text: &str| parse(text).unwrap_err().to_string();
    assert_eq!(
        message("1\r\n２ ＋ @"),
        "line 2, column 5: entry 2: @ has no meaning here\n  ２ ＋ @\n        ^\n  remove it"
    );
    let long = message(&format!("{}@{}", "x + ".repeat(500), " + x".repeat(500)));
    assert!(long.contains("column 2001") && long.lines().all(|line| line.len() < 80), "{long}");
    assert!(!message("1 \u{1b}[31m 2]").contains('\u{1b}'));
}

#[test]
fn skipped_lines_are_mentioned() {
    let reading = read("My data\n\n1\n# half-way\n2", Context::default()).unwrap();
    assert_eq!(reading.notes, ["skipped line 1: My data", "skipped line 4: # half-way"]);
}

#[test]
fn highest_first_turns_lists_but_not_expressions() {
    let context = Context { highest_first: true, ..Context::default() };
    for text in [
        "3 2 1",
        "[3, 2, 1]",
        "1 + 2x + 3x^2",
        "poly1d([3, 2, 1])",
        "Polynomial([1, 2, 3])",
        "power,value\n0,1\n1,2\n2,3",
    ] {
        assert_eq!(list(read(text, context).unwrap().polynomial.coefficients()), "1, 2, 3", "{text}");
    }
}

#[test]
fn files_are_decoded_by_their_marks() {
    let text = "Größe\r\n1\r\n–2\r\n";
    let utf16 =
        |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let marked = format!("\u{feff}{text}");
    for bytes in [
        text.as_bytes().to_vec(),
        marked.as_bytes().to_vec(),
        utf16(u16::to_le_bytes, &marked),
        utf16(u16::to_be_bytes, &marked),
        utf16(u16::to_le_bytes, text),
        b"Gr\xf6\xdfe\r\n1\r\n\x962\r\n".to_vec(),
    ] {
        assert_eq!(decode(bytes).0, text);
    }
}

/// Sums of roots of unity with rational weights: every exact value that the program prints.
fn exact_number() -> impl Strategy<Value = Number> {
    let term = (-40i128..40, prop::sample::select(vec![1, 1, 2, 3, 10]), 0usize..32);
    (prop::collection::vec(term, 0..4), 0u32..6).prop_map(|(terms, bits)| {
        let weighted = |&(over, under, power): &(i128, i128, usize)| {
            &Number::gaussian(over, 0, under) * &Number::root(power, 1 << bits)
        };
        terms.iter().map(weighted).fold(Number::ZERO, |sum, term| &sum + &term)
    })
}

fn any_number() -> impl Strategy<Value = Number> {
    let float = (-1e3..1e3f64, -1e3..1e3f64, -30..30i32)
        .prop_map(|(re, im, power)| Number::float(Complex64::new(re, im) * 10f64.powi(power)));
    prop_oneof![3 => exact_number(), 1 => float]
}

fn numerals() -> impl Strategy<Value = Numerals> {
    (
        prop::sample::select(&Notation::ALL[..]),
        any::<bool>(),
        any::<bool>(),
        prop::sample::select(vec![4, 15]),
    )
        .prop_map(|(notation, minus, decimal_fractions, digits)| Numerals {
            notation,
            sign: if minus { Sign::Minus } else { Sign::Plus },
            decimal_fractions,
            digits,
            ..Numerals::FULL
        })
}

fn check_read_back(text: &str, numbers: &[Number], numerals: Numerals) -> Result<(), TestCaseError> {
    let reading = read(text, Context { sign: numerals.sign, ..Context::default() });
    let polynomial = reading.map_err(|error| TestCaseError::fail(format!("{text}: {error}")))?.polynomial;
    prop_assert!(polynomial.coefficients().len() <= numbers.len(), "{}", text);
    for (power, number) in numbers.iter().enumerate() {
        let got = polynomial.coefficients().get(power).unwrap_or(&Number::ZERO);
        if numerals.notation == Notation::Exact && number.is_exact() {
            prop_assert_eq!(got, number, "{}", text);
        }
        let tolerance = 2.0 * 10f64.powi(1 - numerals.digits as i32) * number.to_complex().norm();
        prop_assert!((got.to_complex() - number.to_complex()).norm() <= tolerance, "{}", text);
    }
    Ok(())
}

const FRAGMENTS: &[&str] = &[
    "1", "0", "25", "1.5", "1e3", "x", "y", "i", "e", "w8", "ω", "π", "²", "⁻", "½", "√", "∠", "°", "+", "-",
    "*", "/", "^", "(", ")", "[", "]", "{", "}", "<", ">", ",", ";", ":", "=", " ", "\t", "\n", "\r", "\"",
    "'", "\\", "\\frac", "\\begin{", "array", "Poly", "complex", "re", "im", "#", "Out[1]", "\u{a0}",
    "\u{1b}", "字",
];

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn printed_values_read_back(numbers in prop::collection::vec(any_number(), 1..6), numerals in numerals()) {
        let ascii = |number: &Number| {
            let mut text = String::new();
            numerals.append_ascii(number, &mut text);
            text
        };
        let on_screen = |number: &Number| numerals.write(number).marked();
        check_read_back(&numbers.iter().map(ascii).collect::<Vec<_>>().join(" "), &numbers, numerals)?;
        check_read_back(&numbers.iter().map(on_screen).collect::<Vec<_>>().join("  "), &numbers, numerals)?;
        let polynomial: String = crate::poly::terms(numbers.iter().enumerate(), 'x', numerals).collect();
        check_read_back(&polynomial, &numbers, numerals)?;
        check_read_back(&crate::number::glyphs::ascii(&polynomial), &numbers, numerals)?;
    }

    #[test]
    fn the_quick_reader_agrees_with_the_full_one(numbers in prop::collection::vec(any::<i64>(), 1..9), gap in "[ \n]") {
        let text = list(&numbers).replace(", ", &gap);
        prop_assert_eq!(parse(&text), parse(&format!("[{text}]")));
    }
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn any_text_is_read_or_refused_in_plain_characters(
        text in prop_oneof![9 => prop::collection::vec(prop::sample::select(FRAGMENTS), 0..12).prop_map(|parts| parts.concat()), 1 => any::<String>()],
    ) {
        let said = match read(&text, Context { most_terms: 4096, ..Context::default() }) {
            Ok(reading) => reading.notes.concat(),
            Err(error) => error.to_string(),
        };
        prop_assert!(!said.contains(|symbol: char| symbol.is_control() && symbol != '\n'), "{:?}", said);
    }
}
