use super::{ISO, ISO_FULL};

/// The steps inside the guard of the activation.
fn guarded(source: &str) -> Vec<String> {
    let lines = ISO_FULL.refined(source).into_iter();
    let body = lines.skip_while(|it| it != "guard").skip(1);
    let body = body.map_while(|it| it.strip_prefix("  ").map(String::from));
    body.collect()
}

#[test]
fn an_activation_is_in_the_chain_until_every_way_out() {
    let source = "var b: boolean; function p: char; begin if b then p := 'x' end;";
    let expected = [
        "enter chain",
        "declare p",
        "undefine p",
        "guard",
        "  if Defined(b)",
        "    p := 120",
        "clean up",
        "  check result p",
        "  exit chain",
    ];
    assert_eq!(ISO_FULL.refined(source), expected);
    assert_eq!(ISO.refined(source), ["declare p", "if b", "  p := 120"]);
}

#[test]
fn a_with_statement_holds_its_heap_variable_until_every_way_out() {
    let source = "type r = record x: char end; var q: ^r;
        procedure p; label 1; begin with q^ do goto 1; 1: end;";
    let expected = [
        "with Held(CheckFollow+anchor(Defined(q))^ as #0 (IfLong))",
        "  guard",
        "    goto 1",
        "  clean up",
        "    let go 1",
        "label 1",
        "keep holds 0",
    ];
    assert_eq!(guarded(source), expected);
}

#[test]
fn a_variable_that_is_surely_assigned_is_not_watched() {
    let source = "var g: boolean;
        procedure p; var sure, unsure: boolean;
        begin sure := true; if sure then unsure := true; g := unsure end;";
    let expected = [
        "sure := 1",
        "if sure",
        "  unsure := 1",
        "g := Defined(unsure)",
    ];
    assert_eq!(guarded(source), expected);
}
