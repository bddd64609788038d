//! What to send to the terminal to turn one frame into the next.
//!
//! ratatui measures the width of every cell and formats each one that it sends, which took a third
//! of a frame's work. This measures only the cells that differ, and copies their text.

use std::io::{self, Write};

use crossterm::cursor::MoveTo;
use crossterm::queue;
use crossterm::style::{Attribute, SetAttribute, SetAttributes, SetBackgroundColor, SetForegroundColor};
use ratatui::backend::IntoCrossterm;
use ratatui::buffer::{Buffer, Cell, CellWidth};
use ratatui::style::{Color, Style};

/// The frames must have the same area. The terminal's style is plain before and after.
pub(super) fn send(shown: &Buffer, next: &Buffer, output: &mut impl Write) -> io::Result<()> {
    let width = usize::from(next.area.width).max(1);
    let rows = shown.content.chunks(width).zip(next.content.chunks(width));
    let mut last_sent = &Cell::EMPTY;
    for (y, (old_row, new_row)) in (0..).zip(rows) {
        // A wide character hides the cell after it, and leaves that cell to be drawn when it goes.
        let (mut hidden_until, mut stale_until) = (0, 0);
        let mut cursor = None;
        for (x, (old, new)) in (0..next.area.width).zip(old_row.iter().zip(new_row)) {
            // Byte by byte, because a call to memcmp costs more than so short a text.
            if x >= stale_until && same_style(old, new) && old.symbol().bytes().eq(new.symbol().bytes()) {
                continue;
            }
            stale_until = stale_until.max(x.saturating_add(old.cell_width()));
            if x < hidden_until {
                continue;
            }
            if cursor != Some(x) {
                queue!(output, MoveTo(x, y))?;
            }
            if !same_style(last_sent, new) {
                switch_style(last_sent, new, output)?;
            }
            output.write_all(new.symbol().as_bytes())?;
            // Terminals disagree on wide characters, so the cursor is placed afresh after one.
            cursor = Some(x + 1);
            hidden_until = x.saturating_add(new.cell_width());
            last_sent = new;
        }
    }
    queue!(output, SetAttribute(Attribute::Reset))
}

fn same_style(one: &Cell, other: &Cell) -> bool {
    one.modifier == other.modifier && one.fg == other.fg && one.bg == other.bg
}

fn switch_style(from: &Cell, to: &Cell, output: &mut impl Write) -> io::Result<()> {
    if !same_style(from, &Cell::EMPTY) {
        queue!(output, SetAttribute(Attribute::Reset))?;
    }
    if to.fg != Color::Reset {
        queue!(output, SetForegroundColor(to.fg.into_crossterm()))?;
    }
    if to.bg != Color::Reset {
        queue!(output, SetBackgroundColor(to.bg.into_crossterm()))?;
    }
    if !to.modifier.is_empty() {
        queue!(output, SetAttributes(Style::from(to.modifier).into_crossterm().attributes))?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use ratatui::layout::Rect;
    use ratatui::style::Modifier;

    use super::*;

    const AREA: Rect = Rect::new(0, 0, 12, 3);

    fn random_frame(random: &mut fastrand::Rng) -> Buffer {
        let mut frame = Buffer::empty(AREA);
        for y in 0..AREA.height {
            let mut x = 0;
            while x < AREA.width - 2 {
                let symbol = [" ", "a", "ω", "數", "字"][random.usize(..5)];
                let style = [
                    Style::new(),
                    Style::new().reversed(),
                    Style::new().bold().reversed(),
                    Style::new().bold(),
                ][random.usize(..4)];
                (x, _) = frame.set_stringn(x, y, symbol, 2, style);
            }
        }
        frame
    }

    #[test]
    fn a_terminal_that_is_sent_the_changes_shows_each_frame() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut terminal = vt100::Parser::default();
        let mut shown = Buffer::empty(AREA);
        for _ in 0..500 {
            let (next, mut output) = (random_frame(&mut random), Vec::new());
            send(&shown, &next, &mut output).unwrap();
            terminal.process(&output);
            for position in AREA.positions() {
                let seen = terminal.screen().cell(position.y, position.x).unwrap();
                assert_eq!(seen.contents().trim(), next[position].symbol().trim());
                if !seen.is_wide_continuation() {
                    assert_eq!(seen.inverse(), next[position].modifier.contains(Modifier::REVERSED));
                    assert_eq!(seen.bold(), next[position].modifier.contains(Modifier::BOLD));
                }
            }
            shown = next;
        }
    }
}
