//! Each limit of `docs/limits.md`: what is within it translates, and what is past it is refused.

use crate::{accepted, first_error, output_of, translate, translate_with};
use crate::{with_declarations, with_statements};
use p2c::{Checks, Options, Translation};

const NESTING: usize = 1000;
const OPERATORS: usize = 20_000;

#[track_caller]
fn assert_past_limit(translation: Translation<String>, limit: &str) {
    let error = first_error(translation);
    assert_eq!(error.code, "E0120", "{error}");
    assert!(error.message.contains(limit), "{error}");
}

fn assert_accepted_at_each_level(source: &str) {
    for checks in [Checks::None, Checks::Standard, Checks::Full] {
        let mut options = Options::default();
        options.checks = checks;
        accepted(translate_with(source, &[], &options));
    }
}

fn nested(open: &str, core: &str, close: &str, depth: usize) -> String {
    format!("{}{core}{}", open.repeat(depth), close.repeat(depth))
}

/// One program for each way to nest.
fn deep_programs(depth: usize) -> Vec<String> {
    let statements = [
        format!("a := {}", nested("(a + ", "1", ")", depth)),
        format!("a := {}", nested("abs(", "a", ")", depth)),
        format!("a := {}", nested("v[", "1", "]", depth)),
        format!("p := p{}", "^".repeat(depth)),
        nested("begin ", "a := 1", " end", depth),
        nested("if a = 1 then ", "a := 1", "", depth),
        nested("repeat ", "a := 1", " until a = 1", depth),
        nested("case a of 1: ", "a := 1", " end", depth),
        format!("with r{} do f := 'x'", ", r".repeat(depth)),
    ];
    let declarations = [
        nested("procedure p; ", "", "begin end; ", depth),
        format!(
            "procedure p{}; begin end;",
            nested("(procedure q", "", ")", depth)
        ),
        format!("var v: {};", nested("array [1..1] of ", "char", "", depth)),
        format!("var v: array [1..1{}] of char;", ", 1..1".repeat(depth)),
        format!("var v: {};", nested("record f: ", "char", " end", depth)),
    ];
    let variables = "program t(output); type link = ^link;
        var a: integer; v: array [1..1] of integer; p: link; r: record f: char end;";
    let statements = statements.map(|it| format!("{variables} begin {it} end."));
    let declarations = declarations.map(|it| with_declarations(&it));
    statements.into_iter().chain(declarations).collect()
}

#[test]
fn nesting_up_to_the_limit_translates() {
    for source in deep_programs(NESTING - 5) {
        assert_accepted_at_each_level(&source);
    }
}

#[test]
fn nesting_past_the_limit_is_refused() {
    for depth in [NESTING + 1, 10 * NESTING] {
        for source in deep_programs(depth) {
            assert_past_limit(translate(source), "nested more than 1000 deep");
        }
    }
}

#[test]
fn brackets_that_never_close_do_not_overflow_the_stack() {
    let source = with_statements(&format!("a := {}", "(".repeat(3_000_000)));
    assert_past_limit(translate(source), "nested more than 1000 deep");
}

#[test]
fn the_nesting_of_variants_is_limited() {
    let program = |depth| {
        let variants = nested("case one of 1: (", "f: char", ")", depth);
        with_declarations(&format!("type one = 1..1; var v: record {variants} end;"))
    };
    assert_accepted_at_each_level(&program(64));
    assert_past_limit(translate(program(65)), "nested more than 64 deep");
}

#[test]
fn operators_are_limited() {
    let expressions: [fn(usize) -> String; 3] = [
        |count| format!("a{}", " + a".repeat(count)),
        |count| format!("ord(odd(a){})", " or odd(a)".repeat(count)),
        |count| format!("ord({}odd(a))", "not ".repeat(count)),
    ];
    for expression in expressions {
        let program = |count| with_statements(&format!("a := 1; b := {}", expression(count)));
        assert_accepted_at_each_level(&program(OPERATORS));
        assert_past_limit(translate(program(OPERATORS + 1)), "20000 operators");
    }
}

