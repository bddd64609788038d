//! Which lines hold the numbers, and which only surround them.

use super::error::Fault;
use super::headings::Headings;
use super::lexer::lex;
use super::token::{self, Gap, Kind, Span, Token, outermost};
use crate::limits::BRACKET_DEPTH;
use crate::number::glyphs::excerpt;

/// The tokens of the lines that count, and what the other lines said about them.
#[derive(Default)]
pub(super) struct Kept {
    pub(super) tokens: Vec<Token>,
    pub(super) notes: Vec<String>,
    pub(super) headings: Headings,
    /// MATLAB's common factor.
    pub(super) factor: Option<Span>,
    /// The printer wrapped one long row over several lines.
    pub(super) flows: bool,
    pub(super) declared: Option<Declared>,
}

/// How many entries the printer said there are, and where it said so.
#[derive(Clone, Copy)]
pub(super) struct Declared {
    pub(super) len: usize,
    pub(super) span: Span,
}

#[derive(Clone, Copy)]
struct Line<'a> {
    number: usize,
    start: usize,
    text: &'a str,
}

impl Line<'_> {
    fn span(self) -> Span {
        Span::new(self.start..self.start + self.text.len())
    }

    fn after(self, offset: usize) -> Self {
        Self { start: self.start + offset, text: &self.text[offset..], ..self }
    }
}

pub(super) const LINE_BREAKS: [char; 5] = ['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'];
const MOST_NOTES: usize = 5;
const PROMPTS: [&str; 4] = [">>>", ">>", "julia>", "sage:"];

pub(super) fn keep(text: &str) -> Result<Kept, Fault> {
    let mut kept = Kept::default();
    let mut lines = lines(text).peekable();
    let (mut skipped, mut next_label) = (0, None);
    while let Some(line) = lines.next() {
        let next = lines.peek().copied();
        let at_top = kept.tokens.is_empty();
        if at_top && let Some((index @ 0..=1, _)) = row_label(line) {
            next_label =
                next.and_then(row_label).filter(|(following, _)| *following == index + 1).and(Some(index));
        }
        let is_data = if is_remark(line.text) || (next.is_some() && at_top && prompt_len(line.text).is_some())
        {
            false
        } else if is_column_banner(line.text) {
            kept.flows = true;
            let last = line.text.trim_end_matches(':').rsplit(' ').next().and_then(|last| last.parse().ok());
            kept.declared = last.map(|len| Declared { len, span: line.span() });
            false
        } else if next.is_none() && !at_top && is_series_footer(line.text) {
            kept.headings = Headings::of("index value");
            false
        } else if let Some(expected) = next_label {
            kept.append(text, labelled(line, expected)?)?;
            next_label = Some(expected + 1);
            true
        } else {
            kept.take(text, line, next)?
        };
        if !is_data {
            if at_top && line.text.contains(char::is_alphabetic) {
                kept.headings = Headings::of(line.text);
                let len = line.text.split_once("-element").and_then(|(len, _)| len.parse().ok());
                kept.declared = len.map(|len| Declared { len, span: line.span() }).or(kept.declared);
            }
            skipped += 1;
            if skipped <= MOST_NOTES {
                kept.notes.push(format!("skipped line {}: {}", line.number, excerpt(line.text, 50)));
            }
        }
    }
    if skipped > MOST_NOTES {
        kept.notes.push(format!("skipped {} more lines that hold no data", skipped - MOST_NOTES));
    }
    Ok(kept)
}

impl Kept {
    fn append(&mut self, text: &str, line: Line<'_>) -> Result<(), Fault> {
        refuse_deep_brackets(line)?;
        lex(text, line.span().range(), &mut self.tokens);
        Ok(())
    }

    /// Once a header has named the columns, a line with a number in it is data, however it is spoiled.
    fn is_under_header(&self) -> bool {
        let is_label = self.tokens.last().is_some_and(|token| token.kind == Kind::Label);
        self.headings.are_all_known()
            && !is_label
            && self.tokens.iter().any(|token| token.kind == Kind::Number)
    }

