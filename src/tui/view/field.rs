//! One line of text being typed, scrolled to keep its cursor in sight.

use ratatui::layout::Position;
use ratatui::style::Style;
use tui_input::Input;
use unicode_width::UnicodeWidthChar;

use crate::number::glyphs::{Charset, ascii_symbol, visible};
use crate::tui::draw::Pane;
use crate::tui::theme::FAINT;

/// Where things landed on the row.
pub(super) struct Drawn {
    pub(super) cursor: Option<Position>,
    /// The column of the marked byte, if it is in sight.
    pub(super) mark: Option<usize>,
}

/// With `follow_mark`, the row scrolls to the byte at `mark` instead of to the cursor.
pub(super) fn draw(
    pane: &mut Pane<'_>,
    input: &Input,
    style: Style,
    mark: Option<usize>,
    follow_mark: bool,
) -> Drawn {
    let (text, room, charset) = (input.value(), pane.width().saturating_sub(2), pane.theme.charset);
    // One symbol per character, so that the cursor and a caret line up with what was typed.
    let shown = move |symbol: char| {
        if charset == Charset::Ascii { ascii_symbol(visible(symbol)) } else { visible(symbol) }
    };
    let width = move |symbol: char| shown(symbol).width().unwrap_or(0);
    let cursor = text.char_indices().nth(input.cursor()).map_or(text.len(), |(offset, _)| offset);
    let anchor = mark.filter(|&mark| follow_mark && text.is_char_boundary(mark)).unwrap_or(cursor);
    let after: usize = text[anchor..].chars().take(8).map(width).sum();
    let mut used = after.min(room / 2);
    let fits = |(_, symbol): &(usize, char)| {
        used += width(*symbol);
        used < room
    };
    let start =
        text[..anchor].char_indices().rev().take_while(fits).last().map_or(anchor, |(offset, _)| offset);

    let more = if charset == Charset::Ascii { "~" } else { "…" };
    let left = if start > 0 { pane.put(0, 0, more, FAINT) } else { 0 };
    let (mut x, mut line, mut drawn) = (left, String::new(), Drawn { cursor: None, mark: None });
    for (offset, symbol) in text[start..]
        .char_indices()
        .map(|(offset, symbol)| (start + offset, Some(symbol)))
        .chain([(text.len(), None)])
    {
        if offset == cursor {
            drawn.cursor = pane.position(x, 0);
        }
        if Some(offset) == mark {
            drawn.mark = Some(x);
        }
        let Some(symbol) = symbol else { break };
        if x + width(symbol) >= pane.width() {
            pane.put(x, 0, more, FAINT);
            break;
        }
        line.push(shown(symbol));
        x += width(symbol);
    }
    pane.columns(0, x).put(left, 0, &line, style);
    drawn
}