#[test]
fn an_else_if_chain_of_3000_arms_runs() {
    let arms = (1..=3000).map(|n| format!("if a = {n} then b := {} else\n", 2 * n));
    let chain = format!(
        "a := 2999; {} b := 0; writeln(b:1)",
        arms.collect::<String>()
    );
    assert_eq!(output_of(translate(with_statements(&chain))), b"5998\n");
}

#[test]
fn a_sum_of_5000_terms_runs() {
    let sum = format!("a := 3; writeln(a{}:1)", " + a".repeat(4999));
    assert_eq!(output_of(translate(with_statements(&sum))), b"15000\n");
}

#[test]
fn an_expression_in_100_parentheses_runs() {
    let sum = format!("a := 2; writeln({}:1)", nested("(a + ", "1", ")", 100));
    assert_eq!(output_of(translate(with_statements(&sum))), b"201\n");
}

#[test]
fn the_size_of_the_source_is_limited() {
    let padded = |size: usize| format!("begin end.{}", " ".repeat(size - "begin end.".len()));
    assert_past_limit(translate(padded(p2c::MAX_SOURCE_BYTES + 1)), "64 MiB");

    let part = " ".repeat(p2c::MAX_SOURCE_BYTES / 60);
    let source = format!("begin {} end.", "{$I part}".repeat(61));
    let translation = translate_with(source, &[("part.inc", &part)], &Options::default());
    assert_past_limit(translation, "64 MiB");
}

#[test]
fn the_number_of_tokens_is_limited() {
    let mut options = Options::default();
    options.dialect = Some(p2c::Dialect::Iso);
    let source = with_statements(&";".repeat(25_000_000));
    assert_past_limit(translate_with(source, &[], &options), "25000000 tokens");
}

/// `main` with the files `f1.pas` to `fCOUNT.pas`.
fn with_files(main: &str, count: usize, text: impl Fn(usize) -> String) -> Translation<String> {
    let files: Vec<_> = (1..=count)
        .map(|n| (format!("f{n}.pas"), text(n)))
        .collect();
    let files: Vec<_> = files
        .iter()
        .map(|(name, text)| (&**name, &**text))
        .collect();
    translate_with(main, &files, &Options::default())
}

#[test]
fn the_depth_of_includes_is_limited() {
    let chain = |depth| {
        with_files("begin {$I f1} end.", depth, |n| match n < depth {
            true => format!("{{$I f{}}}", n + 1),
            false => "writeln".to_owned(),
        })
    };
    accepted(chain(100));
    assert_past_limit(chain(101), "nested more than 100 deep");
}

#[test]
fn includes_that_multiply_are_refused() {
    let doubling = |n| format!("{{$I f{0}}}{{$I f{0}}}", n + 1).repeat(usize::from(n < 60));
    assert_past_limit(
        with_files("begin {$I f1} end.", 60, doubling),
        "10000 includes",
    );
}

#[test]
fn the_number_of_units_is_limited() {
    let chain = |count| {
        with_files("uses f1; begin end.", count, |n| {
            let uses = format!("uses f{};", n + 1).repeat(usize::from(n < count));
            format!("unit f{n}; interface {uses} implementation end.")
        })
    };
    accepted(chain(2000));
    assert_past_limit(chain(2001), "2000 units");
}

#[test]
fn a_diagnostic_on_a_huge_line_stays_short() {
    let huge = "x".repeat(1 << 20);
    let cases = [
        format!("{{{huge}}} a := ; {{{huge}}}"),
        format!("a := 1 '{huge}'"),
        format!("a := '{huge}"),
        format!("a := {huge}"),
        format!("a := '{huge}'"),
        format!("a := 1{}", "0".repeat(1 << 20)),
    ];
    for statement in cases {
        let error = first_error(translate(with_statements(&statement)));
        assert_eq!(error.place.line, 4);
        for text in [error.to_string(), error.to_human(false), error.to_json()] {
            assert!(text.len() < 2000, "{text:.2000}");
        }
    }
}