    /// Keeps `line` unless it is a title. Returns whether it was used.
    fn take(&mut self, text: &str, line: Line<'_>, next: Option<Line<'_>>) -> Result<bool, Fault> {
        let at_top = self.tokens.is_empty();
        let mut line =
            line.after(prompt_len(line.text).or_else(|| output_marker_len(line.text)).unwrap_or(0));
        if let Some(offset) = r_index_len(line.text).filter(|_| self.flows || line.text.starts_with("[1] ")) {
            (line, self.flows) = (line.after(offset), true);
        }
        self.append(text, line)?;
        let (true, Some(next)) = (at_top, next) else { return Ok(true) };
        if let [number, times] = self.tokens[..]
            && (number.kind, times.kind) == (Kind::Number, Kind::Times)
            && line.text.contains(['e', 'E'])
        {
            self.factor = Some(number.span);
        } else if line.text.to_lowercase().contains("scale factor") {
            self.factor =
                self.tokens.iter().rfind(|token| token.kind == Kind::Number).map(|token| token.span);
        } else if self.is_under_header() || !is_title(line, &self.tokens, next)? {
            return Ok(true);
        }
        self.tokens.clear();
        Ok(self.factor.is_some_and(|factor| line.span().range().contains(&factor.range().start)))
    }
}

/// The lines that are not blank, under any line ending. A spreadsheet's empty row is blank too.
fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let (mut start, mut number, mut above) = (0, 1, "");
    let pieces = text.split_inclusive(LINE_BREAKS);
    pieces.filter_map(move |piece| {
        let is_padding = |symbol: char| symbol.is_whitespace() || matches!(symbol, '\u{feff}' | '\u{1a}');
        let content = piece.trim_start_matches(is_padding);
        let line = Line {
            number,
            start: start + piece.len() - content.len(),
            text: content.trim_end_matches(is_padding),
        };
        start += piece.len();
        number += usize::from(!(piece.ends_with('\r') && text[start..].starts_with('\n')));
        let is_blank =
            line.text.chars().all(|symbol| is_padding(symbol) || matches!(symbol, ',' | ';' | '"'));
        // In a CSV file of one column, a lone "" is an empty cell.
        if is_blank && !(line.text == "\"\"" && starts_a_column(std::mem::take(&mut above))) {
            return None;
        }
        above = line.text;
        Some(line)
    })
}

fn starts_a_column(line: &str) -> bool {
    let digits = line.trim_start_matches(['"', '(', '+', '-', '−', '.']);
    digits.starts_with(|symbol: char| symbol.is_ascii_digit()) || Headings::of(line).are_all_known()
}

