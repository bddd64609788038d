//! The `fft-explorer` command.

fn main() -> std::process::ExitCode {
    fft_explorer::run()
}
