//! Powers printed on the line above their letters, as by numpy's `print(p)` and SymPy's `pprint`.

use super::lines::LINE_BREAKS;
use super::token::{Gap, Kind, Span, Token};

/// Moves each line of whole numbers down behind the letters that it stands over.
/// A line that does not fit exactly is left for the grammar to refuse.
pub(super) fn lower(text: &str, tokens: &mut Vec<Token>) {
    if tokens.iter().skip(1).all(|token| token.gap != Gap::Line) {
        return;
    }
    let mut lines = tokens.chunk_by(|_, next| next.gap != Gap::Line).peekable();
    let mut lowered = Vec::with_capacity(tokens.len());
    while let Some(line) = lines.next() {
        match lines.peek().and_then(|below| merged(text, line, below)) {
            Some(both) => {
                lowered.extend(both);
                lines.next();
            }
            None => lowered.extend(line),
        }
    }
    *tokens = lowered;
}

fn merged(text: &str, powers: &[Token], below: &[Token]) -> Option<Vec<Token>> {
    if !powers.iter().all(|power| power.span.text(text).bytes().all(|byte| byte.is_ascii_digit())) {
        return None;
    }
    let mut powers = with_columns(text, powers).peekable();
    let mut merged = Vec::new();
    for (column, token) in with_columns(text, below) {
        merged.push(token);
        let is_letter = matches!(token.kind, Kind::Letter(_));
        if let Some((_, power)) = powers.next_if(|(above, _)| is_letter && *above == column + 1) {
            // The power is out of order in the text, so the caret keeps the letter's place.
            merged.push(Token { kind: Kind::Caret, gap: Gap::None, span: token.span });
            merged.push(Token { gap: Gap::None, ..power });
        }
    }
    powers.next().is_none().then_some(merged)
}

fn with_columns(text: &str, line: &[Token]) -> impl Iterator<Item = (usize, Token)> {
    let before = &text[..Span::of(line).range().start];
    let (mut offset, mut column) =
        (before.trim_end_matches(|symbol| !LINE_BREAKS.contains(&symbol)).len(), 0);
    line.iter().map(move |&token| {
        let start = token.span.range().start;
        column += text[std::mem::replace(&mut offset, start)..start].chars().count();
        (column, token)
    })
}
