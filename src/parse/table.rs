//! Which list a block of rows and columns stands for.

use super::cells::{self, Cell};
use super::commas::{is_tight, join_decimal_commas};
use super::error::Fault;
use super::grammar::Grammar;
use super::headings::{Column, Headings};
use super::token::{Bracket, Gap, Kind, Span, Token, outermost};
use super::{pairs, too_many_terms};
use crate::number::Number;

/// What surrounded the rows.
pub(super) struct Layout {
    pub(super) headings: Headings,
    pub(super) bracketed: bool,
    pub(super) flows: bool,
    pub(super) expected: Option<usize>,
}

pub(super) struct List {
    pub(super) values: Vec<Number>,
    /// A column gave each value its power, so no convention on order applies.
    pub(super) names_powers: bool,
}

pub(super) fn read(
    text: &str,
    mut tokens: Vec<Token>,
    layout: &Layout,
    grammar: &mut Grammar<'_>,
    notes: &mut Vec<String>,
) -> Result<List, Fault> {
    let named = layout.headings.columns();
    let decimal_commas = has_decimal_commas(&tokens, layout, named.is_some(), notes);
    join_decimal_commas(text, &mut tokens, |bracket| {
        bracket.map_or(decimal_commas, |bracket| bracket == Bracket::Quote)
    })?;
    refuse_matrix(&tokens, layout)?;

    let lines = rows(&tokens, layout);
    let mut table = Vec::with_capacity(lines.len());
    for line in &lines {
        table.push(cells::cut(text, line, lines.len() > 1 || named.is_some(), notes)?);
    }
    // A sheet whose data starts in its second column.
    let is_indented = table.iter().all(|row| row.first().is_some_and(Cell::is_empty));
    while table.len() > 1 && table.iter().all(|row| row.len() > 1 && row[0].is_empty()) && table[0].len() < 16
    {
        table.iter_mut().for_each(|row| _ = row.remove(0));
    }
    let width = table.iter().map(Vec::len).max().unwrap_or(0);
    let count: usize = table.iter().map(Vec::len).sum();
    let columns = match named {
        Some(columns) if columns.len() == width => Some(columns),
        Some(columns) if is_indented && columns[0] == Column::Index && columns.len() == width + 1 => {
            Some(columns[1..].to_vec())
        }
        // pandas gives its index no heading.
        Some(columns)
            if width == columns.len() + 1
                && !tokens.iter().any(|token| token.kind.is_separator())
                && !columns.contains(&Column::Index) =>
        {
            Some([&[Column::Index], columns.as_slice()].concat())
        }
        Some(columns) if width < columns.len() && layout.headings.are_all_known() => {
            let cause = format!("the header names {} columns, but the rows have {width}", columns.len());
            return Err(Fault::new(Span::of(lines[0]), cause)
                .fix("fill in the missing column, or correct the header"));
        }
        _ if table.len() == 1 || width == 1 => None,
        _ if width == 2 && layout.expected == Some(table.len()) => {
            Some(vec![Column::Real, Column::Imaginary])
        }
        _ if layout.expected == Some(count) => None,
        _ => return Err(ambiguous(&table, width)),
    };
    refuse_accounting(text, &table)?;
    pairs::weigh(text, table.iter().flatten().filter(|_| columns.is_none()), layout.bracketed, notes)?;
    if let Some(columns) = columns {
        notes.extend(layout.headings.note_on_unused());
        return by_columns(&table, &columns, grammar);
    }
    let entry = |(index, cell): (usize, &Cell<'_>)| match cell.is_empty() {
        true => Err(empty(cell.span, index)),
        false => grammar
            .constant(cell.tokens)
            .map_err(|fault| if count > 1 { fault.in_entry(index) } else { fault }),
    };
    let values = table.iter().flatten().enumerate().map(entry).collect::<Result<Vec<_>, _>>()?;
    if values.is_empty() {
        return Err(empty(Span::of(&tokens), 0));
    }
    Ok(List { values, names_powers: false })
}

/// Spreadsheets can be set to write −2 as (2).
fn refuse_accounting(text: &str, table: &[Vec<Cell<'_>>]) -> Result<(), Fault> {
    let is_bracketed = |cell: &&Cell<'_>| {
        let kinds = cell
            .tokens
            .iter()
            .map(|token| token.kind)
            .filter(|kind| !matches!(kind, Kind::Open(Bracket::Quote) | Kind::Close(Bracket::Quote)));
        kinds.eq([Kind::Open(Bracket::Round), Kind::Number, Kind::Close(Bracket::Round)])
    };
    table.iter().flatten().find(is_bracketed).map_or(Ok(()), |cell| {
        let cause =
            format!("{} could be positive, or negative as accountants write it", cell.span.quote(text));
        Err(Fault::new(cell.span, cause).fix("remove the brackets, and write a minus sign if it is negative"))
    })
}

fn empty(span: Span, index: usize) -> Fault {
    Fault::new(span, format!("entry {} is empty", index + 1))
        .fix("write 0 there, or remove the extra separator")
}

