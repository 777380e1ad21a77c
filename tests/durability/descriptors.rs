//! Standard streams that are closed, or do not block.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::Shutdown;
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::process::Command;

use crate::program::build;

#[test]
fn a_data_file_never_takes_the_place_of_a_closed_stream() {
    let standard = "program p(input, output, data); var data: text; c: char;
        begin rewrite(data); writeln(data, 'data'); writeln('screen'); read(c) end.";
    let turbo = "var Data: Text; C: Char;
        begin
          Assign(Data, 'data'); Rewrite(Data); WriteLn(Data, 'data'); Flush(Data);
          WriteLn('screen'); Flush(Output); RunError(1)
        end.";
    for (dialect, source) in [("iso", standard), ("turbo", turbo)] {
        let program = build(&format!("closed-{dialect}"), dialect, source, &[]);
        for closed in [">&-", "2>&-", "<&- >&-", "<&- >&- 2>&-"] {
            let folder = tempfile::tempdir().unwrap();
            let mut shell = Command::new("sh");
            shell.args(["-c", &format!("exec \"$0\" {closed}")]);
            let output = shell.arg(&program).current_dir(&folder).output().unwrap();
            assert!(!output.status.success());
            let data = fs::read_to_string(folder.path().join("data")).unwrap();
            assert_eq!(data, "data\n", "{dialect} with {closed}");
        }
    }
}

/// Each program echoes its input, and then writes far more than a socket holds.
#[test]
fn streams_that_do_not_block_are_waited_for() {
    let lines = "program p(input, output); var n: integer;
        begin
          while not eof do begin readln(n); writeln(n:1) end;
          for n := 1 to 30000 do writeln('x':99)
        end.";
    let blocks = "var I, O: file; Bytes: array[1..100] of Char; N: Word;
        begin
          Assign(I, ''); Reset(I, 1); Assign(O, ''); Rewrite(O, 1);
          repeat BlockRead(I, Bytes, 1, N); BlockWrite(O, Bytes, N) until N = 0;
          FillChar(Bytes, 98, ' '); Bytes[99] := 'x'; Bytes[100] := #10;
          for N := 1 to 30000 do BlockWrite(O, Bytes, 100)
        end.";
    let shared = lines.replace("var n", "procedure prepare; external; var n");
    for (name, dialect, source) in [
        ("iso", "iso", lines),
        ("turbo", "turbo", lines),
        ("blocks", "turbo", blocks),
        ("shared", "classic", &shared),
    ] {
        let program = build(&format!("waiting-{name}"), dialect, source, &[]);
        let (mut ours, theirs) = UnixStream::pair().unwrap();
        theirs.set_nonblocking(true).unwrap();
        let mut child = Command::new(program)
            .stdin(OwnedFd::from(theirs.try_clone().unwrap()))
            .stdout(OwnedFd::from(theirs))
            .spawn()
            .unwrap();
        let mut answers = BufReader::new(ours.try_clone().unwrap());
        for n in 0..200 {
            let (line, mut answer) = (format!("{n}\n"), String::new());
            ours.write_all(line.as_bytes()).unwrap();
            answers.read_line(&mut answer).unwrap();
            assert_eq!(answer, line, "{name}");
        }
        ours.shutdown(Shutdown::Write).unwrap();
        // One byte at a time is slower than the program writes.
        let rest: Vec<u8> = answers.bytes().map(Result::unwrap).collect();
        assert!(child.wait().unwrap().success(), "{name}");
        let expected = format!("{:>99}\n", "x").repeat(30000);
        assert!(rest == expected.as_bytes(), "{name}");
    }
}
