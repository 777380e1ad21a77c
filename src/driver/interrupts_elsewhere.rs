//! `interrupts.rs` for systems without POSIX signals, where the console interrupts every process
//! that is attached to it, and nothing needs passing on.

use super::Failure;
use signal_hook::consts::SIGINT;
use std::io;
use std::process::{Command, ExitStatus};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

const INTERRUPTED_STATUS: u8 = 130;

pub struct Interrupts {
    was_interrupted: Arc<AtomicBool>,
}

pub enum Reach {
    Child,
    Descendants,
}

impl Interrupts {
    pub fn defer() -> Result<Interrupts, Failure> {
        let was_interrupted = Arc::default();
        signal_hook::flag::register(SIGINT, Arc::clone(&was_interrupted))
            .map_err(|error| Failure::trouble(format!("cannot catch Ctrl-C: {error}")))?;
        Ok(Interrupts { was_interrupted })
    }

    pub fn check(&mut self) -> Result<(), Failure> {
        match self.was_interrupted.load(Ordering::SeqCst) {
            true => Err(Failure::Status(INTERRUPTED_STATUS)),
            false => Ok(()),
        }
    }

    pub fn run(&mut self, command: &mut Command, _: Reach) -> io::Result<ExitStatus> {
        command.status()
    }

    pub fn pass_on(&mut self, status: ExitStatus) -> u8 {
        let code = status.code().and_then(|code| u8::try_from(code).ok());
        code.unwrap_or(u8::MAX)
    }
}
