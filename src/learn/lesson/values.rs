//! The first three chapters: the slow way, values in place of coefficients, and points in pairs.

use super::slide::Emphasis::{Answer, Even, Heading, Odd, Plain};
use super::slide::{Picture, Slide};
use super::writer::{Writer, headings, option, row, table};
use crate::limits::grouped;
use crate::number::Number;
use crate::trace::Transform::{A, B};
use crate::trace::{Stage, Step};

pub(super) fn schoolbook(writer: &Writer<'_>) -> Vec<Slide> {
    vec![grid(writer), growth()]
}

fn grid(writer: &Writer<'_>) -> Slide {
    let (a, b, product) = (writer.typed(A), writer.typed(B), writer.product());
    let last = product.len() - 1;
    let top = a.iter().enumerate().map(|(power, coefficient)| writer.term(coefficient, power));
    let mut rows = vec![headings(std::iter::once("×".to_owned()).chain(top)), Vec::new()];
    for (k, right) in b.iter().enumerate() {
        let cells = a.iter().enumerate().map(|(j, left)| writer.term(&(left * right), j + k));
        rows.push(row(&writer.term(right, k), cells, Some(last - k)));
    }
    let known: Vec<String> = (0..last).map(|power| writer.term(&product[power], power)).collect();
    let corner = writer.term(&product[last], last);
    let caption = vec![Plain.of(format!("C(x) = {} + ", known.join(" + "))), Answer.of(&corner)];
    let alone = |power: usize| (0..=power).map(move |own| if own == power { 6 } else { 0 }).map(Number::from);
    let says = format!(
        "We want the product $C$ of ${}$ and ${}$. At school every term meets every term, and like powers are added up.",
        writer.polynomial(A),
        writer.polynomial(B)
    );
    let answer = (0..=last).map(|power| if power == last { product[last].clone() } else { Number::ZERO });
    Slide::new("Multiplying the slow way", Step::Pad, Picture::Table { rows, caption }, says)
        .asking(
            "What goes in the last cell? Type a power as in 5x^2.",
            answer,
            "Multiply the numbers, and add the powers of $x$.",
            format!(
                "It is ${corner}$. That took {} × {} = {} small products.",
                a.len(),
                b.len(),
                a.len() * b.len()
            ),
        )
        .for_coefficients()
        .trap(alone(0), "The number is right. It needs its power of x too.")
        .trap(alone(2), "Powers add: x times x² is x³.")
}

fn growth() -> Slide {
    const TERMS: [u64; 5] = [3, 10, 100, 1000, 1_000_000];
    const ASKED: usize = 3;
    let rows = [
        row("terms in each", TERMS.map(grouped), None),
        Vec::new(),
        row("small products", TERMS.map(|terms| grouped(terms * terms)), Some(ASKED)),
    ];
    let answer = TERMS[ASKED] * TERMS[ASKED];
    Slide::new(
        "How the work grows",
        Step::Pad,
        table(rows),
        "With $n$ terms in each factor the grid has $n × n$ cells. Sound, pictures and huge numbers are multiplied like this, with millions of terms.",
    )
    .asking(
        "How many cells for 1,000 terms in each? Type digits only.",
        [Number::count(answer as usize)],
        "1000 rows of 1000 cells.",
        "A million. The Fast Fourier Transform, or FFT, gets the same answer with far less work. This lesson shows how.",
    )
}

