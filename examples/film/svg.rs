//! A film as one SVG, animated by CSS alone, since an `img` tag runs no script.
//!
//! The screen is cut into tiles. Each tile's different looks are drawn once, one below the other
//! and a whole picture apart, and its animation slides the right one into sight.

use std::ops::Range;

use crate::camera::Film;
use crate::shapes::{CELL_HEIGHT, CELL_WIDTH};
use crate::tile::{self, BACKGROUND};
use crate::{COLUMNS, ROWS};

const TILE_COLUMNS: u16 = 20;
const MARGIN: u16 = 12;
const WIDTH: u16 = COLUMNS * CELL_WIDTH + 2 * MARGIN;
const HEIGHT: u16 = ROWS * CELL_HEIGHT + 2 * MARGIN;
const TITLE: &str = "fft-explorer multiplies two polynomials, step by step";

/// One tile through the whole film.
#[derive(Default)]
struct Track {
    looks: Vec<String>,
    keyframes: String,
}

fn offset(look: usize) -> usize {
    look * usize::from(HEIGHT)
}

impl Track {
    fn of(film: &Film, row: u16, columns: &Range<u16>) -> Self {
        let (mut track, mut shown) = (Self::default(), 0);
        for frame in &film.frames {
            let drawing = tile::draw(&frame.screen, row, columns.clone());
            let look = track.looks.iter().position(|known| *known == drawing).unwrap_or_else(|| {
                track.looks.push(drawing);
                track.looks.len() - 1
            });
            if look != shown {
                let percent = 100.0 * frame.time.div_duration_f64(film.length);
                track.keyframes += &format!("{percent:.2}%{{transform:translateY(-{}px)}}", offset(look));
                shown = look;
            }
        }
        track
    }

    fn strip(&self) -> String {
        let drawn = self.looks.iter().enumerate().filter(|(_, drawing)| !drawing.is_empty());
        drawn
            .map(|(look, drawing)| format!(r#"<g transform="translate(0 {})">{drawing}</g>"#, offset(look)))
            .collect()
    }
}

pub fn animate(film: &Film) -> String {
    let (mut style, mut body) = (tile::style_sheet(), String::new());
    style += &format!(".m{{animation:{:.2}s step-end infinite}}\n", film.length.as_secs_f64());
    for row in 0..ROWS {
        for first in (0..COLUMNS).step_by(TILE_COLUMNS.into()) {
            let track = Track::of(film, row, &(first..COLUMNS.min(first + TILE_COLUMNS)));
            let (x, y, name) =
                (MARGIN + first * CELL_WIDTH, MARGIN + row * CELL_HEIGHT, format!("t{row}-{first}"));
            style += &format!("@keyframes {name}{{{}}}#{name}{{animation-name:{name}}}\n", track.keyframes);
            let strip = track.strip();
            body += &format!(
                "<g transform=\"translate({x} {y})\"><g id=\"{name}\" class=\"m\">{strip}</g></g>\n"
            );
        }
    }
    // The inner svg clips the looks that are waiting, whatever shape the picture is shown in.
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" height="{HEIGHT}" role="img">
<title>{TITLE}</title>
<style>{style}</style>
<rect width="{WIDTH}" height="{HEIGHT}" rx="{MARGIN}" fill="{BACKGROUND}"/>
<svg width="{WIDTH}" height="{HEIGHT}">
{body}</svg>
</svg>
"#
    )
}
