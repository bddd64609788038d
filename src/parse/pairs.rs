//! Two numbers in brackets: one complex number, or a list of two.

use super::cells::Cell;
use super::error::Fault;
use super::token::{Bracket, Kind, Token, enclosing, outermost, split};

/// Refuses entries in which a pair is more likely a list, and notes where it might be one.
/// `in_list` says that brackets hold all the entries.
pub(super) fn weigh<'a>(
    text: &str,
    cells: impl Iterator<Item = &'a Cell<'a>>,
    in_list: bool,
    notes: &mut Vec<String>,
) -> Result<(), Fault> {
    let (mut first_pair, mut has_others, mut count) = (None, false, 0);
    for cell in cells.filter(|cell| !cell.is_empty()) {
        count += 1;
        match enclosing(cell.tokens).filter(|_| holds_pair(cell.tokens)) {
            Some(bracket) => _ = first_pair.get_or_insert((cell.span, bracket)),
            None if bare_groups(cell.tokens).any(holds_pair) => {
                return Err(Fault::new(cell.span, "this is arithmetic on a list, or on a re, im pair")
                    .fix("write the entries out, and a complex number as 1+2i"));
            }
            None => has_others = true,
        }
    }
    match first_pair {
        Some((span, _)) if has_others => {
            Err(Fault::new(span, "among plain numbers, this could be a list or a re, im pair")
                .fix("give one flat list, and write a complex number as 1+2i"))
        }
        None | Some((_, Bracket::Round)) => Ok(()),
        Some((span, _)) if !in_list && count == 2 => {
            Err(Fault::new(span, "these could be two polynomials, or two re, im pairs")
                .fix("give A and B separately, or write a complex number as 1+2i"))
        }
        Some(_) => {
            notes.extend((!text.contains("\"values\"")).then(|| "read each inner pair as re, im".to_owned()));
            Ok(())
        }
    }
}

/// Whether a bracketed group has two parts that no field names explain.
fn holds_pair(group: &[Token]) -> bool {
    let [first, inside @ .., _] = group else { return false };
    first.kind != Kind::Open(Bracket::Quote)
        && split(inside, |kind| kind == Kind::Comma).len() == 2
        && inside.iter().all(|token| token.kind != Kind::Label)
}

/// The outermost bracketed groups that are not a function's arguments.
fn bare_groups(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    let mut open = 0;
    outermost(tokens).filter_map(move |(index, token)| match token.kind {
        Kind::Open(_) => {
            open = index;
            None
        }
        Kind::Close(_) => {
            let is_call =
                tokens[..open].last().is_some_and(|name| matches!(name.kind, Kind::Function(_) | Kind::Word));
            (!is_call).then(|| &tokens[open..=index])
        }
        _ => None,
    })
}
