//! How `--dialect auto` chooses.

use crate::{Ended, Folder};

fn translate(source: &str) -> Ended {
    Folder::with(&[("p.pas", source)]).p2c(&["--error-format=short", "p.pas"])
}

#[test]
fn the_heading_decides_between_two_clean_readings() {
    let dialect_of = |heading| dialect_of(&format!("{heading} begin writeln(1) end."));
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
    let errors = translate("program p(output); {$I none.inc} begin greet end.").failed(1, "E0106");
    assert_eq!(errors.lines().count(), 1, "{errors}");
}

fn dialect_of(source: &str) -> String {
    let ended = translate(source);
    assert_eq!(ended.status, Some(0), "{ended:?}");
    ended.stdout.split(['(', ')']).nth(1).unwrap().to_owned()
}

#[test]
fn a_mode_directive_decides() {
    let body = "begin writeln(1) end.";
    for (start, dialect) in [
        ("{$mode iso} program p;", "classic Pascal"),
        (
            "program p; {$IFDEF FPC} {$MODE ISO} {$ENDIF}",
            "classic Pascal",
        ),
        ("program p(output); {$mode objfpc}", "Turbo Pascal"),
        (
            "{$IFDEF FPC} {$MODE TP} {$ENDIF} program p(output);",
            "Turbo Pascal",
        ),
    ] {
        assert_eq!(dialect_of(&format!("{start} {body}")), dialect, "{start}");
    }
    let ended = translate("{$mode iso} program p(output); var s: string; begin end.");
    assert!(ended.stderr.contains("W0102"), "{ended:?}");
    let skipped = translate("{$IFDEF FPC} {$MODE OBJFPC} {$ENDIF} begin end.");
    assert!(skipped.stderr.contains("-D FPC"), "{skipped:?}");
}

#[test]
fn a_constant_that_turbo_pascal_refuses_speaks_for_the_standard() {
    for (statement, dialect) in [
        ("for i := 1 to 100000 do", "classic Pascal"),
        ("i := 100000", "classic Pascal"),
        ("i := $FFFF", "Turbo Pascal"),
        ("digit := 10", "Turbo Pascal"),
    ] {
        let source = format!("program p; var i: integer; digit: 0..9; begin {statement} end.");
        assert_eq!(dialect_of(&source), dialect, "{source}");
    }
}

#[test]
fn a_standard_program_obeys_apples_conditionals_and_given_symbols() {
    let source = "program p(output); begin {$IFC false} write('?'); {$ENDC}
        {$IFDEF ON} write(1); {$ELSE} write('?'); {$ENDIF} end.";
    let folder = Folder::with(&[("p.pas", source)]);
    assert_eq!(
        folder.p2c(&["run", "-DON", "p.pas"]).succeeded().trim_end(),
        "          1"
    );
    let without = folder.p2c(&["run", "p.pas"]);
    assert!(without.stderr.contains("W0101") && without.stdout.matches('?').count() == 1);
}

#[test]
fn the_standard_mode_keeps_conditionals() {
    let source = "{$mode iso} program p(output); begin {$IFDEF ABSENT} ? {$ENDIF} end.";
    assert_eq!(translate(source).stderr, "");
}

#[test]
fn a_reading_that_is_sure_to_fail_loses() {
    for (declarations, statements, dialect) in [
        ("", "rewrite(f)", "classic Pascal"),
        (
            "procedure q(var g: text); begin rewrite(g) end;",
            "q(f)",
            "classic Pascal",
        ),
        ("procedure never; begin rewrite(f) end;", "", "Turbo Pascal"),
        ("", "assign(f, 'x'); rewrite(f)", "Turbo Pascal"),
        ("", "reset(input)", "Turbo Pascal"),
        ("", "{$I-} rewrite(f)", "Turbo Pascal"),
    ] {
        let source = format!("program p; var f: text; {declarations} begin {statements} end.");
        assert_eq!(dialect_of(&source), dialect, "{source}");
    }
}

#[test]
fn a_missing_unit_is_the_only_error() {
    for source in [
        "program p(input, output); uses Absent; begin get(input); writeln(random mod 6) end.",
        "uses Absent; begin case UpCase(Key) of 'A': end; Delete(1); writeln(input^) end.",
    ] {
        let errors = translate(source).failed(1, "E0307");
        assert_eq!(errors.lines().count(), 1, "{errors}");
    }
}

#[test]
fn what_cannot_be_translated_speaks_for_its_dialect() {
    for heading in ["program p;", "program p(output);"] {
        let source = format!("{heading} begin Port[1] := 0; Port[2] := 0; Port[3] := 0 end.");
        let errors = translate(&source).failed(1, "E0802");
        assert!(errors.lines().all(|it| it.ends_with("[E0802]")), "{errors}");
    }
}

#[test]
fn advice_that_would_not_work_is_not_given() {
    let advice = |source| Folder::with(&[("p.pas", source)]).p2c(&["p.pas"]).stderr;
    let mixed = advice("program p(input); var s: string; a: alfa; begin get(input) end.");
    assert!(mixed.contains("no dialect takes all of it") && !mixed.contains("--dialect"));
    assert!(advice("begin Port[1] := 0 end.").contains("--allow-unsupported"));
    assert!(!advice("begin Port[1] := 0; missing end.").contains("--allow-unsupported"));
}
