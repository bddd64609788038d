//! The full-screen explorer: a key becomes an action, an action updates the state, views borrow it.

mod draw;
mod events;
mod keymap;
mod state;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod view;

use std::io;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

pub(crate) use state::{App, Walk};
pub(crate) use theme::Theme;

use events::Message;
use state::Effect;
use terminal::Screen;

/// How long a frame waits for background work, so that quick results never flicker in late.
const GRACE: Duration = Duration::from_millis(8);

/// Runs until the user quits, and leaves the terminal as it was found.
pub(crate) fn run(app: &mut App) -> io::Result<()> {
    let (sender, messages) = mpsc::channel();
    #[cfg(unix)]
    events::watch_signals(sender.clone())?;
    let mut screen = Screen::open()?;
    events::listen(&sender)?;
    let (width, height) = crossterm::terminal::size()?;
    app.handle(crossterm::event::Event::Resize(width, height));

    let mut next_tick = None;
    loop {
        let mut message = start_jobs(app, &sender)?.then(|| messages.recv_timeout(GRACE).ok()).flatten();
        if message.is_none() {
            screen.draw(|frame| view::draw(frame, app))?;
            next_tick = app.tick_interval().map(|interval| {
                let soonest = Instant::now() + interval;
                next_tick.map_or(soonest, |planned: Instant| planned.min(soonest))
            });
            message = wait(&messages, next_tick);
        }
        if message.is_none() {
            next_tick = None;
            app.tick();
        }
        // Everything already queued is handled before the next frame, so a held key builds no backlog.
        for message in message.into_iter().chain(messages.try_iter()) {
            match deliver(app, message) {
                Effect::None => {}
                Effect::Repaint => screen.repaint()?,
                Effect::Suspend => screen.suspend()?,
                Effect::Quit => return Ok(()),
            }
        }
    }
}

/// Returns whether any job was started.
fn start_jobs(app: &mut App, sender: &Sender<Message>) -> io::Result<bool> {
    let mut started = false;
    while let Some(job) = app.take_job() {
        let sender = sender.clone();
        std::thread::Builder::new()
            .stack_size(16 << 20)
            .spawn(move || sender.send(Message::Finished(Box::new(job.run()))).is_ok())?;
        started = true;
    }
    Ok(started)
}

/// `None` when the deadline comes first.
fn wait(messages: &Receiver<Message>, deadline: Option<Instant>) -> Option<Message> {
    let Some(deadline) = deadline else { return Some(messages.recv().unwrap_or(Message::Closed)) };
    match messages.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
        Ok(message) => Some(message),
        Err(RecvTimeoutError::Timeout) => None,
        Err(RecvTimeoutError::Disconnected) => Some(Message::Closed),
    }
}

fn deliver(app: &mut App, message: Message) -> Effect {
    match message {
        Message::Input(event) => app.handle(event),
        Message::Finished(finished) => {
            app.finish(*finished);
            Effect::None
        }
        #[cfg(unix)]
        Message::Suspend => Effect::Suspend,
        #[cfg(unix)]
        Message::Resumed => Effect::Repaint,
        Message::Closed => Effect::Quit,
    }
}
