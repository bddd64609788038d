//! Tab completion, typed into a real bash.

use std::process::Command;

use crate::common::{run, scratch};
use crate::pty::{Terminal, command};

#[test]
fn bash_completes_commands_their_flags_and_their_values() {
    if Command::new("bash").arg("--version").output().is_err() {
        return;
    }
    let script = run(&["completions", "bash"]).out + "PS1='ready> '; unset HISTFILE\n";
    let startup = scratch("completions.bash", script.as_bytes());
    for (typed, completed) in [
        ("mul", "multiply"),
        ("--high", "--highest-first"),
        ("multiply --form", "multiply --format"),
        ("check --run mu", "check --run multiply"),
        ("--ascii fft 1 --inv", "--ascii fft 1 --inverse"),
        ("completions po", "completions powershell"),
        ("help wor", "help worksheet"),
    ] {
        Terminal::run(command("bash", &["--rcfile", &startup, "-i"]))
            .sees("ready>")
            .send(&format!("fft-explorer {typed}\t"))
            .sees(&format!("fft-explorer {completed}"));
    }
}
