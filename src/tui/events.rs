//! Everything that can wake the program, on one channel. Each source blocks, so idling costs nothing.

use std::io;
use std::sync::mpsc::Sender;
use std::thread;

use crossterm::event::{self, Event};

use super::state::Finished;

pub(super) enum Message {
    Input(Event),
    Finished(Box<Finished>),
    #[cfg(unix)]
    Suspend,
    #[cfg(unix)]
    Resumed,
    Closed,
}

pub(super) fn listen(sender: &Sender<Message>) -> io::Result<()> {
    let keys = sender.clone();
    thread::Builder::new().spawn(move || {
        while event::read().is_ok_and(|event| keys.send(Message::Input(event)).is_ok()) {}
        _ = keys.send(Message::Closed);
    })?;
    #[cfg(unix)]
    watch_hangup(sender.clone())?;
    Ok(())
}

/// Starts before the terminal is taken, so that no signal can leave it raw.
#[cfg(unix)]
pub(super) fn watch_signals(sender: Sender<Message>) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};

    let mut signals =
        signal_hook::iterator::Signals::new([SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGCONT])?;
    thread::Builder::new().spawn(move || {
        for signal in signals.forever() {
            match signal {
                SIGTSTP => _ = sender.send(Message::Suspend),
                SIGCONT => _ = sender.send(Message::Resumed),
                _ => {
                    // The lock keeps a frame from being written after the restore.
                    let _output = io::stdout().lock();
                    super::terminal::restore();
                    _ = signal_hook::low_level::emulate_default_handler(signal);
                }
            }
        }
    })?;
    Ok(())
}

/// crossterm retries for ever at end of file, so the closed window is noticed here instead.
#[cfg(unix)]
fn watch_hangup(sender: Sender<Message>) -> io::Result<()> {
    use rustix::event::{PollFd, PollFlags, poll};

    thread::Builder::new().spawn(move || {
        let output = io::stdout();
        let mut watched = [PollFd::new(&output, PollFlags::empty())];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        if watched[0].revents().intersects(PollFlags::HUP | PollFlags::ERR) {
            _ = sender.send(Message::Closed);
        }
    })?;
    Ok(())
}
