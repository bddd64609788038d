//! The few styles in use. They keep to the terminal's own colours, so light and dark both read.

use ratatui::style::{Color, Modifier, Style};

use crate::fft::{Call, Half};
use crate::number::glyphs::Charset;

pub(crate) const PLAIN: Style = Style::new();
pub(crate) const FAINT: Style = Style::new().add_modifier(Modifier::DIM);
pub(crate) const STRONG: Style = Style::new().add_modifier(Modifier::BOLD);
/// What this step made, or what is selected.
pub(crate) const LIT: Style = STRONG.add_modifier(Modifier::REVERSED);
/// Bold, because xterm repaints a bright colour that is not bold as the dark one, lost on black.
pub(crate) const EVEN: Style = STRONG.fg(Color::LightBlue);
pub(crate) const ODD: Style = STRONG.fg(Color::Magenta);
pub(crate) const GOOD: Style = STRONG.fg(Color::Green);
pub(crate) const BAD: Style = STRONG.fg(Color::LightRed);

pub(crate) fn of_half(half: Half) -> Style {
    match half {
        Half::Even => EVEN,
        Half::Odd => ODD,
    }
}

pub(crate) fn of_call(call: Call) -> Style {
    call.side().map_or(PLAIN, of_half)
}

/// What the terminal can show.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Theme {
    pub(crate) charset: Charset,
    /// Under NO_COLOR, asking crossterm for any colour would also reset bold and reverse.
    pub(crate) monochrome: bool,
    /// Everything bold and nothing faint, for a projector.
    pub(crate) heavy: bool,
}

impl Theme {
    pub(crate) fn apply(self, mut style: Style) -> Style {
        if self.monochrome {
            style.fg = None;
        }
        if self.heavy {
            let was_faint = style.add_modifier.contains(Modifier::DIM);
            style.add_modifier.remove(Modifier::DIM);
            style.add_modifier.set(Modifier::BOLD, !was_faint);
        }
        style
    }
}
