//! Completion scripts for shells.

use clap::CommandFactory;
use clap_complete::Shell;

use super::args::Cli;

const PROGRAM: &str = "fft-explorer";

/// The script is made in memory, because the generator panics on a closed pipe.
pub(super) fn script(shell: Shell) -> String {
    let mut bytes = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), PROGRAM, &mut bytes);
    let script = String::from_utf8_lossy(&bytes);
    match shell {
        // The generator spells the hyphen one way where it notes the subcommand, and another where
        // it looks it up.
        Shell::Bash => script.replace(&PROGRAM.replace('-', "__subcmd__"), &PROGRAM.replace('-', "__")),
        _ => script.into_owned(),
    }
}
