//! An interrupted command stops its children and leaves nothing behind.

use crate::{Folder, HELLO};
use std::io::{BufRead, BufReader, Read};
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};

/// Sends a signal once the command has printed a line. Gives the signal that ended it.
fn interrupt(folder: &Folder, mut command: Command, signal: i32) -> Option<i32> {
    let (reader, writer) = std::io::pipe().unwrap();
    command.stdin(Stdio::piped());
    command.stdout(writer.try_clone().unwrap()).stderr(writer);
    let mut child = command.spawn().unwrap();
    drop(command);
    let _open_input = child.stdin.take();
    let mut output = BufReader::new(reader);
    let mut text = String::new();
    output.read_line(&mut text).unwrap();
    assert_eq!(text, "ready\n");
    folder
        .shell(&format!("kill -{signal} {}", child.id()))
        .succeeded();
    // The pipe ends only when every process that holds it has.
    output.read_to_string(&mut text).unwrap();
    assert!(!text.contains("survived"));
    child.wait().unwrap().signal()
}

#[test]
fn while_the_compiler_runs() {
    let slow = ": > \"$TMPDIR/scrap\"; (echo ready; sleep 60; echo survived); :";
    let folder = Folder::with(&[("hello.pas", HELLO), ("slow", slow)]);
    let command = folder.p2c_command(&["build", "--cc", "sh slow", "hello.pas"]);
    assert_eq!(
        interrupt(&folder, command, libc::SIGTERM),
        Some(libc::SIGTERM)
    );
    assert_eq!(folder.names(), ["hello.pas", "slow"]);
}

#[test]
fn while_the_program_runs() {
    let source = "program p(input, output); begin writeln('ready'); readln end.";
    let folder = Folder::with(&[("p.pas", source)]);
    let command = folder.p2c_command(&["run", "p.pas"]);
    assert_eq!(
        interrupt(&folder, command, libc::SIGTERM),
        Some(libc::SIGTERM)
    );
    assert_eq!(folder.names(), ["p.pas"]);
}

#[test]
fn an_ignored_signal_stays_ignored() {
    let hanging_up = "kill -HUP $PPID $$; exec cc \"$@\"";
    let folder = Folder::with(&[("hello.pas", HELLO), ("hup", hanging_up)]);
    let ended = folder.shell("trap '' HUP; p2c run --cc 'sh hup' hello.pas");
    assert_eq!(ended.succeeded(), "Hello\n");
}

#[test]
fn a_program_that_is_killed_is_reported() {
    let folder = Folder::with(&[
        (
            "p.pas",
            "program p(output); procedure die; external; begin die end.",
        ),
        (
            "die.c",
            "#include <signal.h>\nvoid die(void) { raise(SIGKILL); }",
        ),
    ]);
    folder
        .p2c(&["run", "p.pas", "die.c"])
        .failed(128 + libc::SIGKILL, "SIGKILL");
    assert_eq!(folder.names(), ["die.c", "p.pas"]);
}

#[test]
fn while_a_pass_of_the_compiler_is_stopped() {
    let stopped = "sh -c '(kill -STOP $$; echo ready); sleep 60; echo survived'; :";
    let folder = Folder::with(&[("hello.pas", HELLO), ("stopped", stopped)]);
    let command = folder.p2c_command(&["build", "--cc", "sh stopped", "hello.pas"]);
    assert_eq!(
        interrupt(&folder, command, libc::SIGTERM),
        Some(libc::SIGTERM)
    );
    assert_eq!(folder.names(), ["hello.pas", "stopped"]);
}

#[test]
fn the_end_of_a_child_is_noticed_though_its_signal_was_blocked() {
    let blocker = "#include <signal.h>
        #include <unistd.h>
        int main(int count, char **words) {
            sigset_t set;
            sigemptyset(&set);
            sigaddset(&set, SIGCHLD);
            sigprocmask(SIG_BLOCK, &set, 0);
            alarm(60); /* in case it hangs */
            return execv(words[1], words + 1);
        }";
    let folder = Folder::with(&[("hello.pas", HELLO), ("blocker.c", blocker)]);
    let ended = folder.shell("cc -w blocker.c && ./a.out \"$P2C\" run hello.pas");
    assert_eq!(ended.succeeded(), "Hello\n");
}
