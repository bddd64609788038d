//! Remakes the README's moving picture from the real program: `cargo run --example film`.

mod camera;
mod shapes;
mod svg;
mod tile;

use std::error::Error;
use std::process::ExitCode;
use std::time::Duration;

use camera::Camera;

const ARGUMENTS: [&str; 4] = ["--example", "dpv-2.9b", "--pace", "key"];
const COLUMNS: u16 = 100;
const ROWS: u16 = 30;
const OUTPUT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/walkthrough.svg");
const MOST_BYTES: usize = 1_000_000;

/// The keys, how many times they are pressed, and the seconds to watch after each press.
const SCRIPT: [(&str, usize, f64); 9] = [
    ("", 1, 3.5),        // the map
    (" ", 9, 1.6),       // FFT A: splits, squarings and butterflies
    ("\t", 1, 2.5),      // the network
    ("\x1b[Z]", 1, 1.0), // Shift-Tab, and on to FFT B
    ("]", 1, 1.2),       // the first product of values
    (" ", 3, 0.7),       // the others
    (" ", 9, 1.1),       // the inverse
    (" ", 1, 2.0),       // the division by n
    (" ", 1, 4.0),       // the result
];

fn main() -> Result<ExitCode, Box<dyn Error>> {
    if camera::is_being_filmed() {
        return Ok(fft_explorer::run());
    }
    let mut camera = Camera::start(&ARGUMENTS)?;
    for (keys, presses, seconds) in SCRIPT {
        for _ in 0..presses {
            camera.press(keys, Duration::from_secs_f64(seconds))?;
        }
    }
    let film = camera.stop()?;
    let picture = svg::animate(&film);
    if picture.len() > MOST_BYTES {
        return Err(
            format!("{} bytes is over the limit of {MOST_BYTES}: shorten the script", picture.len()).into()
        );
    }
    std::fs::write(OUTPUT, &picture)?;
    println!("{OUTPUT}: {} frames, {:.1?}, {} bytes", film.frames.len(), film.length, picture.len());
    Ok(ExitCode::SUCCESS)
}
