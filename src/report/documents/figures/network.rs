//! The flow graph: a column of values for each stage, and the butterflies between them.

use super::{Figure, Fill, TooLarge, VALUE, caption, drawable_size, widest};
use crate::explain::Explainer;
use crate::number::Written;
use crate::report::drawing::{Anchor, Area, Drawing, Mark, Size, Stroke, at};
use crate::trace::{Flow, Node, Slot, Transform};

/// Between the boxes of neighbouring wires.
const ROW_GAP: f64 = 7.0;
/// Plain wire beside a box.
const LEAD: f64 = 5.0;

/// Under `Fill::UpTo`, level s is stage s.
pub(crate) fn network(explain: &Explainer<'_>, transform: Transform, fill: Fill) -> Result<Figure, TooLarge> {
    drawable_size(explain)?;
    let flow = explain.trace.flow(transform);
    let mut graph = Graph { explain, flow, fill, drawing: Drawing::default(), x: 0.0, is_rounded: false };
    graph.names(-LEAD, Anchor::End, |wire| Slot::Input(transform, flow.input(wire)));
    graph.values(0);
    for stage in 1..=flow.stages() {
        graph.stage(stage);
        graph.values(stage);
    }
    let top = explain.trace.top();
    graph.names(graph.x + LEAD, Anchor::Start, |wire| Slot::Output(transform, top, flow.output(wire)));
    Ok(Figure { caption: caption(explain, graph.description(), graph.is_rounded), drawing: graph.drawing })
}

/// Drawn from left to right.
struct Graph<'a> {
    explain: &'a Explainer<'a>,
    flow: Flow,
    fill: Fill,
    drawing: Drawing,
    /// How far the wires have got.
    x: f64,
    is_rounded: bool,
}

impl Graph<'_> {
    fn y(&self, wire: usize) -> f64 {
        wire as f64 * (self.fill.box_height() + ROW_GAP)
    }

    fn nodes(&self, stage: usize) -> impl Iterator<Item = Node> + use<> {
        (0..self.flow.wires()).map(move |wire| Node { stage, wire })
    }

    fn names(&mut self, x: f64, anchor: Anchor, slot: impl Fn(usize) -> Slot) {
        for wire in 0..self.flow.wires() {
            self.drawing.label(at(x, self.y(wire)), anchor, Size::Normal, self.explain.label(slot(wire)));
        }
    }

    fn values(&mut self, stage: usize) {
        let values: Vec<Written> =
            self.nodes(stage).map(|node| self.explain.value(self.flow.slot(node), VALUE)).collect();
        let width = self.fill.box_width(&values);
        let stroke = if self.fill == Fill::UpTo(stage) { Stroke::Bold } else { Stroke::Thin };
        for (wire, value) in values.into_iter().enumerate() {
            let centre = at(self.x + width / 2.0, self.y(wire));
            self.drawing.add(Mark::Box(Area::around(centre, width, self.fill.box_height()), stroke));
            if self.fill.shows(stage) {
                self.is_rounded |= value.rounded;
                self.drawing.label(centre, Anchor::Middle, Size::Normal, value.text);
            }
        }
        self.x += width;
    }

    fn stage(&mut self, stage: usize) {
        let start = self.x;
        if self.flow.twiddles_last() {
            self.x += LEAD;
            self.crossings(stage);
            self.twiddles(stage);
        } else {
            self.twiddles(stage);
            self.crossings(stage);
            self.x += LEAD;
        }
        for wire in 0..self.flow.wires() {
            self.drawing.add(Mark::Line(at(start, self.y(wire)), at(self.x, self.y(wire)), Stroke::Solid));
        }
        let above = at((start + self.x) / 2.0, -self.fill.box_height() / 2.0 - ROW_GAP);
        self.drawing.label(above, Anchor::Middle, Size::Small, format!("stage {stage}"));
    }

    fn twiddles(&mut self, stage: usize) {
        let name = |node: Node| {
            let twiddle = self.flow.twiddle(node)?;
            Some((node.wire, self.explain.factor(self.flow.transform, twiddle.call, twiddle.index)))
        };
        let names: Vec<(usize, String)> = self.nodes(stage).filter_map(name).collect();
        let width = widest(names.iter().map(|(_, name)| name), Size::Small).max(8.0) + 2.0 * LEAD;
        let middle = self.x + width / 2.0;
        for (wire, name) in names {
            let y = self.y(wire);
            self.drawing.add(Mark::Arrow(at(middle + 2.5, y)));
            self.drawing.label(
                at(middle, y - 8.5),
                Anchor::Middle,
                Size::Small,
                name.replace(['(', ')'], ""),
            );
        }
        self.x += width;
    }

    fn crossings(&mut self, stage: usize) {
        // Wires that reach further get more room, so that their crossings stay apart.
        let end = self.x + 20.0 + 5.0 * self.flow.span(stage) as f64;
        for node in self.nodes(stage) {
            let y = self.y(node.wire);
            let from = at(self.x, self.y(self.flow.partner(node)));
            self.drawing.add(Mark::Line(from, at(end, y), Stroke::Solid));
            self.drawing.add(Mark::Dot(at(end, y)));
            if self.flow.is_lower(node) {
                self.drawing.label(at(end - 3.0, y + 5.0), Anchor::Middle, Size::Small, "−");
            }
        }
        self.x = end;
    }

    fn description(&self) -> String {
        let (transform, top) = (self.flow.transform, self.explain.trace.top());
        let name = self.explain.name(transform, top);
        let subject = match transform {
            Transform::Inverse => "the inverse transform, before the division by $n$".to_owned(),
            _ => format!("the FFT of ${name}$"),
        };
        format!(
            "The network of {subject}, with $ω = {}$. An arrow multiplies by its factor. \
             A dot adds its two wires; at a $−$ the level wire is subtracted.",
            self.explain.omega_definition()
        )
    }
}
