//! The unit circle and the butterfly diagram, in TikZ.

use super::tex::maths;
use crate::explain::Explainer;
use crate::trace::{Node, Slot, Transform};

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
    let flow = explain.trace.flow(transform);
    // Along one stage: where the wires leave to cross, where they are added, and where the twiddle is.
    let (leaving, adding, turning) = if flow.twiddles_last() { (0.1, 1.5, 2.15) } else { (1.1, LEVEL, 0.62) };
    let y = |wire: usize| 0.55 * (n - 1 - wire) as f64;
    let right = LEVEL * levels.max(1) as f64;
    let mut lines = Vec::new();
    for wire in 0..n {
        let [input, output] =
            [Slot::Input(transform, flow.input(wire)), Slot::Output(transform, top, flow.output(wire))];
        let [input, output] = [input, output].map(|slot| maths(&explain.statement(slot, 24).to_string()));
        lines.push(format!(r"\draw (0,{0:.2}) node[left] {{${input}$}} -- ({right:.2},{0:.2}) node[right=4pt] {{${output}$}};", y(wire)));
    }
    for (height, wire) in (0..levels).flat_map(|height| (0..n).map(move |wire| (height, wire))) {
        let (node, start) = (Node { stage: height + 1, wire }, LEVEL * height as f64);
        let (colour, sign) =
            if flow.is_lower(node) { ("magenta!80!black", "-") } else { ("blue!70!black", "+") };
        lines.push(format!(
            r"\draw[{colour}] ({:.2},{:.2}) -- ({:.2},{:.2});",
            start + leaving,
            y(wire),
            start + adding - 0.15,
            y(flow.partner(node))
        ));
        lines.push(format!(
            r"\node[draw,circle,fill=white,inner sep=0.3pt,font=\tiny] at ({:.2},{:.2}) {{${sign}$}};",
            start + adding,
            y(wire)
        ));
        if let Some(twiddle) = flow.twiddle(node) {
            let twiddle = explain.point(transform, twiddle.call, twiddle.index);
            lines.push(format!(
                r"\node[fill=white,inner sep=1pt,font=\scriptsize] at ({:.2},{:.2}) {{${}$}};",
                start + turning,
                y(wire),
                maths(&twiddle)
            ));
        }
    }
    picture(&lines)
}
