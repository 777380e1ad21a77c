//! The command as a job of a shell on a pseudo-terminal, with `stty tostop`.

use crate::pty_output::pty_output;
use crate::{Folder, HELLO};
use pty_process::blocking::{Command, Pty};
use rustix::termios::{LocalModes, OptionalActions, tcgetattr, tcsetattr};
use std::io::Write;
use std::process::Child;
use std::sync::Arc;
use std::sync::mpsc::Receiver;
use std::time::Duration;

/// Only a command that hangs takes this long.
const PATIENCE: Duration = Duration::from_secs(60);

const CTRL_C: &str = "\x03";
const CTRL_Z: &str = "\x1a";

const BUILD: &str = "\"$P2C\" build --cc 'sh compiler' p.pas";

struct Terminal {
    pty: Arc<Pty>,
    shell: Child,
    output: Receiver<Vec<u8>>,
    unread: String,
}

impl Terminal {
    /// Runs a script with job control, and then prints its status.
    fn run(folder: &Folder, script: &str) -> Terminal {
        // Tests that run in the background ignore SIGINT. Unlike that, a handler is not inherited.
        signal_hook::flag::register_conditional_default(libc::SIGINT, Arc::new(true.into()))
            .unwrap();
        let (pty, device) = pty_process::blocking::open().unwrap();
        let mut modes = tcgetattr(&pty).unwrap();
        modes.local_modes |= LocalModes::TOSTOP;
        tcsetattr(&pty, OptionalActions::Now, &modes).unwrap();
        let script = format!("set -m; trap : INT; {script}; echo \"status $?.\"");
        let command = Command::new("sh")
            .args(["-c", &script])
            .current_dir(&folder.work)
            .env_remove("CC")
            .env("TMPDIR", folder.temporary.path())
            .env("P2C", env!("CARGO_BIN_EXE_p2c"));
        let shell = command.spawn(device).unwrap();
        let pty = Arc::new(pty);
        let output = pty_output(&pty);
        Terminal {
            pty,
            shell,
            output,
            unread: String::new(),
        }
    }

    #[track_caller]
    fn wait_for(&mut self, text: &str) -> &mut Terminal {
        loop {
            if let Some((_, rest)) = self.unread.split_once(text) {
                self.unread = rest.to_owned();
                return self;
            }
            match self.output.recv_timeout(PATIENCE) {
                Ok(more) => self.unread += &String::from_utf8_lossy(&more),
                Err(cause) => panic!("{text:?} is not in {:?}: {cause}", self.unread),
            }
        }
    }

    fn press(&mut self, keys: &str) -> &mut Terminal {
        (&*self.pty).write_all(keys.as_bytes()).unwrap();
        self
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.shell.kill();
        let _ = self.shell.wait();
    }
}

fn with_compiler(script: &str) -> Folder {
    Folder::with(&[("p.pas", HELLO), ("compiler", script)])
}

#[test]
fn the_compiler_can_warn() {
    let folder = Folder::with(&[("p.pas", HELLO), ("c.c", "#warning careful\nint c;")]);
    let mut terminal = Terminal::run(&folder, "\"$P2C\" run p.pas c.c");
    terminal.wait_for("careful").wait_for("Hello");
    terminal.wait_for("status 0.");
}

#[test]
fn the_compiler_can_ask() {
    let folder = with_compiler("echo ready; read it < /dev/tty; echo \"got $it\"; exec cc \"$@\"");
    let mut terminal = Terminal::run(&folder, BUILD);
    terminal.wait_for("ready").press("yes\n");
    terminal.wait_for("got yes").wait_for("status 0.");
}

#[test]
fn ctrl_z_stops_the_compiler_and_fg_resumes_it() {
    let folder =
        with_compiler("trap 'exec cc \"$@\"' CONT; echo ready; while [ -f p.pas ]; do :; done");
    let mut terminal = Terminal::run(&folder, &format!("{BUILD}; echo back; fg"));
    terminal.wait_for("ready").press(CTRL_Z);
    terminal.wait_for("back").wait_for("status 0.");
}

#[test]
fn ctrl_z_stops_the_program_and_fg_resumes_it() {
    let source = "var s: string; begin WriteLn('ready'); ReadLn(s); WriteLn('got ', s) end.";
    let folder = Folder::with(&[("p.pas", source)]);
    let mut terminal = Terminal::run(&folder, "\"$P2C\" run p.pas; echo back; fg");
    terminal.wait_for("ready").press(CTRL_Z);
    terminal.wait_for("back").press("on\n");
    terminal.wait_for("got on").wait_for("status 0.");
}

#[test]
fn a_job_in_the_background_stops_as_a_whole_to_write() {
    let folder = with_compiler("echo careful; exec cc \"$@\"");
    let script = format!("{BUILD} & until jobs > list; grep -q Stopped list; do :; done; fg");
    let mut terminal = Terminal::run(&folder, &script);
    terminal.wait_for("careful").wait_for("status 0.");
}

#[test]
fn ctrl_c_ends_a_compiler_that_is_stopped() {
    let folder = with_compiler("(kill -STOP $$; echo ready); exec cc \"$@\"");
    let mut terminal = Terminal::run(&folder, BUILD);
    terminal.wait_for("ready").press(CTRL_C);
    terminal.wait_for("status 130.");
    assert_eq!(folder.names(), ["compiler", "p.pas"]);
}

#[test]
fn a_second_ctrl_c_ends_a_compiler_that_goes_on() {
    // Only p2c sends SIGCONT, so the word shows that it has dealt with the first.
    let folder = with_compiler(
        "trap '' INT; trap 'echo resumed' CONT; echo ready; while [ -f p.pas ]; do :; done",
    );
    let mut terminal = Terminal::run(&folder, BUILD);
    terminal.wait_for("ready").press(CTRL_C);
    terminal.wait_for("resumed").press(CTRL_C);
    terminal.wait_for("status 130.");
    assert_eq!(folder.names(), ["compiler", "p.pas"]);
}

#[test]
fn the_program_gets_ctrl_c_once() {
    // p2c is held back until the first has come, or the system could merge the two.
    let counter = r#"#include <signal.h>
        #include <stdio.h>
        #include <stdlib.h>
        #include <unistd.h>
        void count(void) {
            sigset_t set;
            int got;
            sigemptyset(&set);
            sigaddset(&set, SIGINT);
            sigaddset(&set, SIGCONT);
            sigprocmask(SIG_BLOCK, &set, 0);
            kill(getppid(), SIGSTOP);
            puts("ready");
            sigwait(&set, &got);
            kill(getppid(), SIGCONT);
            sigwait(&set, &got);
            exit(got == SIGINT ? 2 : 1);
        }"#;
    let source = "program p(output); procedure count; external; begin count end.";
    let folder = Folder::with(&[("p.pas", source), ("count.c", counter)]);
    let script = "set +m; \"$P2C\" run p.pas count.c";
    let mut terminal = Terminal::run(&folder, script);
    terminal.wait_for("ready").press(CTRL_C);
    terminal.wait_for("status 1.");
}

#[test]
fn checking_a_folder_shows_progress_and_then_the_summary() {
    let folder = Folder::with(&[("a.pas", HELLO), ("b.pas", HELLO)]);
    let mut terminal = Terminal::run(&folder, "TERM=xterm \"$P2C\" check .");
    terminal.wait_for("Checking [").wait_for("/2");
    terminal.wait_for("2 of 2 programs").wait_for("status 0.");
}
