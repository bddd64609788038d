//! Telling a paste from typing, where the terminal does not mark it.
//!
//! Keys that arrive faster than anyone types are gathered into a burst.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crossterm::event::{self, Event, KeyCode, KeyModifiers};

use super::keymap::Key;

/// Enough to see what has already arrived. With no time at all crossterm does not look.
const GLANCE: Duration = Duration::from_micros(20);
/// Different keys that come closer together than this were not typed.
const TYPING_GAP: Duration = Duration::from_millis(10);
/// How long a paste may pause between its pieces, as it does over a network.
const PASTE_GAP: Duration = Duration::from_millis(100);
/// A longer burst is a paste even on one line.
const LONGEST_TYPED: usize = 200;

/// One event, or a run of keys and the text that they spell.
#[derive(Debug, Default)]
pub(super) struct Burst {
    keys: Vec<Event>,
    text: String,
    is_paste: bool,
    has_break: bool,
    has_inner_tab: bool,
}

impl Burst {
    /// A line break or a tab marks a paste once text follows it: `1 2⏎` is only quick typing.
    fn push(&mut self, key: Event, symbol: char) {
        match symbol {
            '\r' | '\n' => self.has_break = true,
            '\t' => self.has_inner_tab |= !self.text.trim_start().is_empty(),
            ' ' => {}
            _ => self.is_paste |= self.has_break || self.has_inner_tab,
        }
        self.keys.push(key);
        self.text.push(symbol);
    }

    /// Outside a text field, every key is a command however fast it came.
    pub(super) fn into_events(self, is_in_text_field: bool) -> Vec<Event> {
        if is_in_text_field && (self.is_paste || self.keys.len() > LONGEST_TYPED) {
            vec![Event::Paste(self.text)]
        } else {
            self.keys
        }
    }
}

/// The terminal's input, burst by burst.
#[derive(Default)]
pub(super) struct Reader {
    /// Set by the main thread. Elsewhere nothing can be pasted, so no key waits for another.
    pub(super) is_in_text_field: Arc<AtomicBool>,
    /// The event that ended the last burst.
    held_back: Option<Event>,
    last_typed: Option<(char, Instant)>,
}

impl Reader {
    /// Blocks until there is input. A lone key, or one held down, is not kept waiting for others.
    pub(super) fn read(&mut self) -> io::Result<Burst> {
        let (mut burst, mut is_rushing) = (Burst::default(), false);
        loop {
            let event = self.held_back.take().map_or_else(event::read, Ok)?;
            let can_be_pasted = !burst.keys.is_empty() || self.is_in_text_field.load(Ordering::Relaxed);
            match symbol(&event).filter(|_| can_be_pasted) {
                Some(symbol) => {
                    is_rushing |= self.follows_closely(symbol);
                    burst.push(event, symbol);
                }
                None if burst.keys.is_empty() => return Ok(Burst { keys: vec![event], ..burst }),
                // Windows puts a release after every key of a paste.
                None if event.is_key_release() => {}
                None => {
                    self.held_back = Some(event);
                    return Ok(burst);
                }
            }
            let patience = match (burst.is_paste, is_rushing) {
                (true, _) => PASTE_GAP,
                (false, true) => TYPING_GAP,
                (false, false) => GLANCE,
            };
            // A thread that is held up can use up a glance before it looks, so it gets a second.
            if !event::poll(patience)? && !event::poll(GLANCE)? {
                return Ok(burst);
            }
        }
    }

    fn follows_closely(&mut self, symbol: char) -> bool {
        let last = self.last_typed.replace((symbol, Instant::now()));
        last.is_some_and(|(earlier, time)| earlier != symbol && time.elapsed() < TYPING_GAP)
    }
}

/// The character of pasted text that would arrive as this event.
fn symbol(event: &Event) -> Option<char> {
    let key = event.as_key_event().filter(|key| key.modifiers != KeyModifiers::ALT)?;
    match Key::pressed(key)? {
        Key::Plain(KeyCode::Char(symbol)) => Some(symbol),
        Key::Plain(KeyCode::Enter) => Some('\r'),
        Key::Plain(KeyCode::Tab) => Some('\t'),
        Key::Control('j') => Some('\n'),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn burst(text: &str) -> Burst {
        let mut burst = Burst::default();
        text.chars().for_each(|symbol| burst.push(Event::Key(KeyCode::Char(symbol).into()), symbol));
        burst
    }

    #[test]
    fn lines_cells_and_long_text_are_one_paste_in_a_field_and_keys_elsewhere() {
        for text in ["1\r2", "1\r\n2\r\n", "\n2\n3", "1\t2\t3", &"1 ".repeat(LONGEST_TYPED)] {
            assert_eq!(burst(text).into_events(true), [Event::Paste(text.into())]);
            assert_eq!(burst(text).into_events(false).len(), text.len());
        }
    }

    #[test]
    fn quick_typing_stays_keys() {
        for text in ["1 + 2x\r", "\r\r", "1 2\r\r", "1 2\t", "\t\t ", "\t17\r"] {
            assert_eq!(burst(text).into_events(true), burst(text).keys, "{text:?}");
        }
    }
}