pub(super) fn pinning_down(writer: &Writer<'_>) -> Vec<Slide> {
    const POINTS: [i64; 4] = [-1, 0, 1, 2];
    let minus_one = writer.at(A, -1);
    let value = Slide::new(
        "A polynomial has values",
        Step::Pad,
        Picture::Graph { points: vec![0, 1], has_rival: false },
        format!(
            "The numbers in ${}$ are its coefficients. Put in a number for $x$, called a point, and out comes a value: $A(1) = {}$.",
            writer.polynomial(A),
            writer.at(A, 1)
        ),
    )
    .asking(
        "What is $A(−1)$?",
        [minus_one.clone()],
        "$1 + (−1) + 2·(−1)²$, and $(−1)² = 1$.",
        format!("$A(−1) = {minus_one}$. Finding values is called evaluating."),
    );
    let count = writer.product().len();
    let enough = Slide::new(
        "Enough values pin it down",
        Step::Pad,
        Picture::Graph { points: vec![-1, 0, 1], has_rival: true },
        "Two values do not fix $A$: a straight line has them too. But only one parabola goes through three. The rule: as many values as there are coefficients.",
    )
    .asking(
        "The product $C$ goes up to $x³$. How many values pin it down?",
        [Number::count(count)],
        "Count its coefficients, the constant term too.",
        format!("{count}, one for each coefficient. So {count} values describe $C$ as fully as its coefficients do."),
    )
    .trap([Number::count(count - 1)], "That is its degree. The constant term is a coefficient too.");

    let values = |transform| POINTS.map(|x| writer.at(transform, x));
    let products: Vec<Number> = values(A).iter().zip(&values(B)).map(|(a, b)| a * b).collect();
    let texts = |numbers: &[Number]| numbers.iter().map(|number| writer.text(number)).collect::<Vec<_>>();
    let (asked, a, b) = (POINTS.len() - 1, writer.at(A, 2), writer.at(B, 2));
    let rows = [
        row("x", texts(&POINTS.map(Number::from)), None),
        Vec::new(),
        row("A(x)", texts(&values(A)), None),
        row("B(x)", texts(&values(B)), None),
        row("C(x)", texts(&products), Some(asked)),
    ];
    let pointwise = Slide::new(
        "Values multiply point by point",
        Step::Pointwise(0),
        table(rows),
        "$C(x) = A(x)·B(x)$ holds at every point. So to get a value of $C$, multiply the two numbers above it. There is no grid.",
    )
    .asking(
        "What is $C(2)$?",
        [products[asked].clone()],
        "Multiply $A(2)$ by $B(2)$.",
        format!("${a}·{b} = {}$. For $n$ values that is only $n$ products, not $n × n$.", products[asked]),
    )
    .trap([&a + &b], "That adds them. C is their product.");

    let stages = [
        ["1. Evaluate", "coefficients of A and B", "→", "values of A and B"],
        ["2. Multiply", "values of A and B", "→", "values of C"],
        ["3. Go back", "values of C", "→", "coefficients of C"],
    ];
    let plan = Slide::new(
        "The plan",
        Step::Pad,
        table(stages.map(|[name, rest @ ..]| row(name, rest, None))),
        "So take a detour: turn both factors into values, multiply those, and turn the result back. Part 2 is quick. The rest of the lesson makes parts 1 and 3 quick too.",
    );
    vec![value, enough, pointwise, plan]
}

pub(super) fn sharing(writer: &Writer<'_>) -> Vec<Slide> {
    let a = writer.typed(A);
    let terms = |x: i64| -> Vec<Number> {
        a.iter().zip(0..).map(|(coefficient, power)| coefficient * &Number::from(x.pow(power))).collect()
    };
    let names = || {
        std::iter::once(String::new()).chain(a.iter().enumerate().map(|(power, own)| writer.term(own, power)))
    };
    let label = |x: i64| format!("at x = {}", writer.text(&x.into()));
    let one_by_one =
        [1, 2, 3, 4].map(|x| row(&label(x), terms(x).iter().map(|term| writer.text(term)), None));
    let slow = Slide::new(
        "Evaluating is slow too",
        Step::Pad,
        table([headings(names()), Vec::new()].into_iter().chain(one_by_one)),
        "There is a catch. To evaluate $A$ we work out every term at every point, and add up each row.",
    )
    .asking(
        "For $n$ terms at $n$ points, is that about (1) $n$ or (2) $n × n$ pieces of work? Type 1 or 2.",
        option(2),
        "The table has a row for each point and a column for each term.",
        "$n × n$: another grid, so nothing is gained yet. But we may choose any points that we like.",
    )
    .trap(option(1), "That is the work for one point, and there are n of them.");

    let pair = |x: i64| {
        let terms = terms(x).into_iter().enumerate();
        let cells = terms.map(|(power, term)| if power % 2 == 0 { Even } else { Odd }.of(writer.text(&term)));
        let total = if x < 0 { Answer } else { Plain }.of(writer.at(A, x));
        std::iter::once(Heading.of(label(x))).chain(cells).chain([total]).collect()
    };
    let (odd, plus, minus) = (terms(2)[1].clone(), writer.at(A, 2), writer.at(A, -2));
    let even = &plus - &odd;
    let shared = Slide::new(
        "x and −x share their work",
        writer.step(A, Stage::Split),
        table([headings(names().chain(["A(x)".into()])), Vec::new(), pair(2), pair(-2)]),
        format!(
            "Choose points in pairs, $x$ and $−x$. The even powers (1 and $x²$) are the same at both; the odd powers only change sign. \
             At 2 the even ones make {even} and the odd ones {odd}, so $A(2) = {even} + {odd}$."
        ),
    )
    .asking(
        format!("From {even} and {odd} alone, what is $A(−2)$?"),
        [minus.clone()],
        "Keep the even part, and subtract the odd part.",
        format!("${even} − {odd} = {minus}$. The second point cost one subtraction: half the work is saved."),
    )
    .trap([plus], "That is A(2). At −2 the odd part changes sign.");
    vec![slow, shared]
}
