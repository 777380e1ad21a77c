//! Run-time errors and Pascal's values in gdb.

use crate::{Folder, STRICT_CC};

const FAILING: &str = "{$R+} program Failing;
type
  Color = (Red, Green, Blue, Black);
  Item = record Name: string[10]; Shades: set of Color; Code: array [1..2] of Char end;
var
  Table: array [1..3] of Integer; Piece: Item; Keys: set of Char; Some: set of 20..99; Line: string;
procedure Outer(const Title: string; Place: Integer);
var Sum: Integer; Note: string[5];
  procedure Inner;
  begin
    Table[Place] := Sum + Length(Note)
  end;
begin
  Sum := 42; Note := 'hi';
  Inner
end;
begin
  Piece.Name := 'it''s'#13; Piece.Shades := [Red, Blue]; Piece.Code := 'ab';
  Keys := [#0, 'a'..'z']; Some := [20, 21, 70..80]; Line := '';
  WriteLn('before');
  Outer('title', 4)
end.";

/// What gdb says to these commands, once the program has stopped.
fn session(folder: &Folder, flags: &[&str], commands: &[&str]) -> String {
    let mut gdb = folder.command("gdb", &["-nx", "-batch"]);
    gdb.args(flags).env_remove("DEBUGINFOD_URLS");
    for command in ["run"].iter().chain(commands) {
        gdb.args(["-ex", command]);
    }
    let output = gdb.arg("./failing").output().expect("gdb is installed");
    String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned()
}

#[track_caller]
fn assert_in_order(text: &str, parts: &[&str]) {
    let mut rest = text;
    for part in parts {
        let found = rest.split_once(part);
        rest = found.unwrap_or_else(|| panic!("no {part} in\n{text}")).1;
    }
    assert!(!text.contains("Python Exception"), "{text}");
}

const TRUSTING: [&str; 2] = ["-iex", "add-auto-load-safe-path /"];

const CALLS: [&str; 6] = [
    " Inner (",
    "failing.pas:11",
    " Outer (",
    "failing.pas:15",
    " main (",
    "failing.pas:21",
];

fn built(flags: &[&str]) -> Folder {
    let folder = Folder::with(&[("failing.pas", FAILING)]);
    let arguments = [&["build", "-g", "failing.pas"], flags].concat();
    folder.p2c(&arguments).succeeded();
    folder
}

#[test]
fn without_a_debugger_an_error_ends_as_ever() {
    let folder = built(&[]);
    let (plain, debug) = (
        folder.p2c(&["run", "failing.pas"]),
        folder.shell("./failing"),
    );
    assert_eq!(plain.status, Some(201));
    assert_eq!(format!("{plain:?}"), format!("{debug:?}"));
}

#[test]
fn the_script_is_in_every_project_and_in_strict_c_with_lines() {
    let folder = Folder::with(&[("failing.pas", FAILING)]);
    let script = format!(
        "p2c failing.pas --out-dir out && test -s out/runtime/gdb/pascal.py &&
        p2c failing.pas --line-directives -o one.c && {STRICT_CC} -c one.c"
    );
    folder.shell(&script).succeeded();
}

#[test]
#[ignore = "needs gdb"]
fn an_error_stops_with_pascals_calls_even_without_the_script() {
    let flags = ["-iex", "set auto-load off"];
    let text = session(&built(&[]), &flags, &["bt", "continue"]);
    assert_in_order(
        &text,
        &[
            &["SIGTRAP", "index 4"],
            &CALLS[..],
            &["exited with code 0311"],
        ]
        .concat(),
    );
}

#[test]
#[ignore = "needs gdb"]
fn values_are_printed_as_pascal_writes_them() {
    let expected = [
        ("bt", "Title='title'"),
        ("print up", "= {Outer = {Place = 4, Sum = 42, Note = 'hi'}}"),
        ("print $captured(\"sum\") + 1", "= 43"),
        (
            "print Piece",
            "= {Name = 'it''s'#13, Shades = [Red, Blue], Code = \"ab\"}",
        ),
        ("print Keys", "= [#0, 'a'..'z']"),
        ("print Some", "= [20, 21, 70..80]"),
        ("print Line", "= ''"),
        ("up", "Outer ("),
        ("print $captured(\"Note\")", "= 'hi'"),
    ];
    for flags in [&[][..], &["--layout=turbo", "--checks=full"]] {
        let text = session(&built(flags), &TRUSTING, &expected.map(|it| it.0));
        assert_in_order(&text, &CALLS);
        assert_in_order(&text, &expected.map(|it| it.1));
        assert!(!text.contains("p2c_fail"), "{text}");
    }
}

#[test]
#[ignore = "needs gdb"]
fn a_project_is_debugged_with_and_without_lines() {
    let folder = Folder::with(&[("failing.pas", FAILING)]);
    let build = |flags| {
        let compile = "cc -g -o failing $(find out -name '*.c') -lm";
        let script = format!("rm -rf out && p2c failing.pas {flags} --out-dir out && {compile}");
        folder.shell(&script).succeeded();
    };
    build("--line-directives");
    let text = session(&folder, &TRUSTING, &["bt", "print Keys"]);
    assert_in_order(&text, &[&CALLS[..], &["= [#0, 'a'..'z']"]].concat());

    build("");
    let flags = ["-x", "out/runtime/gdb/pascal.py", "-ex", "break p2c_fail"];
    let commands = ["print Keys", "print Line", "pascal-string Piece.Name"];
    let text = session(&folder, &flags, &commands);
    assert_in_order(&text, &["= [0, 97..122]", "= ''", "'it''s'#13"]);
}
