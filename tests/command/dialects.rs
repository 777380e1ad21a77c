//! How `--dialect auto` chooses.

use crate::{Ended, Folder};

fn translate(source: &str) -> Ended {
    Folder::with(&[("p.pas", source)]).p2c(&["--error-format=short", "p.pas"])
}

#[test]
fn the_heading_decides_between_two_clean_readings() {
    let dialect_of = |heading| {
        let c = translate(&format!("{heading} begin writeln(1) end.")).succeeded();
        c.split(['(', ')']).nth(1).unwrap().to_owned()
    };
    assert_eq!(dialect_of("program p(output);"), "classic Pascal");
    assert_eq!(dialect_of("program p;"), "Turbo Pascal");
    assert_eq!(dialect_of(""), "Turbo Pascal");
}

#[test]
fn one_note_says_why_the_second_reading_was_taken() {
    let turbo = "program p(output);\nvar s: string[9];\nbegin s := 'a'; writeln(s + s) end.";
    let classic = "program p;\nvar a: alfa;\nbegin end.";
    for (source, words) in [(turbo, "Turbo Pascal"), (classic, "the classic dialect")] {
        let ended = translate(source);
        let notes: Vec<_> = ended.stderr.lines().collect();
        assert_eq!((ended.status, notes.len()), (Some(0), 1), "{ended:?}");
        assert!(notes[0].starts_with("p.pas:2:"), "{ended:?}");
        assert!(
            notes[0].contains(&format!("note: read as {words}")),
            "{ended:?}"
        );
    }
}

#[test]
fn only_the_errors_of_the_likelier_reading_are_reported() {
    for source in [
        "program p(output); uses Crt; begin ClrScr;\nmissing end.",
        "program p(output); var s: string[9]; begin s := 'a';\nmissing end.",
        "program p(output); var a: alfa; begin\nmissing end.",
        "unit p; interface implementation begin\n) end.",
        "program p; var s: string; begin s := 'a';\nmissing end.",
    ] {
        let errors = translate(source).failed(1, "p.pas:2:1: error");
        assert_eq!(errors.lines().count(), 1, "{errors}");
    }
}

#[test]
fn a_missing_include_is_not_read_as_a_comment() {
    translate("program p; begin {$I none.inc} end.").failed(1, "none.inc");
}
