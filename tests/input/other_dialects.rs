//! What p2c cannot translate is named, and is never a bare syntax error.

use crate::{translate, with_declarations, with_statements};

/// Each case has a text, the construct's name, and the dialect's if the message must give it.
#[track_caller]
fn assert_named(program: fn(&str) -> String, cases: &[(&str, &str, &str)]) {
    for (text, construct, dialect) in cases {
        let diagnostics = translate(program(text)).diagnostics;
        let shown: String = diagnostics.iter().map(|it| it.to_human(false)).collect();
        let is_named = shown.contains(construct) && shown.contains(dialect);
        assert!(is_named, "{text}\n{shown}");
    }
}

#[test]
fn statements_are_named() {
    let cases = [
        ("asm mov ax, 'e'; @end: int 21h end", "an `asm` block", ""),
        ("inline($CD/$05/<a)", "`inline` machine code", ""),
        ("a := Mem[$B800:0]", "segment and offset", ""),
        (
            "try a := 1 except on E: EMath do begin end end",
            "exception handling",
            "Delphi",
        ),
        (
            "try a := 1 finally b := 1 end",
            "exception handling",
            "Delphi",
        ),
        (
            "raise Failure.Create('x') at b",
            "exception's `raise`",
            "Delphi",
        ),
        ("for a in [1, 2] do", "`for ... in`", "Free Pascal"),
        ("for var i := 1 to 2 do", "declared in its `for`", "Delphi"),
        ("a := b ** 2", "the operator `**`", "ISO 10206"),
        ("a := b pow 2", "the operator `pow`", "ISO 10206"),
        (
            "if (a = 1) and_then (b = 1) then",
            "the operator `and_then`",
            "ISO 10206",
        ),
        ("if [a] >< [b] = [] then", "the operator `><`", "ISO 10206"),
        ("write(s[1..2])", "a substring", "ISO 10206"),
        ("a := b::integer", "the cast `::`", "VAX"),
        ("open(f, history := old)", "given by name", "VAX"),
        ("loop a := 1; exit if a = 1; end", "a `loop`", "DEC-10"),
        ("a := %x'FF'", "starts with `%`", "VAX"),
    ];
    assert_named(with_statements, &cases);
}

#[test]
fn declarations_are_named() {
    let cases = [
        (
            "type c = class(TObject) property p: char read f; end; var v: c;",
            "a class",
            "Delphi",
        ),
        (
            "type i = interface ['{1}'] procedure p; end;",
            "an interface type",
            "Delphi",
        ),
        (
            "type e = procedure of object;",
            "a method pointer",
            "Delphi",
        ),
        ("var v: array of char;", "a dynamic array", "Delphi"),
        ("threadvar v: char;", "a `threadvar` part", "Delphi"),
        ("uses Form in 'form.pas';", "file name after `in`", "Delphi"),
        ("uses System.SysUtils;", "name with a `.`", "Delphi"),
        (
            "type e = (x = 1, y);",
            "an enumeration with values",
            "Free Pascal",
        ),
        (
            "operator + (a, b: t): t;",
            "operator overloading",
            "Free Pascal",
        ),
        ("var v: varying [10] of char;", "a `varying` string", "VAX"),
        ("var v: [volatile] char;", "attributes in brackets", "VAX"),
        (
            "[global] procedure p; begin end;",
            "attributes in brackets",
            "VAX",
        ),
        ("var v: char := 'x';", "an initial value", "VAX"),
        (
            "type s(n: integer) = array [1..n] of char;",
            "a schema",
            "ISO 10206",
        ),
        ("var v: string(80);", "discriminants", "ISO 10206"),
        ("var v: bindable text;", "a `bindable` type", "ISO 10206"),
        ("var v: char; w: type of v;", "a type inquiry", "ISO 10206"),
        (
            "procedure p(protected a: char); begin end;",
            "a `protected` parameter",
            "ISO 10206",
        ),
        ("import StandardOutput;", "an `import` part", "ISO 10206"),
    ];
    assert_named(with_declarations, &cases);
}

#[test]
fn modules_are_named() {
    let cases = [
        ("module m; export m = (p); end.", "a `module`", "ISO 10206"),
        (
            "[inherit('starlet')] program t; begin end.",
            "attributes in brackets",
            "VAX",
        ),
        ("library l; begin end.", "a `library`", "Turbo"),
        (
            "procedure p; external Code[3]; begin p end.",
            "`external` machine code",
            "",
        ),
        (
            "{$L MOUSE} procedure p; external; begin p end.",
            "`external` machine code",
            "",
        ),
        (
            "var b: byte absolute $40:$17; begin b := 0 end.",
            "a fixed address",
            "",
        ),
    ];
    assert_named(str::to_owned, &cases);
}
