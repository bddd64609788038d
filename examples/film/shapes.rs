//! Braille and box lines as paths, because fonts draw them with gaps or not at all.

pub const CELL_WIDTH: u16 = 12;
pub const CELL_HEIGHT: u16 = 24;

/// From the cell's top left corner.
type Point = (u16, u16);

const MIDDLE: Point = (CELL_WIDTH / 2, CELL_HEIGHT / 2);
const BRAILLE: u32 = 0x2800;
/// The dot for each bit of a braille pattern.
const DOTS: [Point; 8] = [(3, 3), (3, 9), (3, 15), (9, 3), (9, 9), (9, 15), (3, 21), (9, 21)];

/// A line across a cell, and the symbols that have it light and heavy.
struct Stroke {
    ends: [Point; 2],
    light: &'static str,
    heavy: &'static str,
}

const STROKES: [Stroke; 6] = [
    Stroke {
        ends: [(0, MIDDLE.1), MIDDLE],
        light: "─┐┒┘┚┤┦┧┨┬┮┰┲┴┶┸┺┼┾╀╁╂╄╆╊╮╯╴╼",
        heavy: "━┑┓┙┛┥┩┪┫┭┯┱┳┵┷┹┻┽┿╃╅╇╈╉╋╸╾",
    },
    Stroke {
        ends: [(MIDDLE.0, 0), MIDDLE],
        light: "│└┕┘┙├┝┟┢┤┥┧┪┴┵┶┷┼┽┾┿╁╅╆╈╯╰╵╽",
        heavy: "┃┖┗┚┛┞┠┡┣┦┨┩┫┸┹┺┻╀╂╃╄╇╉╊╋╹╿",
    },
    Stroke {
        ends: [MIDDLE, (MIDDLE.0, CELL_HEIGHT)],
        light: "│┌┍┐┑├┝┞┡┤┥┦┩┬┭┮┯┼┽┾┿╀╃╄╇╭╮╷╿",
        heavy: "┃┎┏┒┓┟┠┢┣┧┨┪┫┰┱┲┳╁╂╅╆╈╉╊╋╻╽",
    },
    Stroke {
        ends: [MIDDLE, (CELL_WIDTH, MIDDLE.1)],
        light: "─┌┎└┖├┞┟┠┬┭┰┱┴┵┸┹┼┽╀╁╂╃╅╉╭╰╶╾",
        heavy: "━┍┏┕┗┝┡┢┣┮┯┲┳┶┷┺┻┾┿╄╆╇╈╊╋╺╼",
    },
    Stroke { ends: [(0, 0), (CELL_WIDTH, CELL_HEIGHT)], light: "╲╳", heavy: "" },
    Stroke { ends: [(0, CELL_HEIGHT), (CELL_WIDTH, 0)], light: "╱╳", heavy: "" },
];

#[derive(Default)]
pub struct Shapes {
    light: Vec<[Point; 2]>,
    heavy: Vec<[Point; 2]>,
    dots: Vec<[Point; 2]>,
}

impl Shapes {
    /// Draws `symbol` in the cell that starts at `left`. Returns false for one that needs a font.
    pub fn add(&mut self, symbol: char, left: u16) -> bool {
        let place = |(x, y): Point| (left + x, y);
        if let Ok(pattern) = u8::try_from(u32::from(symbol).wrapping_sub(BRAILLE)) {
            let raised = DOTS.iter().enumerate().filter(|(bit, _)| pattern >> bit & 1 == 1);
            self.dots.extend(raised.map(|(_, &dot)| [place(dot); 2]));
            return true;
        }
        let mut is_drawn = false;
        for Stroke { ends, light, heavy } in STROKES {
            for (symbols, lines) in [(light, &mut self.light), (heavy, &mut self.heavy)] {
                if symbols.contains(symbol) {
                    join(lines, ends.map(place));
                    is_drawn = true;
                }
            }
        }
        is_drawn
    }

    pub fn elements(&self) -> String {
        let kinds = [("", &self.light), (r#" class="h""#, &self.heavy), (r#" class="o""#, &self.dots)];
        let drawn = kinds.into_iter().filter(|(_, lines)| !lines.is_empty());
        drawn.map(|(class, lines)| format!(r#"<path{class} d="{}"/>"#, path(lines))).collect()
    }
}

/// Lengthens the last line if `line` carries straight on from it.
fn join(lines: &mut Vec<[Point; 2]>, line: [Point; 2]) {
    let [start, end] = line;
    match lines.last_mut() {
        Some([from, to]) if *to == start && (from.0 == end.0 || from.1 == start.1 && start.1 == end.1) => {
            *to = end
        }
        _ => lines.push(line),
    }
}

fn path(lines: &[[Point; 2]]) -> String {
    let line = |&[(x, y), (to_x, to_y)]: &[Point; 2]| {
        if y == to_y { format!("M{x} {y}h{}", to_x - x) } else { format!("M{x} {y}L{to_x} {to_y}") }
    };
    lines.iter().map(line).collect()
}
