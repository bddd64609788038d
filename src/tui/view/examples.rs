//! The example picker.

use crate::examples;
use crate::tui::draw::{Pane, window};
use crate::tui::state::App;
use crate::tui::theme::{FAINT, LIT, PLAIN, STRONG};

pub(super) fn draw(pane: &mut Pane<'_>, app: &App, selected: usize) {
    let own = app
        .drafting
        .set_aside
        .is_some()
        .then_some(["your own", "what you had typed before you opened an example"]);
    let rows: Vec<[&str; 2]> =
        examples::ALL.iter().map(|example| [example.name, example.shows]).chain(own).collect();
    let shown = window(rows.len(), selected, pane.height().saturating_sub(6));
    pane.rule(0, "Examples", &format!("{} of {}", selected + 1, rows.len()));
    for (y, index) in (2..).zip(shown.clone()) {
        let [name, shows] = rows[index];
        pane.spans(
            1,
            y,
            &[
                (&format!(" {name:<15}"), if index == selected { LIT } else { STRONG }),
                ("  ", PLAIN),
                (shows, PLAIN),
            ],
        );
    }
    if let Some(example) = examples::ALL.get(selected) {
        let (request, y) = (example.request(), shown.len() + 3);
        for (y, (name, text)) in (y..).zip([("A  ", Some(request.a.clone())), ("B  ", request.b.clone())]) {
            text.into_iter().for_each(|text| _ = pane.spans(2, y, &[(name, STRONG), (&text, PLAIN)]));
        }
        pane.put(2, y + 2, &format!("fft-explorer --example {}", example.name), FAINT);
    }
}
