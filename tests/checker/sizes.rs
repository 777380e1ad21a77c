//! The limits on what grows through names, and the sizes that Turbo programs see.

use crate::{diagnostics, only_diagnostic};
use p2c::Dialect;

/// Definitions of `n1` to `n<last>`, each made from the one before.
fn chain(last: usize, definition: impl Fn(String) -> String) -> String {
    let line = |n| format!("n{n} = {};\n", definition(format!("n{}", n - 1)));
    (1..=last).map(line).collect()
}

#[test]
fn types_nest_up_to_the_limit() {
    let array = |inner| format!("array [1..1] of {inner}");
    let source = |depth| format!("type n0 = Char;\n{}begin end.", chain(depth, array));
    assert!(diagnostics(Dialect::Turbo, &source(1000)).is_empty());
    let error = only_diagnostic(Dialect::Turbo, &source(1500));
    assert_eq!((error.code, error.place.line), ("E0416", 1002));
    assert_eq!(
        error.message,
        "types are nested too deeply: p2c's limit is 1000 levels"
    );
}

#[test]
fn a_string_that_doubles_is_stopped() {
    let doubled = chain(60, |half| format!("{half} + {half}"));
    let error = only_diagnostic(
        Dialect::Turbo,
        &format!("const n0 = 'ab';\n{doubled}begin end."),
    );
    assert_eq!((error.code, error.place.line), ("E0402", 16));
}

#[test]
fn a_record_that_doubles_is_stopped() {
    let doubled = chain(60, |half| format!("record a, b: {half} end"));
    let error = only_diagnostic(
        Dialect::Turbo,
        &format!("type n0 = Word;\n{doubled}begin end."),
    );
    assert_eq!((error.code, error.place.line), ("E0408", 31));
}

/// An array of that many bytes takes exactly one initial value for each.
#[track_caller]
fn assert_size(declarations: &str, statements: &str, size: usize) {
    let zeros = vec!["0"; size].join(", ");
    let source = format!(
        "{declarations}\nconst Probe: array [1..SizeOf(T)] of Byte = ({zeros});
        var F: file; V: T;\nbegin FillChar(V, 1, 0); {statements} end."
    );
    let found = diagnostics(Dialect::Turbo, &source);
    assert!(found.is_empty(), "{declarations}: {found:#?}");
}

#[test]
fn a_size_that_the_program_sees_has_no_padding() {
    assert_size("type T = record A: Byte; B: LongInt; C: (X, Y) end;", "", 6);
    assert_size("type T = record A: Char; B: set of 'a'..'z' end;", "", 5);
    assert_size(
        "type T = array [1..3] of record A: Word; B: string[2] end;",
        "",
        15,
    );
}

#[test]
fn a_real_has_six_bytes_however_its_record_is_used() {
    let record = "type T = record A: Byte; B: Real end;";
    assert_size(record, "", 7);
    assert_size(record, "BlockWrite(F, V, 1)", 7);
    let helper = "procedure Save(var F: file; var X); begin BlockWrite(F, X, 1) end;";
    assert_size(&format!("{record} {helper}"), "Save(F, V)", 7);
}

#[test]
fn a_chain_of_pointer_types_has_the_limit_of_nested_types() {
    let types: String = (0..5000)
        .map(|n| format!("p{n} = ^p{};\n", n + 1))
        .collect();
    let source = format!("type {types} p5000 = byte; var x: p0; begin x := nil end.");
    let (options, files) = (p2c::Options::default(), p2c::MemoryFiles::default());
    let checked = p2c::check("p.pas".as_ref(), source.as_bytes(), &options, &files);
    assert_eq!(checked.diagnostics[0].code, "E0416");
}

#[test]
fn concat_takes_any_number_of_arguments() {
    let source = format!(
        "var s: string; begin s := concat(s{}) end.",
        ", s".repeat(100_000)
    );
    let (options, files) = (p2c::Options::default(), p2c::MemoryFiles::default());
    let translation = p2c::translate("p.pas".as_ref(), source.as_bytes(), &options, &files);
    assert!(translation.output.is_some());
}
