//! Signals and job control, under the shells and wrappers that people run the program from.

use std::process::Command;

use rustix::process::Signal;

use crate::common::{PROGRAM, scratch};
use crate::pty::{Terminal, command, eventually, program, shell};

/// A shell with job control at its prompt, in which `$P` is the program.
fn prompt() -> Terminal {
    let mut shell = command("sh", &["-i"]);
    shell.env("PS1", "ready> ");
    shell.env("P", PROGRAM);
    shell.env_remove("ENV");
    let mut terminal = Terminal::run(shell);
    terminal.sees("ready>");
    terminal
}

/// The shell answers only once it has the terminal again.
fn reaches_the_prompt(terminal: &mut Terminal) {
    terminal.sees("Stopped");
    assert!(!terminal.screen().alternate_screen());
    terminal.send("echo $((6 * 7))nd\r").sees("42nd");
}

#[test]
fn ctrl_z_reaches_the_shell_and_fg_comes_back_even_through_a_wrapper() {
    for line in [
        "\"$P\" --example default",
        "sh -c '\"$P\" --example default; :'",
        "sh -c '\"$P\" check --run fft --explore -- cat; :'",
    ] {
        let mut terminal = prompt();
        terminal.send(&format!("{line}\r")).sees("q quit").send("g").sees("step 1/").send("\x1a");
        reaches_the_prompt(&mut terminal);
        terminal.send("fg\r").sees("step 1/").send("l").sees("step 2/").send("q");
        // check's report follows, and may push this off the screen.
        eventually("the way back", || terminal.raw().contains("--step 2"));
    }
}

#[test]
fn a_stop_signal_from_outside_gives_the_terminal_back_too() {
    let mut terminal = prompt();
    terminal.send("\"$P\" 1 2\r").sees("q quit").signal_foreground(Signal::TSTP);
    reaches_the_prompt(&mut terminal);
    terminal.send("fg\r").sees("q quit").send("q").sees("--step 1");
}

#[test]
fn a_suspended_explorer_can_be_killed() {
    let mut terminal = prompt();
    terminal.send("\"$P\" 1 2\r").sees("q quit").send("\x1a");
    reaches_the_prompt(&mut terminal);
    terminal.send("kill %1; bg; wait %1; echo status $?\r").sees("status 143");
}

/// As under `ssh -t`, the program leads its own session.
#[test]
fn ctrl_z_with_no_shell_to_return_to_does_not_freeze() {
    let mut terminal = Terminal::run(program(&["1", "2"]));
    terminal.sees("q quit").send("\x1a");
    eventually("the screen to be taken again", || terminal.raw().matches("\x1b[?1049h").count() == 2);
    assert!(terminal.send("l").sees("step 2/").send("q").ends_restored().success());
}

#[test]
fn sigterm_restores_the_terminal_after_a_program_was_checked() {
    // Two threads once raced here, and the wrong one won about one time in three.
    for _ in 0..20 {
        let mut terminal = Terminal::run(program(&["check", "--run", "fft", "--explore", "--", "cat"]));
        assert!(!terminal.sees("q quit").signal(Signal::TERM).ends_restored().success());
    }
}

#[test]
fn the_explorer_leaves_an_ignored_hangup_ignored() {
    let mut terminal = Terminal::run(shell("trap '' HUP; exec \"$0\" 1 2"));
    terminal.sees("q quit").signal(Signal::HUP).send("l").sees("step 2/").send("q");
    assert!(terminal.ends_restored().success());
}

#[test]
fn a_check_under_nohup_outlives_a_hangup_and_so_does_the_checked_program() {
    let checked = scratch("hangs-up.sh", b"kill -s HUP $PPID $$; cat");
    let line = "trap '' HUP; exec \"$0\" check --run fft -- sh \"$1\"";
    let output = Command::new("sh").args(["-c", line, PROGRAM, &checked]).output().unwrap();
    let plain = Command::new(PROGRAM).args(["check", "--run", "fft", "--", "cat"]).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert_eq!(String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&plain.stdout));
}
