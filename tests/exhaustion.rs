//! Programs that run out of heap or stack. How far they get depends on the machine, so only the
//! first line of the report is compared.
#![cfg(target_os = "linux")]

use std::fs;
use std::process::Command;

/// Builds `prog.pas` and runs it in 200 MB of memory.
fn first_line_of_report(checks: &str, source: &str) -> String {
    let folder = tempfile::tempdir().expect("a temporary folder");
    fs::write(folder.path().join("prog.pas"), source).expect("a writable folder");
    let script = r#""$0" build --checks "$1" prog.pas -o prog && ulimit -v 200000 && exec ./prog"#;
    let output = Command::new("sh")
        .args(["-c", script, env!("CARGO_BIN_EXE_p2c"), checks])
        .current_dir(&folder)
        .output()
        .expect("sh runs");
    let report = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(1), "{report}");
    report.lines().next().unwrap_or_default().into()
}

#[test]
fn a_full_heap_is_reported_at_the_new() {
    let source = "program hoard(output);
        type link = ^cell; cell = record next: link; data: array [1..100000] of real end;
        var head, p: link;
        begin head := nil;
          repeat new(p); p^.next := head; head := p until head^.next = head
        end.";
    let report = first_line_of_report("standard", source);
    assert!(
        report.starts_with("prog.pas:5: run-time error: out of memory"),
        "{report}"
    );
}

#[test]
fn runaway_recursion_gets_a_message_and_not_a_signal() {
    let source = "program runaway(output);
        function depth(n: integer): integer;
        begin depth := depth(1 - n) + 1 end;
        begin writeln(depth(0)) end.";
    assert_eq!(
        first_line_of_report("full", source),
        "prog.pas:3: run-time error: stack overflow in a call of depth"
    );
}
