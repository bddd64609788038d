//! Cutting one row of a list into its entries.

use super::commas::{is_grouped, is_tight};
use super::error::Fault;
use super::token::{Bracket, Gap, Kind, Span, Token, enclosing, outermost};
use crate::number::glyphs::excerpt;

/// The tokens of one entry. An empty one keeps a place for its message.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell<'a> {
    pub(super) tokens: &'a [Token],
    pub(super) span: Span,
}

impl<'a> Cell<'a> {
    fn of(tokens: &'a [Token]) -> Self {
        Self { tokens, span: Span::of(tokens) }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.tokens.is_empty() || (self.tokens.len() == 2 && enclosing(self.tokens) == Some(Bracket::Quote))
    }
}

/// `in_column` says that this row is one of several, each likely to be one value.
pub(super) fn cut<'a>(
    text: &str,
    row: &'a [Token],
    in_column: bool,
    notes: &mut Vec<String>,
) -> Result<Vec<Cell<'a>>, Fault> {
    if !outermost(row).any(|(_, token)| token.kind.is_separator()) {
        // In LaTeX and Mathematica a space multiplies.
        let multiplies = row.iter().any(|token| ["\\sqrt", "\\pi", "Sqrt"].contains(&token.span.text(text)));
        return if multiplies { Ok(vec![Cell::of(row)]) } else { at_spaces(text, row, in_column, notes) };
    }
    let (mut cells, mut start) = (Vec::new(), 0);
    for (index, separator) in outermost(row).filter(|(_, token)| token.kind.is_separator()) {
        let tokens = &row[start..index];
        cells.push(if tokens.is_empty() { Cell { tokens, span: separator.span } } else { Cell::of(tokens) });
        start = index + 1;
    }
    cells.push(Cell::of(&row[start..]));
    while cells.last().is_some_and(Cell::is_empty) {
        cells.pop();
    }
    if !in_column {
        weigh_commas(text, row, &cells, notes)?;
    }
    Ok(cells)
}

/// Refuses a row whose commas may be inside numbers instead of between them.
fn weigh_commas(text: &str, row: &[Token], cells: &[Cell<'_>], notes: &mut Vec<String>) -> Result<(), Fault> {
    let commas: Vec<usize> =
        outermost(row).filter(|(_, token)| token.kind == Kind::Comma).map(|(index, _)| index).collect();
    let Some(&first) = commas.iter().find(|&&index| is_tight(row, index)) else { return Ok(()) };
    let has_spaces = cells.iter().any(|cell| {
        entry_starts(cell.tokens).any(|start| {
            cell.tokens[start].kind != Kind::Imaginary
                && cell.tokens.get(start + 1).is_none_or(|next| next.kind != Kind::Imaginary)
        })
    });
    let alternates = commas.len() >= 3
        && commas.len() % 2 == 1
        && commas.iter().enumerate().all(|(place, &index)| {
            if place % 2 == 0 {
                is_tight(row, index)
            } else {
                row.get(index + 1).is_some_and(|next| next.gap != Gap::None)
            }
        });
    let leading_zero = commas
        .iter()
        .copied()
        .find(|&index| is_tight(row, index) && has_leading_zero(row[index + 1].span.text(text)));
    let is_european = cells.len() == 2
        && is_grouped(row[first - 1].span.text(text), '.')
        && !row[first + 1].span.text(text).contains('.');
    if let Some(index) = leading_zero.or((has_spaces || alternates || is_european).then_some(first)) {
        let span = row[index - 1].span.to(row[index + 1].span);
        let (left, right) = (row[index - 1].span.quote(text), row[index + 1].span.quote(text));
        let thousands = if is_grouped(span.text(text), ',') {
            format!("{left}{right} with a thousands comma, ")
        } else {
            String::new()
        };
        let cause = format!(
            "{left},{right} is ambiguous: {thousands}{}.{right} with a decimal comma, or the two entries {left} and {right}",
            left.replace('.', "")
        );
        return Err(
            Fault::new(span, cause).fix("use decimal points, no thousands marks, and one kind of separator")
        );
    }
    let whole = Span::of(row).text(text);
    if is_grouped(whole.trim_start_matches('-'), ',') {
        notes.push(format!(
            "read {} as a list of {}; for one number, leave out the commas",
            excerpt(whole, 24),
            cells.len()
        ));
    }
    Ok(())
}

fn has_leading_zero(written: &str) -> bool {
    matches!(written.as_bytes(), [b'0', b'0'..=b'9', ..])
}

/// Where white space starts a new entry. As in MATLAB, `1 -2` is two entries and `1 - 2` is one.
fn entry_starts(row: &[Token]) -> impl Iterator<Item = usize> {
    outermost(row).filter_map(move |(index, token)| {
        let before = &row[..index];
        if token.gap == Gap::None || !before.last()?.kind.ends_value() {
            return None;
        }
        let starts = match token.kind {
            Kind::Close(_) | Kind::Degrees => false,
            Kind::Plus | Kind::Minus => token.gap > Gap::Space || row.get(index + 1).is_some_and(|next| next.gap == Gap::None),
            // The unit of `3 + 4 i` belongs to the 4.
            Kind::Imaginary => !(token.gap == Gap::Space && matches!(before, [.., sign, number] if sign.kind.is_sign() && number.gap == Gap::Space)),
            kind => !kind.is_operator(),
        };
        starts.then_some(index)
    })
}

fn at_spaces<'a>(
    text: &str,
    row: &'a [Token],
    in_column: bool,
    notes: &mut Vec<String>,
) -> Result<Vec<Cell<'a>>, Fault> {
    let mut starts: Vec<usize> = std::iter::once(0).chain(entry_starts(row)).chain([row.len()]).collect();
    let pieces =
        |starts: &[usize]| starts.windows(2).map(|ends| Cell::of(&row[ends[0]..ends[1]])).collect::<Vec<_>>();
    let cells = pieces(&starts);
    if cells.len() == 1 {
        return Ok(cells);
    }
    let is_tail = |cell: &Cell<'_>| {
        matches!(cell.tokens, [sign, .., unit] if sign.kind.is_sign() && unit.kind == Kind::Imaginary)
            && !has_inner_sign(cell.tokens)
    };
    let is_real = |cell: &Cell<'_>| cell.tokens.iter().all(|token| token.kind != Kind::Imaginary);
    let joins: Vec<bool> = cells.windows(2).map(|pair| is_real(&pair[0]) && is_tail(&pair[1])).collect();
    if let Some(first) = joins.iter().position(|&join| join) {
        // numpy pads between the two parts, and then every entry has both.
        let is_whole = |index: usize| {
            has_inner_sign(cells[index].tokens)
                || joins.get(index) == Some(&true)
                || (index > 0 && joins[index - 1])
        };
        let all_whole = (0..cells.len()).all(is_whole);
        let tails = || cells.iter().filter(|cell| is_tail(cell));
        let is_printed = tails().all(|tail| tail.tokens.len() > 2)
            && tails().any(|tail| tail.tokens[0].kind == Kind::Plus || tail.span.text(text).contains('j'));
        let has_points = tails().all(|tail| tail.span.text(text).contains('.'));
        let (re, im) = (cells[first].span.quote(text), cells[first + 1].span.quote(text));
        if all_whole && is_printed && !has_points && !in_column {
            let cause = format!("{re} {im} could be one complex number or two entries");
            return Err(Fault::new(cells[first].span.to(cells[first + 1].span), cause)
                .fix("put commas between the entries"));
        }
        if all_whole && (is_printed || in_column) {
            starts = starts
                .iter()
                .enumerate()
                .filter(|(index, _)| *index == 0 || joins.get(index - 1) != Some(&true))
                .map(|(_, &start)| start)
                .collect();
            return Ok(pieces(&starts));
        }
        if all_whole || is_printed {
            notes.push(format!("read {re} {im} as two entries; for one complex number write {re}{im}"));
        }
    }
    refuse_doubtful_spaces(text, &cells)?;
    Ok(if in_column { cells } else { with_empty_cells(text, cells) })
}

