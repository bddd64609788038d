//! Part of one row of a screen, as SVG elements.

use std::ops::Range;

use vt100::{Cell, Color, Screen};

use crate::shapes::{CELL_HEIGHT, CELL_WIDTH, Shapes};

pub const BACKGROUND: &str = "#14171c";
const FOREGROUND: &str = "#dde2e8";
/// The terminal's eight colours; the bright ones look the same.
const PALETTE: [&str; 8] =
    ["#6b7480", "#ff7b72", "#62d27a", "#e5c05c", "#6cb2ff", "#e58cf5", "#52d3dd", FOREGROUND];
const BASELINE: u16 = 18;

pub fn style_sheet() -> String {
    let colours = PALETTE.iter().enumerate().map(|(index, colour)| format!(".c{index}{{color:{colour}}}"));
    format!(
        "svg{{color:{FOREGROUND};font:20px 'DejaVu Sans Mono',Menlo,Consolas,monospace}}\
         text,.f{{fill:currentColor}}.f{{shape-rendering:crispEdges}}\
         path{{fill:none;stroke:currentColor;stroke-width:1.5}}\
         .h{{stroke-width:4}}.o{{stroke-width:3.6;stroke-linecap:round}}\
         .b{{font-weight:700}}.d{{opacity:.55}}{}.r{{color:{BACKGROUND}}}\n",
        colours.collect::<String>()
    )
}

#[derive(Clone, Copy, PartialEq)]
struct Look {
    colour: Option<usize>,
    is_bold: bool,
    is_dim: bool,
    is_reversed: bool,
    is_underlined: bool,
}

impl Look {
    fn of(cell: &Cell) -> Self {
        Self {
            colour: match cell.fgcolor() {
                Color::Idx(index) => Some(usize::from(index) % PALETTE.len()),
                Color::Default | Color::Rgb(..) => None,
            },
            is_bold: cell.bold(),
            is_dim: cell.dim(),
            is_reversed: cell.inverse(),
            is_underlined: cell.underline(),
        }
    }

    fn classes(self) -> Vec<String> {
        let weights = [(self.is_bold, "b"), (self.is_dim, "d")];
        let weights = weights.into_iter().filter(|&(is_set, _)| is_set).map(|(_, class)| class.to_owned());
        self.colour.map(|index| format!("c{index}")).into_iter().chain(weights).collect()
    }
}

/// A cell, and its left edge within the tile.
type Placed<'a> = (u16, &'a Cell);

pub fn draw(screen: &Screen, row: u16, columns: Range<u16>) -> String {
    let edges = (0..).step_by(CELL_WIDTH.into());
    let cells: Vec<Placed<'_>> = edges.zip(columns.filter_map(|column| screen.cell(row, column))).collect();
    cells.chunk_by(|(_, one), (_, next)| Look::of(one) == Look::of(next)).map(run).collect()
}

/// Neighbours that look alike.
fn run(cells: &[Placed<'_>]) -> String {
    let (left, look) = (cells[0].0, Look::of(cells[0].1));
    let width = cells.len() * usize::from(CELL_WIDTH);
    let (mut shapes, mut letters) = (Shapes::default(), Vec::new());
    for &(x, cell) in cells {
        let symbol = cell.contents().chars().next().unwrap_or(' ');
        letters.push((x, if shapes.add(symbol, x) { ' ' } else { symbol }));
    }
    let phrases = letters.chunk_by(|(_, one), (_, next)| (*one, *next) != (' ', ' '));
    let mut ink = shapes.elements() + &phrases.map(phrase).collect::<String>();
    if look.is_underlined {
        ink += &format!(r#"<path d="M{left} {}h{width}"/>"#, BASELINE + 3);
    }
    if look.is_reversed {
        ink = format!(
            r#"<rect class="f" x="{left}" width="{width}" height="{CELL_HEIGHT}"/><g class="r">{ink}</g>"#
        );
    }
    let classes = look.classes();
    if ink.is_empty() || classes.is_empty() {
        ink
    } else {
        format!(r#"<g class="{}">{ink}</g>"#, classes.join(" "))
    }
}

/// Every letter is given its own place, so the font's widths do not matter.
fn phrase(letters: &[(u16, char)]) -> String {
    let is_ink = |&(_, symbol): &(u16, char)| symbol != ' ';
    let (Some(first), Some(last)) = (letters.iter().position(is_ink), letters.iter().rposition(is_ink))
    else {
        return String::new();
    };
    let (places, text): (Vec<String>, String) =
        letters[first..=last].iter().map(|&(x, symbol)| (x.to_string(), symbol)).unzip();
    let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    format!(r#"<text x="{}" y="{BASELINE}">{text}</text>"#, places.join(" "))
}
