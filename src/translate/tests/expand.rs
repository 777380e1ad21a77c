use super::{ISO, ISO_UNCHECKED, TURBO};

#[test]
fn the_rules_say_what_an_unmatched_case_does() {
    let source = "var i: integer; procedure p; begin case i of 1: end end;";
    assert_eq!(ISO.expanded(source), ["case i", "when 1", "otherwise fail"]);
    assert_eq!(ISO_UNCHECKED.expanded(source), ["case i", "when 1"]);
    assert_eq!(TURBO.expanded(source), ["case i", "when 1"]);
}

#[test]
fn the_rules_say_which_operation_mod_is() {
    let source = "var i: integer; procedure p; begin i := i mod 3 end;";
    assert_eq!(ISO_UNCHECKED.expanded(source), ["i := Modulo(i, 3)"]);
    let truncated = "i := WrapTo+signed(RemainderWraps(i, CheckDivisor(3)))";
    assert_eq!(TURBO.expanded(source), [truncated]);
}

#[test]
fn each_check_is_a_node_even_if_it_cannot_fail() {
    let source =
        "var a: array [1..9] of char; i: 1..9; q: ^char; procedure p; begin a[i] := q^ end;";
    assert_eq!(
        ISO.expanded(source),
        ["a[CheckIndex(i)] := CheckNotNil(q)^"]
    );
    assert_eq!(ISO_UNCHECKED.expanded(source), ["a[i] := q^"]);
}

#[test]
fn a_switch_leaves_only_its_checks() {
    let source = "var a: array [1..9] of char; i: integer; f: text;
        procedure p; begin {$R+} a[i] := 'x'; {$R-} a[i] := 'y'; {$I-} flush(f); {$I+} flush(f) end;";
    let expected = [
        "a[CheckIndex(i)] := 120",
        "a[i] := 121",
        "Flush(Reference(f))",
        "Finally(Flush(Reference(f)), p2c_io_check(Here))",
    ];
    assert_eq!(TURBO.expanded(source), expected);
}

#[test]
fn a_with_statement_binds_its_record() {
    let source = "var a: array [boolean] of record x: boolean end; b: boolean;
        procedure p; begin with a[b] do b := x end;";
    let expected = ["with a[b] as #0 (Always)", "  b := #0.x"];
    assert_eq!(ISO_UNCHECKED.expanded(source), expected);
}

#[test]
fn each_jump_names_its_loop() {
    let source = "var b: boolean;
        procedure p; begin while b do begin repeat break until b; continue end end;";
    let expected = [
        "loop 0 while b",
        "  loop 1 until b",
        "    break loop 1",
        "  continue loop 0",
    ];
    assert_eq!(TURBO.expanded(source), expected);
}

#[test]
fn statements_that_are_jumped_into_stand_apart() {
    let source = "procedure p; label 1, 2; procedure q; begin goto 1 end; begin 2: q; 1: end;";
    let expected = [
        "run restartable",
        "on restart",
        "restartable",
        "  q",
        "  label 1",
    ];
    assert_eq!(ISO.expanded(source), expected);
}