/// Commas are decimal marks when all are between digits and something else separates the entries.
fn has_decimal_commas(tokens: &[Token], layout: &Layout, has_columns: bool, notes: &mut Vec<String>) -> bool {
    let mut commas = outermost(tokens).filter(|(_, token)| token.kind == Kind::Comma).peekable();
    if commas.peek().is_none() || !commas.all(|(index, _)| is_tight(tokens, index)) || layout.bracketed {
        return false;
    }
    if outermost(tokens).any(|(_, token)| token.kind == Kind::Semicolon || token.gap == Gap::Tab) {
        return true;
    }
    // A column in which some rows have a comma and some have none is no table.
    let commas_in = |row: &&[Token]| row.iter().filter(|token| token.kind == Kind::Comma).count();
    let counts: Vec<usize> = rows(tokens, layout).iter().map(commas_in).collect();
    let has_points = |token: &Token| token.gap == Gap::Space;
    let is_column = !has_columns
        && counts.contains(&0)
        && counts.iter().all(|&count| count <= 1)
        && !tokens.iter().any(has_points);
    if is_column {
        notes.push("read the commas in this column as decimal commas".into());
    }
    is_column
}

/// `[1 2; 3 4]` and `[1,2;3,4]` have rows and columns at once.
fn refuse_matrix(tokens: &[Token], layout: &Layout) -> Result<(), Fault> {
    let find = |wanted: Kind| {
        outermost(tokens).find(|(index, token)| token.kind == wanted && index + 1 < tokens.len())
    };
    match (find(Kind::Semicolon), find(Kind::Comma)) {
        (Some(_), Some((_, comma))) => {
            let first = if layout.bracketed { "a matrix" } else { "a table" };
            let cause =
                format!("commas and semicolons together could be {first}, re,im pairs, or decimal commas");
            Err(Fault::new(comma.span, cause).fix("use one kind of separator and decimal points: 1.5, 2.25"))
        }
        _ => Ok(()),
    }
}

/// The lines of a table; all the tokens as one row where line breaks are only wrapping.
fn rows<'a>(tokens: &'a [Token], layout: &Layout) -> Vec<&'a [Token]> {
    let breaks = outermost(tokens).filter(|(index, token)| {
        *index > 0 && token.gap == Gap::Line && !matches!(token.kind, Kind::Close(_))
    });
    let starts: Vec<usize> =
        std::iter::once(0).chain(breaks.map(|(index, _)| index)).chain([tokens.len()]).collect();
    let lines: Vec<&[Token]> = starts.windows(2).map(|ends| &tokens[ends[0]..ends[1]]).collect();
    let ends_with =
        |line: &&[Token], wanted: fn(Kind) -> bool| line.last().is_some_and(|token| wanted(token.kind));
    let is_wrapped = lines.split_last().is_some_and(|(last, above)| {
        above.iter().all(|line| ends_with(line, Kind::is_separator)) && !ends_with(last, Kind::is_separator)
    });
    if layout.bracketed || layout.flows || is_wrapped { vec![tokens] } else { lines }
}

fn ambiguous(table: &[Vec<Cell<'_>>], width: usize) -> Fault {
    let span = table.iter().find_map(|row| row.get(1)).map(|cell| cell.span).unwrap_or_default();
    let readings = match width {
        2 => "re,im pairs, index and value, decimal commas, two polynomials, or one wrapped list",
        _ => "one polynomial per row, one per column, or one wrapped list",
    };
    Fault::new(
        span,
        format!(
            "this table of {} rows and {width} columns is ambiguous: it could be {readings}",
            table.len()
        ),
    )
    .fix("add a header such as re,im or index,value; put [ ] around one list; or keep one row or column")
}

fn by_columns(table: &[Vec<Cell<'_>>], columns: &[Column], grammar: &mut Grammar<'_>) -> Result<List, Fault> {
    let mut values: Vec<Option<Number>> = Vec::with_capacity(table.len());
    let mut first_index = None;
    for (place, row) in table.iter().enumerate() {
        let (mut value, mut power) = (Number::ZERO, place);
        let span = row.first().map(|cell| cell.span).unwrap_or_default();
        for (index, column) in columns.iter().enumerate().filter(|(_, column)| **column != Column::Unused) {
            let cell = row.get(index).filter(|cell| !cell.is_empty());
            let cell = cell.ok_or_else(|| {
                Fault::new(span, format!("column {} of this row is empty", index + 1)).fix("write 0 there")
            })?;
            let number = grammar.constant(cell.tokens).map_err(|fault| fault.in_entry(place))?;
            let whole = number.as_integer().and_then(|whole| usize::try_from(whole).ok());
            match column {
                Column::Value | Column::Real => value = &value + &number,
                Column::Imaginary => value = &value + &(&number * &Number::I),
                Column::Power => {
                    power =
                        whole.ok_or_else(|| Fault::new(cell.span, "powers are whole numbers from 0 up"))?
                }
                Column::Unused => {}
                Column::Index => {
                    let expected = *first_index.get_or_insert(usize::from(whole == Some(1))) + place;
                    if whole != Some(expected) {
                        return Err(Fault::new(cell.span, format!("this index should be {expected}"))
                            .fix("give every row once and in order"));
                    }
                }
            }
        }
        if power >= grammar.context.most_terms {
            return Err(too_many_terms(span, grammar.context));
        }
        values.resize(values.len().max(power + 1), None);
        if values[power].replace(value).is_some() {
            return Err(Fault::new(span, format!("the power {power} is given twice"))
                .fix("keep one row for each power"));
        }
    }
    let values = values.into_iter().map(|value| value.unwrap_or(Number::ZERO)).collect();
    Ok(List { values, names_powers: columns.contains(&Column::Power) })
}
