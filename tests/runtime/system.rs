//! The scenes of `system.c`, with real files, pipes, signals and limits.

use std::fs::{self, File};
use std::io::{Read, Write};
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::{Child, Command, Output, Stdio};
use std::sync::LazyLock;
use std::thread;
use std::time::Duration;

use tempfile::TempDir;

use super::{NATIVE, PORTABLE};

static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| NATIVE.link("system"));

/// A folder that holds a file `From`.
fn folder_with(contents: &[u8]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("From"), contents).unwrap();
    folder
}

fn scene(name: &str, folder: &TempDir) -> Command {
    let mut command = Command::new(&*PROGRAM);
    command
        .env("SCENE", name)
        .env("TMPDIR", folder.path())
        .current_dir(folder);
    command
}

fn spawn_piped(command: &mut Command) -> Child {
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command.spawn().unwrap()
}

#[track_caller]
fn assert_stopped(output: &Output, place: &str, message: &str) {
    let expected = format!("{place}: run-time error: {message}\n");
    assert_eq!(String::from_utf8_lossy(&output.stderr), expected);
    assert_eq!(output.status.code(), Some(1));
}

#[test]
fn parameters_are_bound_by_name_by_order_or_to_their_own_names() {
    let cases: [(&[&str], &str, &str); 5] = [
        (&[], "to", "first\n"),
        (&["a=b"], "to", "second\n"),
        (&["a=b", "out", "ignored"], "out", "second\n"),
        (&["TO=out"], "out", "first\n"),
        (&["out", "from=a=b"], "out", "second\n"),
    ];
    for (arguments, target, expected) in cases {
        let folder = folder_with(b"first\r\n");
        fs::write(folder.path().join("a=b"), "second").unwrap();
        assert!(
            scene("copy_files", &folder)
                .args(arguments)
                .status()
                .unwrap()
                .success()
        );
        assert_eq!(
            fs::read_to_string(folder.path().join(target)).unwrap(),
            expected
        );
    }
}

#[test]
fn a_file_that_cannot_be_opened_is_named_with_the_cause() {
    let folder = folder_with(b"");
    for (argument, place, message) in [
        (
            "%s",
            "copy.pas:1",
            "cannot open '%s': No such file or directory",
        ),
        (".", "copy.pas:1", "cannot open '.': Is a directory"),
        (
            "to=From/x",
            "copy.pas:2",
            "cannot create 'From/x': Not a directory",
        ),
    ] {
        let output = scene("copy_files", &folder).arg(argument).output().unwrap();
        assert_stopped(&output, place, message);
    }
}

#[test]
fn a_full_disk_is_an_error_during_the_run_and_at_its_end() {
    for length in [1, 100_000] {
        let folder = folder_with(&vec![b'x'; length]);
        let output = scene("copy_files", &folder)
            .arg("to=/dev/full")
            .output()
            .unwrap();
        assert_stopped(
            &output,
            "copy.pas:2",
            "cannot write '/dev/full': No space left on device",
        );

        let mut command = scene("copy_input", &folder);
        command.stdin(File::open(folder.path().join("From")).unwrap());
        command.stdout(File::options().write(true).open("/dev/full").unwrap());
        let message = "cannot write 'output': No space left on device";
        assert_stopped(&command.output().unwrap(), "copy.pas:4", message);
    }
}

#[test]
fn a_failed_read_is_not_the_end_of_the_file() {
    let folder = folder_with(b"");
    let mut command = scene("copy_input", &folder);
    let output = command
        .stdin(File::open(&folder).unwrap())
        .output()
        .unwrap();
    assert_stopped(&output, "copy.pas:3", "cannot read 'input': Is a directory");
}

#[test]
fn a_closed_pipe_ends_the_program() {
    let folder = folder_with(&vec![b'x'; 1 << 20]);
    let run = |name| {
        let mut command = scene(name, &folder);
        command.stdin(File::open(folder.path().join("From")).unwrap());
        let mut child = command
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        drop(child.stdout.take());
        child.wait_with_output().unwrap()
    };
    let quiet = run("copy_input");
    assert_eq!((quiet.status.signal(), quiet.stderr.len()), (Some(13), 0));
    let message = "cannot write 'output': Broken pipe";
    assert_stopped(&run("copy_ignoring_sigpipe"), "copy.pas:4", message);
}

#[test]
fn interrupted_and_short_transfers_lose_nothing() {
    let folder = folder_with(b"");
    let text: String = (0..60_000).map(|n| format!("{n}\n")).collect();
    let mut child = spawn_piped(&mut scene("copy_under_signals", &folder));
    let mut stdin = child.stdin.take().unwrap();
    let output = thread::scope(|scope| {
        let text = &text;
        // The pauses keep the program waiting, first to read and then to write.
        scope.spawn(move || {
            thread::sleep(Duration::from_millis(50));
            stdin.write_all(text.as_bytes()).unwrap();
        });
        thread::sleep(Duration::from_millis(150));
        child.wait_with_output().unwrap()
    });
    assert!(output.status.success() && output.stdout == text.as_bytes());
}

#[test]
fn a_prompt_shows_before_its_answer_is_awaited() {
    for program in [PROGRAM.clone(), PORTABLE.link("system")] {
        let mut child = spawn_piped(Command::new(program).env("SCENE", "ask"));
        let (mut stdin, mut stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        let mut expect = |expected: &str| {
            let mut text = vec![0; expected.len()];
            stdout.read_exact(&mut text).unwrap();
            assert_eq!(text, expected.as_bytes());
        };
        expect("x? ");
        stdin.write_all(b"0.125\n").unwrap();
        expect("0.13x? ");
        stdin.write_all(b"2.50000000000000000001\n").unwrap();
        expect("2.50");
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn only_large_temporary_files_need_descriptors_and_none_is_left_behind() {
    let folder = folder_with(b"");
    assert!(
        scene("hold_small_files", &folder)
            .status()
            .unwrap()
            .success()
    );
    let mut command = scene("hold_large_files", &folder);
    // LeakSanitizer needs descriptors too.
    let output = command
        .env("ASAN_OPTIONS", "detect_leaks=0")
        .output()
        .unwrap();
    assert_stopped(
        &output,
        "hold.pas:5",
        "cannot write 'files': Too many open files",
    );
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_typed_file_that_was_cut_short_is_an_error() {
    let folder = folder_with(&[7, 0, 0, 0, 8, 0]);
    let output = scene("read_integers", &folder)
        .arg("From")
        .output()
        .unwrap();
    assert_eq!(output.stdout, b"7");
    assert_stopped(
        &output,
        "typed.pas:6",
        "cannot read 'From': it ends inside a component",
    );
}
