//! The unit circle and the butterfly diagram, in TikZ.

use super::tex::maths;
use crate::explain::Explainer;
use crate::fft::{Call, reverse_bits};
use crate::trace::{Slot, Transform};

/// The largest n whose drawings can be read on a page.
const LARGEST: usize = 16;

fn picture(lines: &[String]) -> String {
    format!("\\fitted{{\\begin{{tikzpicture}}[font=\\small]\n{}\n\\end{{tikzpicture}}}}", lines.join("\n"))
}

pub(super) fn circle(explain: &Explainer<'_>) -> String {
    let (n, top) = (explain.trace.size(), explain.trace.top());
    let mut lines = vec![r"\draw[gray] (0,0) circle (1.5);".to_owned()];
    for k in (0..n).step_by(n.div_ceil(LARGEST)) {
        let degrees = 360.0 * explain.problem().omega.turns(k) as f64 / n as f64;
        let mut label = explain.power(Transform::A, top, k);
        if n <= 8 && n > 1 {
            label += &format!(" {}", explain.point_written(Transform::A, top, k, 24).equated());
        }
        lines
            .push(format!(r"\draw[gray!50] (0,0) -- ({degrees}:1.5); \fill ({degrees}:1.5) circle (1.6pt);"));
        let anchor = match (degrees as usize + 10) % 360 {
            80..=110 => "south",
            111..=259 => "east",
            260..=290 => "north",
            _ => "west",
        };
        lines.push(format!(r"\node[anchor={anchor}] at ({degrees}:1.6) {{${}$}};", maths(&label)));
    }
    picture(&lines)
}

pub(super) fn network(explain: &Explainer<'_>, transform: Transform) -> String {
    const LEVEL: f64 = 2.6;
    let (n, levels, top) = (explain.trace.size(), explain.problem().levels(), explain.trace.top());
    if n > LARGEST {
        return format!("The butterfly diagram is drawn up to $n = {LARGEST}$.\n");
    }
    let y = |wire: usize| 0.55 * (n - 1 - wire) as f64;
    let right = LEVEL * levels.max(1) as f64;
    let mut lines = Vec::new();
    for wire in 0..n {
        let [input, output] =
            [Slot::Input(transform, reverse_bits(wire, levels)), Slot::Output(transform, top, wire)];
        let [input, output] = [input, output].map(|slot| maths(&explain.statement(slot, 24).to_string()));
        lines.push(format!(r"\draw (0,{0:.2}) node[left] {{${input}$}} -- ({right:.2},{0:.2}) node[right=4pt] {{${output}$}};", y(wire)));
    }
    for (height, wire) in (0..levels).flat_map(|height| (0..n).map(move |wire| (height, wire))) {
        let (apart, start) = (1 << height, LEVEL * height as f64);
        let is_odd = wire & apart != 0;
        let (colour, sign) = if is_odd { ("magenta!80!black", "-") } else { ("blue!70!black", "+") };
        lines.push(format!(
            r"\draw[{colour}] ({:.2},{:.2}) -- ({:.2},{:.2});",
            start + 1.1,
            y(wire),
            start + LEVEL - 0.15,
            y(wire ^ apart)
        ));
        lines.push(format!(
            r"\node[draw,circle,fill=white,inner sep=0.3pt,font=\tiny] at ({:.2},{:.2}) {{${sign}$}};",
            start + LEVEL,
            y(wire)
        ));
        if is_odd {
            let twiddle = explain.point(transform, Call::at(n, levels - height - 1, 0), wire % apart);
            lines.push(format!(
                r"\node[fill=white,inner sep=1pt,font=\scriptsize] at ({:.2},{:.2}) {{${}$}};",
                start + 0.62,
                y(wire),
                maths(&twiddle)
            ));
        }
    }
    picture(&lines)
}
