use super::{ISO, ISO_UNCHECKED, TURBO};

const ROUTINES: &str = "var i, j: integer; q: ^integer; a: array [boolean] of integer; b: boolean;
    function next: integer; begin i := 1; b := true; next := 1 end;
    function loud: integer; begin write('!'); loud := 1 end;
    procedure take(x, y: integer); begin end;";

fn source(statements: &str) -> String {
    format!("{ROUTINES} procedure p; begin {statements} end;")
}

#[test]
fn an_operand_is_kept_only_if_a_later_one_conflicts() {
    let steps = ISO_UNCHECKED.refined(&source("take(i, next); take(j, next); take(next, i)"));
    let expected = [
        "take(Keep(i), next)",
        "take(j, next)",
        "take(Keep(next), i)",
    ];
    assert_eq!(steps, expected);
}

#[test]
fn a_target_is_found_before_its_value_can_move_it() {
    let steps = ISO_UNCHECKED.refined(&source("a[b] := next; a[b] := loud"));
    assert_eq!(steps, ["Pinned(a[b]) := next", "a[b] := loud"]);
}

#[test]
fn a_check_comes_before_later_output_unless_it_is_pruned() {
    let steps = ISO.refined(&source("take(i div j, loud); take(i div 2, loud)"));
    let expected = ["take(Keep(DivStops(i, j)), loud)", "take(Div(i, 2), loud)"];
    assert_eq!(steps, expected);
}

#[test]
fn a_string_is_made_in_its_target_unless_that_could_be_seen() {
    let source = "var s, t: string; function peek: char; begin peek := s[1] end;
        procedure p; begin s := t + t; s := s + t; s := t + s; s := t + peek end;";
    let expected = [
        "s := Concat(t, t) (in place)",
        "Append(s, t)",
        "s := Concat(t, s)",
        "s := Concat(t, FromCharacter(peek))",
    ];
    assert_eq!(TURBO.refined(source), expected);
}
