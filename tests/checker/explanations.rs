//! The help and the second places of a message.

use crate::{diagnostics, only_diagnostic};
use p2c::{Dialect, Severity};

fn program(declarations: &str, statements: &str) -> String {
    format!("program t(output);\n{declarations}\nbegin\n{statements}\nend.\n")
}

#[test]
fn help_names_the_likely_cure() {
    let declarations = "type node = record value: integer end;
        var counter: integer; ok: Boolean; p: ^node; n: node; name: packed array [1..4] of char;";
    for (statement, help) in [
        ("countr := 1", "did you mean `counter`?"),
        ("wirteln", "did you mean `writeln`?"),
        ("n.valeu := 1", "did you mean `value`?"),
        ("p.value := 1", "put `^` after it"),
        ("counter := 1 / 2", "`trunc` and `round`"),
        ("counter := 1.5 div 2", "`/` divides real numbers"),
        (
            "ok := ok and counter > 1",
            "put each comparison in parentheses",
        ),
        ("name := 'abc'", "exactly 4 characters"),
        ("name[1] := 'ä'", "takes more in UTF-8"),
        ("counter := 3000000000", "--integer-bits 64"),
        ("inc(counter)", "--dialect turbo"),
        ("halt", "--dialect classic"),
    ] {
        let error = only_diagnostic(Dialect::Iso, &program(declarations, statement));
        let given = error.help.unwrap_or_default();
        assert!(given.contains(help), "{statement}: {given}");
    }
}

#[test]
fn a_name_that_is_like_no_other_gets_no_guess() {
    let error = only_diagnostic(
        Dialect::Iso,
        &program("var counter: integer;", "zebra := 1"),
    );
    assert_eq!((error.code, error.help), ("E0301", None));
}

#[test]
fn second_places_point_at_the_cause() {
    for (declarations, statements, lines) in [
        ("var a: integer;\na: real;", "", &[2][..]),
        (
            "procedure p; begin q end;\nprocedure q; begin end;",
            "",
            &[3],
        ),
        (
            "var a: array [1..2] of char;\nb: array [1..2] of char;",
            "a := b",
            &[2, 3],
        ),
        ("procedure p(i: integer); begin end;", "p", &[2]),
        ("var i: integer;", "for i := 1 to 2 do\ni := 0", &[4]),
        ("", "case 1 of\n1: ;\n1: end", &[5]),
        ("label 1;", "goto 1;\nif true then 1:", &[5]),
    ] {
        let error = only_diagnostic(Dialect::Iso, &program(declarations, statements));
        let related: Vec<_> = error.related.iter().map(|place| place.line).collect();
        assert_eq!(related, lines, "{}", error.message);
    }
}

#[test]
fn one_mistake_gives_one_message() {
    for (declarations, statements) in [
        (
            "var a: unknown;",
            "a := 1; a[2].b^ := a + a; with a do c := d; writeln(a:1:2, a:3)",
        ),
        (
            "const c = unknown; type t = array [1..c] of char; var a: t;",
            "a[c] := c",
        ),
        (
            "procedure p(a: unknown); begin end; procedure q; begin end;",
            "p(1); p(q)",
        ),
        (
            "type p = ^unknown; var a: p;",
            "new(a, 1); a^.next := a; dispose(a)",
        ),
        (
            "function f: unknown; begin f := 1 end;",
            "if f then writeln(f + 1)",
        ),
        (
            "var i: integer;",
            "unknown(i, integer, 'a'); unknown := i; for unknown := 1 to i do",
        ),
    ] {
        let error = only_diagnostic(Dialect::Iso, &program(declarations, statements));
        assert_eq!(error.message, "`unknown` is not declared");
    }
}

#[test]
fn the_standard_refuses_what_cannot_be_translated_even_if_it_is_never_called() {
    let source = program("procedure p; var s: varying [9] of char; begin end;", "");
    for (dialect, severity) in [
        (Dialect::Iso, Severity::Error),
        (Dialect::Classic, Severity::Warning),
    ] {
        let found = only_diagnostic(dialect, &source);
        assert_eq!((found.code, found.severity), ("E0802", severity));
        assert!(found.message.contains("VAX Pascal"), "{}", found.message);
    }
}

#[test]
fn a_variable_that_may_get_a_value_by_any_route_draws_no_warning() {
    for statements in [
        "Read(A.X)",
        "with A do X := 1",
        "P := @A",
        "FillChar(A, SizeOf(A), 0)",
        "Alias := 1",
        "Val('1', A.X, I)",
    ] {
        let alias = if statements.contains("Alias") {
            "Alias: Integer absolute A;"
        } else {
            ""
        };
        let declarations = format!("var A: record X: Integer end; P: Pointer; I: Integer; {alias}");
        let source = program(
            &declarations,
            &format!("{statements}; WriteLn(A.X, SizeOf(P))"),
        );
        let found = diagnostics(Dialect::Turbo, &source);
        assert!(found.is_empty(), "{statements}: {found:#?}");
    }
}
