//! What each column holds: as its heading says, or else as the shape of the rows shows.

use super::Cell;
use crate::parse::error::Fault;
use crate::parse::headings::Column::{self, Imaginary, Index, Real, Value};
use crate::parse::token::{Kind, Span};
use crate::parse::{Layout, index};

/// Two rows count by chance too often to make an index of them.
const FEWEST_COUNTED_ROWS: usize = 3;
/// Imaginary parts below this are the rounding errors of a real result.
const NEGLIGIBLE: f64 = 1e-6;

pub(super) struct Sheet<'a> {
    pub(super) text: &'a str,
    pub(super) rows: &'a [Vec<Cell<'a>>],
    pub(super) layout: &'a Layout,
    /// Empty columns at the left were dropped.
    pub(super) is_indented: bool,
    pub(super) has_numbered_header: bool,
    /// Commas or semicolons part the cells, and not only white space.
    pub(super) is_delimited: bool,
}

impl Sheet<'_> {
    /// `None` if the cells are one list, however it is wrapped.
    pub(super) fn columns(&self, notes: &mut Vec<String>) -> Result<Option<Vec<Column>>, Fault> {
        if let Some(columns) = self.by_headings()? {
            notes.extend(self.layout.headings.note_on_unused());
            return Ok(Some(columns));
        }
        if self.layout.numbers.is_empty() {
            let count = self.rows.iter().map(Vec::len).sum();
            if self.rows.len() == 1 || self.width() <= 1 || self.layout.expected == Some(count) {
                return Ok(None);
            }
        } else if self.labels_count_cells() {
            return Ok(None);
        }
        match self.by_shape(notes) {
            Some(columns) => Ok(Some(columns)),
            // Such a cell is the real trouble, and the grammar will name it.
            None if self.rows.iter().flatten().any(starts_with_no_number) => Ok(None),
            None => Err(self.ambiguous()),
        }
    }

    fn width(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0)
    }

    fn all_in(&self, column: usize, wanted: impl Fn(&Cell<'_>) -> bool) -> bool {
        self.rows.iter().all(|row| row.get(column).is_some_and(&wanted))
    }

    fn by_headings(&self) -> Result<Option<Vec<Column>>, Fault> {
        let Some(columns) = self.layout.headings.columns() else { return Ok(None) };
        let width = self.width();
        if width == columns.len() {
            Ok(Some(columns))
        } else if self.is_indented && columns[0] == Index && width + 1 == columns.len() {
            Ok(Some(columns[1..].to_vec()))
        } else if width == columns.len() + 1 && !self.is_delimited && !columns.contains(&Index) {
            // R and pandas give their index no heading.
            Ok(Some([&[Index], columns.as_slice()].concat()))
        } else if width < columns.len() && (self.layout.headings.are_all_known() || columns[0] == Index) {
            let cause = format!("the header names {} columns, but the rows have {width}", columns.len());
            Err(Fault::new(self.span_in(0), cause).fix("fill in the missing column, or correct the header"))
        } else {
            Ok(None)
        }
    }

    /// R wraps a long list, and labels each line with the place of its first entry.
    fn labels_count_cells(&self) -> bool {
        let mut next = self.layout.numbers[0].number.min(1);
        self.layout.numbers.iter().zip(self.rows).all(|(label, row)| {
            next += row.len();
            label.number == next - row.len() && row.len() <= self.rows[0].len()
        })
    }

    fn by_shape(&self, notes: &mut Vec<String>) -> Option<Vec<Column>> {
        let is_labelled = !self.layout.numbers.is_empty();
        let first_cells = self.rows.iter().map(|row| row.first().map_or(&[][..], |cell| cell.tokens));
        let counted = index::counted(self.text, first_cells).filter(|_| !is_labelled);
        if let Some(numbers) = &counted
            && let Some(values) = self.value_from(1)
            && self.starts_with_index(numbers, &values)
        {
            if !self.is_index_announced() {
                notes.push("read the first column as an index, because it counts the rows".into());
            }
            note_real_pairs(&values, notes);
            return Some([vec![Index], values].concat());
        }
        let values = self.value_from(0)?;
        if values.contains(&Real) && self.layout.expected != Some(self.rows.len()) {
            if !is_labelled || self.may_have_decimal_commas() {
                return None;
            }
            note_real_pairs(&values, notes);
        }
        if counted.is_some() {
            notes.push("read the first column as real parts, although it counts like an index".into());
        }
        Some(values)
    }

    /// The columns from `first` on, if in every row they make one value.
    fn value_from(&self, first: usize) -> Option<Vec<Column>> {
        match self.width().checked_sub(first)? {
            1 => Some(vec![Value]),
            2 if !self.all_in(first, |cell| cell.is_real()) => None,
            2 if self.all_in(first + 1, |cell| cell.is_imaginary()) => Some(vec![Value, Value]),
            2 if self.all_in(first + 1, |cell| cell.is_real()) => Some(vec![Real, Imaginary]),
            _ => None,
        }
    }

    /// A header that is one name short leaves room for an index.
    fn is_index_announced(&self) -> bool {
        self.has_numbered_header || (self.layout.headings.name_one_column() && !self.is_delimited)
    }

    /// Whether a first column that counts is more likely an index than real parts.
    fn starts_with_index(&self, numbers: &[usize], values: &[Column]) -> bool {
        let is_long = numbers.len() >= FEWEST_COUNTED_ROWS;
        if values.len() > 1 {
            return is_long || self.has_numbered_header || !values.contains(&Real);
        }
        if self.all_in(1, |cell| cell.is_imaginary()) {
            return false;
        }
        if self.has_numbered_header || !self.all_in(1, |cell| cell.is_real()) {
            return true;
        }
        let is_negligible = |cell: &Cell<'_>| {
            index::plain_value(self.text, cell.tokens).is_some_and(|value| value.abs() < NEGLIGIBLE)
        };
        if self.layout.expected == Some(numbers.len()) {
            let is_in_digits = self.all_in(0, |cell| !cell.span.text(self.text).contains('.'));
            return is_long && is_in_digits && numbers.is_sorted() && !self.all_in(1, is_negligible);
        }
        self.is_index_announced() || (is_long && !self.all_in(1, is_negligible))
    }

    fn may_have_decimal_commas(&self) -> bool {
        let is_decimal = |row: &Vec<Cell<'_>>| {
            let written = row[0].span.to(row[1].span).text(self.text);
            written.contains(',') && !written.contains(['.', ' '])
        };
        self.rows.iter().all(is_decimal)
    }

    fn span_in(&self, column: usize) -> Span {
        self.rows.iter().find_map(|row| row.get(column)).map(|cell| cell.span).unwrap_or_default()
    }

    fn ambiguous(&self) -> Fault {
        let (height, width) = (self.rows.len(), self.width());
        let readings = match width {
            2 => "re,im pairs, index and value, decimal commas, two polynomials, or one wrapped list",
            _ => "one polynomial per row, one per column, or one wrapped list",
        };
        let cause =
            format!("this table of {height} rows and {width} columns is ambiguous: it could be {readings}");
        Fault::new(self.span_in(1), cause).fix(
            "add a header such as re,im or index,value; put [ ] around one list; or keep one row or column",
        )
    }
}

fn starts_with_no_number(cell: &Cell<'_>) -> bool {
    cell.unquoted()
        .first()
        .is_some_and(|first| matches!(first.kind, Kind::Word | Kind::Unknown | Kind::NotANumber))
}

fn note_real_pairs(values: &[Column], notes: &mut Vec<String>) {
    if values.contains(&Real) {
        notes.push("read the two numbers after each index as re, im".into());
    }
}
