//! A table as spreadsheets and forms export it, and as a spreadsheet can safely open it.

use std::io::{self, Write};

use csv::{ReaderBuilder, StringRecord, WriterBuilder};

/// Where several fit a table equally well, the earlier is taken: a comma is the likeliest to be text.
pub(super) const SEPARATORS: [u8; 4] = *b"\t;|,";
/// Without it, Excel takes UTF-8 for a legacy code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

pub(super) type Cells = Vec<String>;

/// Every row of the file, the empty ones too, so that rows keep the numbers that a spreadsheet shows.
pub(crate) struct Table {
    pub(super) separator: u8,
    pub(super) rows: Vec<Cells>,
}

impl Table {
    pub(super) fn split(text: &str, separator: u8) -> Self {
        let mut table = Self { separator, rows: Vec::new() };
        let mut rest = text;
        while let Some(stray) = table.take_rows(rest) {
            // A quote that is never properly closed would swallow the students below it.
            let (line, below) = stray.split_at(stray.find(['\r', '\n']).unwrap_or(stray.len()));
            table.rows.push(line.split(char::from(separator)).map(str::to_owned).collect());
            rest = after_line_end(below).unwrap_or(below);
        }
        table
    }

    /// Reads up to a row with a stray quote, and returns the text from there on.
    fn take_rows<'a>(&mut self, text: &'a str) -> Option<&'a str> {
        let mut reader = ReaderBuilder::new()
            .delimiter(self.separator)
            .has_headers(false)
            .flexible(true)
            .from_reader(text.as_bytes());
        let (mut record, mut rest) = (StringRecord::new(), text);
        loop {
            while let Some(below) = after_line_end(rest) {
                self.rows.push(Cells::new());
                rest = below;
            }
            // Text in memory, cut at ASCII, gives a flexible reader nothing to fail on.
            if !reader.read_record(&mut record).unwrap_or(false) {
                return None;
            }
            let (read, below) = text.split_at_checked(reader.position().byte() as usize)?;
            let raw = read.get(text.len() - rest.len()..).unwrap_or_default();
            let is_quoted = |cell: &str| raw.contains(&format!("\"{}\"", cell.replace('"', "\"\"")));
            let is_closed = |cell: &str| is_quoted(cell) || is_quoted(cell.trim_end_matches(' '));
            if record.iter().any(|cell| cell.contains(['\r', '\n']) && !is_closed(cell)) {
                return Some(rest);
            }
            self.rows.push(record.iter().map(str::to_owned).collect());
            rest = below.strip_prefix('\n').filter(|_| read.ends_with('\r')).unwrap_or(below);
        }
    }

    pub(crate) fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let mut writer = WriterBuilder::new().delimiter(self.separator).from_writer(Vec::new());
        for row in &self.rows {
            writer.write_record(row.iter().map(|cell| as_text(cell)))?;
        }
        out.write_all(BYTE_ORDER_MARK.as_bytes())?;
        out.write_all(&writer.into_inner().map_err(csv::IntoInnerError::into_error)?)
    }
}

fn after_line_end(text: &str) -> Option<&str> {
    text.strip_prefix("\r\n").or_else(|| text.strip_prefix(['\r', '\n']))
}

/// The separator in Excel's `sep=;` line, and the text below that line.
pub(super) fn declared_separator(text: &str) -> Option<(u8, &str)> {
    let (line, below) = text.split_at(text.find(['\r', '\n'])?);
    let (word, value) = line.trim_matches('"').split_once('=')?;
    let separator =
        value.bytes().next().filter(|byte| byte.is_ascii() && word.eq_ignore_ascii_case("sep"))?;
    Some((separator, after_line_end(below)?))
}

/// An apostrophe in front keeps a spreadsheet from running the cell.
fn as_text(cell: &str) -> String {
    let is_unseen = |symbol: char| symbol.is_whitespace() || symbol.is_control() || symbol == '\u{feff}';
    let may_run = cell.trim_start_matches(is_unseen).starts_with(FORMULA_STARTS)
        || cell.trim_start_matches(' ').starts_with(['\t', '\r']);
    if may_run { format!("'{cell}") } else { cell.to_owned() }
}

/// A cell without what only marks it as text: an apostrophe, or `="…"`.
pub(super) fn content(cell: &str) -> &str {
    let cell = cell.trim().trim_start_matches(['\'', '’', '‘']).trim();
    cell.strip_prefix("=\"").and_then(|inside| inside.strip_suffix('"')).unwrap_or(cell).trim()
}

pub(super) fn is_filled(cell: &str) -> bool {
    !content(cell).is_empty()
}

/// How many cells there are up to the last that holds anything.
pub(super) fn filled_width(row: &[String]) -> usize {
    row.iter().rposition(|cell| is_filled(cell)).map_or(0, |last| last + 1)
}
