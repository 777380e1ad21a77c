//! Holds back the signals that end a process, until its temporary files are gone.

use super::processes::{self, send};
use super::{Failure, cause};
use libc::{
    SIGCHLD, SIGCONT, SIGHUP, SIGINT, SIGKILL, SIGPIPE, SIGQUIT, SIGTERM, SIGXFSZ, c_int, pid_t,
};
use signal_hook::iterator::SignalsInfo;
use signal_hook::iterator::exfiltrator::WithRawSiginfo;
use signal_hook::low_level::emulate_default_handler;
use std::io::{self, Write};
use std::os::unix::process::ExitStatusExt;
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
    signals: SignalsInfo<WithRawSiginfo>,
    received: Option<c_int>,
}

/// Whom a signal is passed on to.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    /// The child alone, which may take its time to end, or go on.
    Child,
    /// Its descendants too, so that a compiler's passes end with it. A second signal kills them.
    Descendants,
}

impl Interrupts {
    pub fn defer() -> Result<Interrupts, Failure> {
        let cannot = |error| Failure::trouble(format!("cannot catch signals: {}", cause(&error)));
        // One that is ignored, as under `nohup`, stays ignored for the children too.
        let ending = ENDING_SIGNALS.into_iter().filter(|&it| !is_ignored(it));
        // With SIGXFSZ caught, a write past `ulimit -f` is an ordinary error.
        let signals = SignalsInfo::new(ending.clone().chain([SIGCHLD, SIGXFSZ])).map_err(cannot)?;
        unblock(SIGCHLD);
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
        let mut pending = self.signals.pending().map(|info| info.si_signo);
        self.received = pending.find(is_ending).or(self.received);
        match self.received {
            Some(signal) => Err(Failure::Status(SIGNAL_STATUS + signal as u8)),
            None => Ok(()),
        }
    }

    /// Runs a command to its end, and passes on each ending signal that comes meanwhile.
    ///
    /// The child stays in this process group. In another it would be in the terminal's background,
    /// where writing or reading stops it, and which Ctrl-Z and `fg` do not reach.
    pub fn run(&mut self, command: &mut Command, reach: Reach) -> io::Result<ExitStatus> {
        // A key that was pressed before the child existed has not reached it.
        let early: Vec<_> = self.signals.pending().collect();
        let mut child = command.spawn()?;
        let id = child.id() as pid_t;
        for info in early {
            self.forward(info.si_signo, id, reach, false);
        }
        loop {
            if let Some(status) = child.try_wait()? {
                return Ok(status);
            }
            for info in self.signals.wait() {
                self.forward(info.si_signo, id, reach, is_from_keyboard(&info));
            }
        }
    }

    fn forward(&mut self, signal: c_int, child: pid_t, reach: Reach, child_has_it: bool) {
        if !is_ending(&signal) {
            return;
        }
        let is_repeated = self.received.replace(signal).is_some();
        let (targets, signal) = match reach {
            // A second one would cut the program's exit procedures short.
            Reach::Child if child_has_it => (vec![child], None),
            Reach::Child => (vec![child], Some(signal)),
            Reach::Descendants if is_repeated => (processes::stop_family(child), Some(SIGKILL)),
            Reach::Descendants => (processes::stop_family(child), Some(signal)),
        };
        // A process that is stopped acts on no signal until it goes on.
        for signal in signal.into_iter().chain([SIGCONT]) {
            targets.iter().for_each(|&target| send(target, signal));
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

/// Whether a terminal sent it, and so to the whole process group.
fn is_from_keyboard(info: &libc::siginfo_t) -> bool {
    #[cfg(any(target_os = "linux", target_os = "android"))]
    let is_from_kernel = info.si_code == libc::SI_KERNEL;
    // Elsewhere the sender is not told reliably, but with a terminal it is most likely that.
    #[cfg(not(any(target_os = "linux", target_os = "android")))]
    let is_from_kernel = io::IsTerminal::is_terminal(&io::stdin());
    is_from_kernel && matches!(info.si_signo, SIGINT | SIGQUIT)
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

/// The mask is inherited, and with SIGCHLD in it the end of a child would never be noticed.
#[expect(unsafe_code, reason = "the standard library cannot do this")]
fn unblock(signal: c_int) {
    // SAFETY: the set is a local, which `sigemptyset` makes valid.
    unsafe {
        let mut set: libc::sigset_t = std::mem::zeroed();
        libc::sigemptyset(&mut set);
        libc::sigaddset(&mut set, signal);
        libc::pthread_sigmask(libc::SIG_UNBLOCK, &set, std::ptr::null_mut());
    }
}
