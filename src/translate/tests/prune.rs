use super::ISO;

const VARIABLES: &str = "var a: array [1..9] of boolean; i: integer; d: 1..9; b: boolean;
    q: ^boolean; procedure change; begin i := 0; q := nil end;";

fn steps(statements: &str) -> Vec<String> {
    ISO.refined(&format!("{VARIABLES} procedure p; {statements};"))
}

#[test]
fn a_type_makes_a_check_needless() {
    let expected = ["b := a[d]", "b := a[CheckIndex+ahead(Add(d, 1))]"];
    assert_eq!(steps("begin b := a[d]; b := a[d + 1] end"), expected);
}

#[test]
fn so_do_the_limits_of_a_loop() {
    let expected = [
        "declare k",
        "loop 0 for k from 1 to d (Trusted)",
        "  b := a[k]",
    ];
    let source = "var k: integer; begin for k := 1 to d do b := a[k] end";
    assert_eq!(steps(source), expected);
}

#[test]
fn a_condition_holds_only_in_its_branch() {
    let expected = [
        "if NotEqual(q, Nil)",
        "  b := q^",
        "b := CheckNotNil+ahead(q)^",
    ];
    assert_eq!(
        steps("begin if q <> nil then b := q^; b := q^ end"),
        expected
    );
}

#[test]
fn a_check_holds_until_something_may_change_its_variable() {
    let checked = "b := a[CheckIndex+ahead(i)]";
    let source = "begin b := a[i]; b := a[i]; change; b := a[i] end";
    assert_eq!(steps(source), [checked, "b := a[i]", "change", checked]);
}

#[test]
fn nothing_is_known_at_a_label() {
    let checked = "b := a[CheckIndex+ahead(i)]";
    let source = "label 1; begin b := a[i]; 1: b := a[i]; goto 1 end";
    assert_eq!(steps(source), [checked, "label 1", checked, "goto 1"]);
}

#[test]
fn a_loop_knows_only_what_holds_in_each_turn() {
    let expected = [
        "i := 1",
        "loop 0 until b",
        "  b := a[CheckIndex+ahead(i)]",
        "  i := Add(i, 1)",
    ];
    let source = "begin i := 1; repeat b := a[i]; i := i + 1 until b end";
    assert_eq!(steps(source), expected);
}

#[test]
fn a_case_with_every_label_cannot_fail() {
    let source = "begin case b of false, true: end end";
    assert_eq!(steps(source), ["case b", "when 0, 1"]);
}