/// Stops a flood of brackets before it is turned into tokens.
fn refuse_deep_brackets(line: Line<'_>) -> Result<(), Fault> {
    let mut depth = 0usize;
    for (offset, byte) in line.text.bytes().enumerate() {
        match byte {
            b'(' | b'[' | b'{' if depth == BRACKET_DEPTH => {
                return Err(token::too_deep(Span::new(line.start + offset..line.start + offset + 1)));
            }
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

fn is_remark(line: &str) -> bool {
    // A spreadsheet's #DIV/0! stands where a value should be, so it must not pass for a comment.
    let is_cell_error = ["#DIV", "#N/A", "#NUM", "#VALUE", "#REF", "#NAME", "#NULL", "#####"]
        .iter()
        .any(|mark| line.starts_with(mark));
    let is_rule = line.len() >= 3 && line.chars().all(|symbol| matches!(symbol, '-' | '=' | '_' | ' '));
    is_rule || (!is_cell_error && ["#", "%", "//", "```", "sep="].iter().any(|mark| line.starts_with(mark)))
}

/// The last line of a pandas Series, whose rows are an index and a value.
fn is_series_footer(line: &str) -> bool {
    line.starts_with("dtype: ") || (line.starts_with("Name: ") && line.contains("dtype: "))
}

fn is_column_banner(line: &str) -> bool {
    let mut words = line.trim_end_matches(':').split_whitespace();
    matches!(words.next(), Some("Column" | "Columns"))
        && words.all(|word| matches!(word, "through" | "and") || word.parse::<u32>().is_ok())
}

/// `>>>`, `In[3]:=` and the like, in front of a command.
fn prompt_len(line: &str) -> Option<usize> {
    PROMPTS
        .iter()
        .find(|prompt| line.starts_with(**prompt))
        .map(|prompt| prompt.len())
        .or_else(|| cell_marker_len(line, "In"))
}

fn output_marker_len(line: &str) -> Option<usize> {
    cell_marker_len(line, "Out")
}

fn cell_marker_len(line: &str, name: &str) -> Option<usize> {
    let rest = after_index(line.strip_prefix(name)?.trim_start())?;
    let content = rest.trim_start_matches([':', '=']);
    (content.len() < rest.len()).then(|| line.len() - content.len())
}

/// R starts each line of a vector with the index of its first entry: `[1] 4 5 6`.
fn r_index_len(line: &str) -> Option<usize> {
    let rest = after_index(line)?;
    let starts_a_number =
        rest.trim_start().starts_with(|symbol: char| symbol.is_ascii_digit() || symbol == '-');
    (rest.starts_with(' ') && starts_a_number).then(|| line.len() - rest.len())
}

fn after_index(line: &str) -> Option<&str> {
    let (index, rest) = line.strip_prefix('[')?.split_once(']')?;
    index.parse::<u32>().is_ok().then_some(rest)
}

/// The index in a label such as `X[3] =` or `3:`, and the rest of the line.
fn row_label(line: Line<'_>) -> Option<(usize, Line<'_>)> {
    let end = line.text.bytes().take(32).position(|byte| matches!(byte, b'=' | b':'))?;
    let label = &line.text[..end];
    let index = label.trim_matches(|symbol: char| !symbol.is_ascii_digit()).parse().ok()?;
    (!label.contains(['+', '-', '^', '{']) && end + 1 < line.text.len()).then(|| (index, line.after(end + 1)))
}

fn labelled(line: Line<'_>, expected: usize) -> Result<Line<'_>, Fault> {
    row_label(line).filter(|(index, _)| *index == expected).map(|(_, rest)| rest).ok_or_else(|| {
        Fault::new(
            line.span(),
            format!("the lines above are numbered, so this one should be number {expected}"),
        )
        .fix("give every entry once and in order, or remove the labels")
    })
}

/// Whether the first line, with more to follow, describes the data instead of starting it.
fn is_title(line: Line<'_>, tokens: &[Token], next: Line<'_>) -> Result<bool, Fault> {
    let count =
        |wanted: fn(Kind) -> bool, tokens: &[Token]| tokens.iter().filter(|token| wanted(token.kind)).count();
    let is_word = |kind| kind == Kind::Word;
    let is_name = |kind| matches!(kind, Kind::Word | Kind::Letter(_) | Kind::Function(_));
    let numbers = count(|kind| kind == Kind::Number, tokens);
    let opens_a_bracket = count(|kind| matches!(kind, Kind::Open(_)), tokens)
        > count(|kind| matches!(kind, Kind::Close(_)), tokens);
    let (Some(first), Some(last), false) = (tokens.first(), tokens.last(), opens_a_bracket) else {
        return Ok(false);
    };
    if last.kind == Kind::Label {
        return Ok(true);
    }
    if let Some((label, _)) = outermost(tokens).filter(|(_, token)| token.kind == Kind::Label).last() {
        let (name, value) = (&tokens[..label], &tokens[label + 1..]);
        let is_date = matches!(value, [_, dash, _, second, ..] if dash.kind == second.kind && dash.kind.is_operator() && dash.gap == Gap::None)
            && count(is_name, value) == 0;
        // MATLAB's live editor writes "ans = 1×4 complex".
        let is_shape = value.len() <= 4
            && line.text.contains('×')
            && value.iter().all(|token| token.gap == Gap::None || !token.kind.is_operator())
            && count(|kind| kind == Kind::Number, value) == 2
            && count(|kind| matches!(kind, Kind::Letter(_)), value) == 0;
        let is_sentence = is_shape || count(is_word, name) > 1 || count(is_word, value) > 0;
        if count(is_name, name) > 0 && value.iter().all(|token| token.kind == Kind::Number) && !is_sentence {
            let cause = format!("line {} could be a title or the start of the list", line.number);
            return Err(Fault::new(line.span(), cause)
                .fix("put # in front of a title, or remove the name from the data"));
        }
        return Ok(is_date || (is_sentence && count(|kind| matches!(kind, Kind::Open(_)), value) == 0));
    }
    let continues = last.kind.is_operator() || next.text.starts_with("+ ") || next.text.starts_with("- ");
    let is_call = matches!(tokens, [_, open, ..] if matches!(open.kind, Kind::Open(_)) && open.gap == Gap::None)
        && numbers > 0;
    Ok(match count(is_word, tokens) {
        _ if continues || is_call => false,
        0 if numbers == 0 => count(is_name, tokens) > 0 && count(Kind::is_operator, tokens) == 0,
        // a0, a1, a2
        0 => {
            matches!(first.kind, Kind::Letter(_))
                && count(Kind::is_operator, tokens) == 0
                && count(is_name, tokens) == numbers
                && numbers > 1
        }
        words => {
            is_name(first.kind)
                || words >= numbers.max(2)
                || numbers == 0
                || matches!(first.kind, Kind::Open(token::Bracket::Quote)) && words >= numbers
        }
    })
}
