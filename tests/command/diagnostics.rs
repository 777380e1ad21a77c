//! The forms of diagnostics, and the flags that select them.

use crate::{Folder, HELLO, WRONG};
use serde_json::Value;

const TWICE: &str = "program p(output);\nvar a: integer;\n\ta: char;\nbegin end.\n";
const SUSPECT: &str = "program p(output); var n: integer; begin writeln(n) end.";

#[test]
fn the_human_form_shows_both_places() {
    let folder = Folder::with(&[("p.pas", TWICE)]);
    let text = folder.p2c(&["p.pas"]).failed(1, "--> p.pas:3:2\n");
    assert!(text.starts_with("error[E0"), "{text}");
    assert!(text.contains("3 |     a: char;\n  |     ^"), "{text}");
    assert!(text.contains("2 | var a: integer;\n  |     -"), "{text}");
}

#[test]
fn json_and_the_short_form_agree() {
    let folder = Folder::with(&[("p.pas", TWICE)]);
    let json = folder.p2c(&["p.pas", "--error-format=json"]).failed(1, "");
    let json: Value = serde_json::from_str(&json).unwrap();
    assert_eq!(json["severity"], "error");
    assert_eq!((&json["line"], &json["column"]), (&3.into(), &2.into()));
    assert_eq!(
        (&json["end_line"], &json["end_column"]),
        (&3.into(), &3.into())
    );
    assert_eq!(json["related"][0]["line"], 2);
    let [message, clause, code] =
        ["message", "clause", "code"].map(|it| json[it].as_str().unwrap());
    assert_eq!(
        folder.p2c(&["p.pas", "--error-format=short"]).failed(1, ""),
        format!("p.pas:3:2: error: {message} (ISO 7185, {clause}) [{code}]\n")
    );
    let trouble = folder
        .p2c(&["none.pas", "--error-format=json"])
        .failed(2, "none.pas");
    assert_eq!(
        serde_json::from_str::<Value>(&trouble).unwrap()["severity"],
        "error"
    );
}

#[test]
fn colour_is_for_terminals_or_on_request() {
    let folder = Folder::with(&[("p.pas", WRONG)]);
    let has_colour = |script| folder.shell(script).failed(1, "error").contains('\x1B');
    assert!(!has_colour("p2c p.pas"));
    assert!(has_colour("NO_COLOR=1 p2c --color always p.pas"));
    assert!(has_colour("CLICOLOR_FORCE=1 p2c p.pas"));
    assert!(!has_colour("CLICOLOR_FORCE=1 NO_COLOR=1 p2c p.pas"));
    assert!(!has_colour("CLICOLOR_FORCE=1 p2c --color never p.pas"));
}

#[test]
fn warnings_can_be_silenced_or_denied() {
    let folder = Folder::with(&[("p.pas", SUSPECT)]);
    let warned = folder.p2c(&["p.pas"]);
    assert!(warned.status == Some(0) && warned.stderr.starts_with("warning[W0"));
    assert_eq!(folder.p2c(&["-w", "p.pas"]).succeeded(), warned.stdout);
    folder
        .p2c(&["--deny-warnings", "p.pas"])
        .failed(1, "error[W0");
    folder
        .p2c(&["check", "-w", "--deny-warnings", "p.pas"])
        .failed(1, "error[W0");
}

#[test]
fn check_reports_on_every_file() {
    let folder = Folder::with(&[("a.pas", WRONG), ("b.pas", HELLO), ("c.pas", WRONG)]);
    assert_eq!(folder.p2c(&["check", "b.pas"]).succeeded(), "");
    let both = folder
        .p2c(&["check", "a.pas", "b.pas", "c.pas"])
        .failed(1, "a.pas:3:11");
    assert!(both.contains("c.pas:3:11"));
    folder
        .p2c(&["check", "none.pas", "c.pas"])
        .failed(2, "c.pas:3:11");
}

#[test]
fn a_huge_line_gives_a_short_message_with_the_right_column() {
    let padding = format!("{{{}}}", "я".repeat(1 << 19));
    let name = "x".repeat(1 << 19);
    let source = format!("program p(output); begin {padding} {name} {padding} end.");
    let folder = Folder::with(&[("p.pas", &source)]);
    let text = folder
        .p2c(&["p.pas"])
        .failed(1, &format!("p.pas:1:{}\n", (1 << 19) + 29));
    assert!(text.len() < 2000, "{}", text.len());
}

#[test]
fn control_characters_do_not_reach_the_terminal() {
    let source = "program p(output); begin {\x1B[2J\x07\u{9B}\u{202E}} x := '\x1B[2J' end.";
    let folder = Folder::with(&[("\x1B[2J.pas", source)]);
    for format in ["human", "short", "json"] {
        let arguments = ["check", "--error-format", format, "\x1B[2J.pas", "\x1B[1m"];
        let text = folder.p2c(&arguments).failed(2, "`x`");
        let is_raw = |it: char| it != '\n' && it.is_control() || it == '\u{202E}';
        assert!(!text.contains(is_raw), "{text:?}");
    }
}
