//! Holds back the signals that end a process, until its temporary files are gone.

use super::{Failure, cause};
use libc::{SIGCHLD, SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIGXFSZ, c_int, pid_t};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;
use std::io::{self, Write};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};

const ENDING_SIGNALS: [c_int; 4] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];

/// A shell reports a death by signal as this plus the signal's number.
const SIGNAL_STATUS: u8 = 128;

/// Whether an ending signal takes effect at once, as it does while no [`Interrupts`] exists.
/// A handler cannot be removed again, so it has to be told.
static IS_IMMEDIATE: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// While this exists, an ending signal is only noted. Dropping it lets the signal take effect.
pub struct Interrupts {
    signals: Signals,
    received: Option<c_int>,
}

/// Whom a signal is passed on to.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    /// The child alone, which keeps the terminal.
    Child,
    /// A process group of the child's own, so that a compiler's passes end with it.
    Descendants,
}

impl Interrupts {
    pub fn defer() -> Result<Interrupts, Failure> {
        let cannot = |error| Failure::trouble(format!("cannot catch signals: {}", cause(&error)));
        // One that is ignored, as under `nohup`, stays ignored for the children too.
        let ending = ENDING_SIGNALS.into_iter().filter(|&it| !is_ignored(it));
        // With SIGXFSZ caught, a write past `ulimit -f` is an ordinary error.
        let signals = Signals::new(ending.clone().chain([SIGCHLD, SIGXFSZ])).map_err(cannot)?;
        IS_IMMEDIATE.store(false, Ordering::SeqCst);
        for signal in ending {
            signal_hook::flag::register_conditional_default(signal, Arc::clone(&IS_IMMEDIATE))
                .map_err(cannot)?;
        }
        Ok(Interrupts {
            signals,
            received: None,
        })
    }

    /// Fails if an ending signal has come, so that the caller unwinds and cleans up.
    pub fn check(&mut self) -> Result<(), Failure> {
        self.received = self.signals.pending().find(is_ending).or(self.received);
        match self.received {
            Some(signal) => Err(Failure::Status(SIGNAL_STATUS + signal as u8)),
            None => Ok(()),
        }
    }

    /// Runs a command to its end, and passes on each ending signal that comes meanwhile.
    pub fn run(&mut self, command: &mut Command, reach: Reach) -> io::Result<ExitStatus> {
        if reach == Reach::Descendants {
            command.process_group(0);
        }
        let mut child = command.spawn()?;
        let target = match reach {
            Reach::Child => child.id() as pid_t,
            Reach::Descendants => -(child.id() as pid_t),
        };
        loop {
            if let Some(status) = child.try_wait()? {
                return Ok(status);
            }
            for signal in self.signals.wait().filter(is_ending) {
                self.received = Some(signal);
                send(target, signal);
            }
        }
    }

    /// The exit status that stands for a program's. If a signal interrupted the program, it ends
    /// this process too, so that a shell's loop stops.
    pub fn pass_on(&mut self, status: ExitStatus) -> u8 {
        self.signals.pending().for_each(drop);
        self.received = status.signal().filter(is_ending);
        let Some(signal) = status.signal() else {
            return status.code().unwrap_or_default() as u8;
        };
        if self.received.is_none() && signal != SIGPIPE {
            let _ = writeln!(io::stderr(), "p2c: the program was ended by {status}");
        }
        SIGNAL_STATUS + signal as u8
    }
}

impl Drop for Interrupts {
    fn drop(&mut self) {
        IS_IMMEDIATE.store(true, Ordering::SeqCst);
        let _ = self.check();
        if let Some(signal) = self.received {
            let _ = emulate_default_handler(signal);
        }
    }
}

fn is_ending(signal: &c_int) -> bool {
    ENDING_SIGNALS.contains(signal)
}

#[expect(unsafe_code, reason = "the standard library cannot ask this")]
fn is_ignored(signal: c_int) -> bool {
    // SAFETY: all zeroes are a valid `sigaction`, and with no new action the call changes nothing.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
}

#[expect(unsafe_code, reason = "the standard library can send only SIGKILL")]
fn send(target: pid_t, signal: c_int) {
    // SAFETY: `kill` touches no memory. The child has not been reaped, so its id is still its own.
    unsafe { libc::kill(target, signal) };
}