/// A spreadsheet's row has two tabs around an empty cell.
fn with_empty_cells<'a>(text: &str, mut cells: Vec<Cell<'a>>) -> Vec<Cell<'a>> {
    let gap = |pair: &[Cell<'_>]| Span::new(pair[0].span.range().end..pair[1].span.range().start);
    let is_empty = |gap: &Span| gap.text(text).contains("\t\t") && !gap.text(text).contains(['\n', '\r']);
    if let Some((index, span)) = cells.windows(2).map(gap).enumerate().find(|(_, gap)| is_empty(gap)) {
        cells.insert(index + 1, Cell { tokens: &[], span });
    }
    cells
}

fn has_inner_sign(tokens: &[Token]) -> bool {
    outermost(tokens).skip(1).any(|(_, token)| token.kind.is_sign())
}

fn refuse_doubtful_spaces(text: &str, cells: &[Cell<'_>]) -> Result<(), Fault> {
    for (index, cell) in cells.iter().enumerate() {
        let spaced = outermost(cell.tokens)
            .skip(1)
            .find(|(_, token)| token.kind.is_operator() && token.gap == Gap::Space);
        let is_complex = cell.tokens.iter().any(|token| token.kind == Kind::Imaginary);
        let is_fenced = cells.iter().skip(index.max(1)).take(1).all(|cell| cell.tokens[0].gap > Gap::Space);
        if let Some((_, operator)) = spaced.filter(|_| !is_complex && !is_fenced) {
            let fault = Fault::new(
                operator.span,
                "among entries separated by spaces, this could be a sign or an operation",
            );
            return Err(fault.fix("put commas between the entries, or close up the spaces: 1 -2 3"));
        }
        if index > 0
            && cell.tokens[0].gap == Gap::Space
            && has_leading_zero(cell.span.text(text))
            && cell.span.text(text).split('.').next().is_some_and(|whole| whole.len() == 3)
            && !has_leading_zero(cells[0].span.text(text))
        {
            let span = cells[index - 1].span.to(cell.span);
            let fault = Fault::new(
                span,
                format!("{} could be one number with its thousands spaced, or two entries", span.quote(text)),
            );
            return Err(fault.fix("remove the space, or the leading zeros"));
        }
    }
    Ok(())
}
