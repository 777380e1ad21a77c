//! A program that runs on a pseudo-terminal, and the screen that a user would see.

use std::io::Write;
use std::process::{Child, ExitStatus};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::Duration;

use pty_process::blocking::{Command, Pty};
use rustix::termios::{LocalModes, tcgetattr};
use tempfile::TempDir;

use crate::pty_output::pty_output;

/// Only a program that hangs takes this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub struct Program(TempDir);

impl Program {
    /// Builds a program that uses Crt from its declarations and its body.
    pub fn new(text: &str) -> Self {
        let folder = TempDir::new().unwrap();
        std::fs::write(folder.path().join("main.pas"), format!("uses Crt; {text}")).unwrap();
        let status = std::process::Command::new(env!("CARGO_BIN_EXE_p2c"))
            .args(["build", "-w", "--cflags=-O0", "main.pas", "-o", "main"])
            .current_dir(folder.path())
            .status();
        assert!(status.unwrap().success());
        Self(folder)
    }

    pub fn command(&self) -> Command {
        Command::new(self.0.path().join("main"))
    }

    pub fn start(&self) -> Terminal {
        Terminal::new(self.command(), 25, 80)
    }
}

/// A script's background job ignores SIGINT, and so would its children. A handler is not inherited,
/// and this one acts as the default does.
fn stop_ignoring_interrupts() {
    signal_hook::flag::register_conditional_default(libc::SIGINT, Arc::new(true.into())).unwrap();
}

pub struct Terminal {
    pty: Arc<Pty>,
    child: Child,
    output: Receiver<Vec<u8>>,
    emulator: vt100::Parser,
    /// All that the program has written so far.
    pub received: Vec<u8>,
}

impl Terminal {
    pub fn new(command: Command, rows: u16, columns: u16) -> Self {
        stop_ignoring_interrupts();
        let (pty, device) = pty_process::blocking::open().unwrap();
        pty.resize(pty_process::Size::new(rows, columns)).unwrap();
        let child = command.spawn(device).unwrap();
        let pty = Arc::new(pty);
        let output = pty_output(&pty);
        Self {
            pty,
            child,
            output,
            emulator: vt100::Parser::new(rows.try_into().unwrap(), columns.try_into().unwrap(), 0),
            received: Vec::new(),
        }
    }

    /// Shows text that was on the screen before the program started.
    pub fn after_prompt(mut self, text: &str) -> Self {
        self.emulator.process(text.as_bytes());
        self
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.emulator.screen()
    }

    /// The rows down to the last that is not blank, each without the blanks at its end.
    pub fn text(&self) -> String {
        let rows = self.screen().rows(0, u16::MAX);
        let rows: Vec<_> = rows.map(|row| row.trim_end().to_owned()).collect();
        rows.join("\n").trim_end().to_owned()
    }

    /// Takes the next piece of output; false once the program has closed the terminal.
    fn receive(&mut self) -> bool {
        match self.output.recv_timeout(PATIENCE) {
            Ok(bytes) => {
                self.emulator.process(&bytes);
                self.received.extend(bytes);
                true
            }
            Err(RecvTimeoutError::Disconnected) => false,
            Err(RecvTimeoutError::Timeout) => panic!("the program hangs at:\n{}", self.text()),
        }
    }

    pub fn wait_for(&mut self, text: &str) {
        while !self.text().contains(text) {
            assert!(self.receive(), "{text:?} is not in:\n{}", self.text());
        }
    }

    pub fn press(&mut self, keys: &str) {
        (&*self.pty).write_all(keys.as_bytes()).unwrap();
    }

    /// Whether the terminal echoes and edits lines itself, as a shell expects.
    pub fn is_cooked(&self) -> bool {
        let modes = tcgetattr(&*self.pty).unwrap().local_modes;
        modes.contains(LocalModes::ECHO | LocalModes::ICANON)
    }

    pub fn finish(&mut self) -> ExitStatus {
        while self.receive() {}
        self.child.wait().unwrap()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
