//! The help and the second span of syntax errors. `tests/programs/syntax-errors` has the messages.

use crate::{first_error, translate, translate_with, with_declarations, with_statements};
use p2c::{Dialect, Options};

#[track_caller]
fn assert_helps(program: fn(&str) -> String, cases: &[(&str, &str)]) {
    for (text, words) in cases {
        let error = first_error(translate(program(text)));
        let help = error.help.as_deref().unwrap_or_default();
        assert!(help.contains(words), "{text}\n{}", error.to_human(false));
    }
}

#[test]
fn slips_in_statements_have_their_own_help() {
    let cases = [
        ("a := 1\nb := 2", "add a `;`"),
        ("if a = 1 then b := 1;\nelse b := 2", "remove the `;`"),
        (
            "if a = 1 then begin if b = 1 then a := 1; else a := 2 end",
            "remove the `;`",
        ),
        ("if a = 1 then begin a := 1; else a := 2", "add the `end`"),
        ("if a = 1 then a := 1; b := 1 else a := 2", "has no `if`"),
        ("a = 1", "`:=` assigns"),
        ("if a := 1 then", "`=` compares"),
        ("begin a := 1;", "add the `end`"),
        ("a := 1 end; b := 1", "one `end` too many"),
        ("repeat a := 1", "add the `until`"),
        ("writeln(a;", "add the `)`"),
        ("whlie a < 1 do", "did you mean `while`?"),
        ("if a = 1 than b := 1", "did you mean `then`?"),
        ("if a = 1 then b := 1 elsif a = 2 then", "`else if`"),
        ("if a = 1 then b := 1 endif", "no word ends"),
        ("for a := 1 to 9 step 2 do", "counts by one"),
        ("for (a := 1 to 9) do", "no parentheses"),
        ("do a := 1 while a < 2", "`repeat ... until`"),
        ("return a", "its own name"),
        ("case a of 1: ; default b := 1 end", "`otherwise`"),
        ("case a of 1: a := 1; b := 1 end", "a `begin` is missing"),
        (
            "case a of 1: begin a := 1;\n2, 3: b := 1 end",
            "add the `end`",
        ),
        ("writeln 'x'", "in parentheses"),
        ("a++", "`n := n + 1`"),
        ("a : = 1", "one token"),
        ("var c: char;", "before the `begin`"),
        ("/* note */", "`{ ... }`"),
    ];
    assert_helps(with_statements, &cases);
}

#[test]
fn slips_in_expressions_have_their_own_help() {
    let cases = [
        ("if a < b and b < 3 then", "`(a < b) and (c < d)`"),
        ("if 1 < a < 3 then", "`(a < b) and (b < c)`"),
        ("writeln(\"hello\")", "`'text'`"),
        ("writeln('hello)", "end it with `'`"),
        ("writeln('it's', 'its's')", "written twice"),
        ("if a == 1 then", "one `=`"),
        ("if a != 1 then", "`<>`"),
        ("if a => 1 then", "`>=`"),
        ("if (a = 1) && (b = 1) then", "`and`"),
        ("if (a = 1) and then (b = 1) then", "plain `and`"),
        ("if a not in [1] then", "`not (x in s)`"),
        ("if a in (1, 2) then", "in brackets"),
        ("a := b % 2", "`mod`"),
        ("a := b ^ 2", "`sqr(x)`"),
        ("a := 2(b + 1)", "its `*`"),
        ("a := 0x1F", "`$FF`"),
        ("a := trunc(.5)", "`0.5`"),
        ("writeln(1 + .5)", "`0.5`"),
        ("a := b – 1", "a `-`"),
    ];
    assert_helps(with_statements, &cases);
}

#[test]
fn slips_in_declarations_have_their_own_help() {
    let cases = [
        ("var a = integer;", "`name: type`"),
        ("const a := 1;", "defines"),
        ("type t: integer;", "defined with `=`"),
        ("a: integer;", "after `var`"),
        ("var file: text;", "another name"),
        ("var 2nd: char;", "start with a digit"),
        ("var größe: char;", "`a` to `z`"),
        ("var a: array [10] of char;", "`1..10`"),
        ("var a: array [1...9] of char;", "two dots"),
        ("var a: char;\nuses crt;", "comes first"),
        (
            "procedure p(a: char, b: char); begin end;",
            "a `;` separates",
        ),
        ("procedure p(a: char;); begin end;", "remove the `;`"),
        ("function f(a: char) char; begin end;", "a `:` comes before"),
        ("procedure p; fortran;", "a directive"),
        ("#define DEBUG", "only `#include`"),
        (
            "procedure p; begin if true then p; end; p end;",
            "a `begin` is missing",
        ),
        ("type r = record a: char;\ns = char;", "add the `end`"),
        ("function f(a: char: char; begin end;", "add the `)`"),
        ("procedure p(a: char;\nbegin end;", "add the `)`"),
        ("funtion f: char; begin end;", "did you mean `function`?"),
    ];
    assert_helps(with_declarations, &cases);
}

#[test]
fn a_second_span_points_at_the_cause() {
    let cases = [
        (
            "while a < 1 do\n  begin\n    a := 1;\nb := 1",
            5,
            "this `begin` is not closed",
        ),
        (
            "case a of\n  1: begin\n  end;\n  2: writeln(a,\nb;",
            7,
            "this `(` is not closed",
        ),
        ("if a = 1 then b := 1;\nelse", 5, "without its `if`"),
        ("if a < b and\nb < 1 then", 4, "binds more tightly"),
        ("{ one\nbegin { two }\nend;\na := 1", 4, "another `{`"),
        ("{ one\n{ two }\nthree }", 4, "another `{`"),
        ("(* a } b\nc d *)", 4, "as the standard has it"),
    ];
    let mut options = Options::default();
    options.dialect = Some(Dialect::Iso);
    for (statements, line, words) in cases {
        let error = first_error(translate_with(with_statements(statements), &[], &options));
        let mut related = error.related.iter().filter(|place| place.line == line);
        let is_found =
            related.any(|place| place.label.as_ref().is_some_and(|it| it.contains(words)));
        assert!(is_found, "{}", error.to_human(false));
    }
}

/// Leaves out each token of a program in turn.
#[test]
fn no_message_shows_a_rule_of_the_grammar() {
    let program = "program t ( output ) ; label 1 ; const c = - 1 ; type e = ( x , y ) ; \
        r = packed record p : ^ r ; case k : e of x , y : ( s : set of e ) end ; \
        var v : array [ 1 .. 2 ] of r ; f : file of e ; i : integer ; \
        function g ( var a : array [ l .. h : integer ] of r ; procedure q ) : e ; \
        begin g := x end ; \
        begin 1 : for i := 1 to 2 do with v [ i ] . p ^ do if not ( k in [ x .. y ] ) then goto 1 \
        else case k of x : repeat write ( i : 2 ) until true end ; while i < 1 do i := 2 end .";
    let tokens: Vec<_> = program.split(' ').collect();
    let mut syntax_errors = 0;
    for index in 0..tokens.len() {
        let source = [&tokens[..index], &tokens[index + 1..]].concat().join(" ");
        for diagnostic in translate(source).diagnostics {
            syntax_errors += usize::from(diagnostic.code.starts_with("E02"));
            assert!(!diagnostic.message.contains('_'), "{diagnostic}");
            assert!(
                !diagnostic.message.contains("cannot stand here"),
                "{diagnostic}"
            );
        }
    }
    assert!(syntax_errors > tokens.len() * 3 / 4);
}
