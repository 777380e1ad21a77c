use super::{ISO, ISO_UNCHECKED, TURBO};

#[test]
fn a_local_file_is_guarded_only_where_the_dialect_closes_it() {
    let source = "var b: boolean; procedure p; var f: text; begin b := true end;";
    let guarded = [
        "own files of f",
        "declare f",
        "guard",
        "  b := 1",
        "clean up",
        "  release 1",
    ];
    assert_eq!(ISO.refined(source), guarded);
    assert_eq!(TURBO.refined(source), ["declare f", "b := 1"]);
}

#[test]
fn a_value_by_address_is_copied_only_if_the_call_may_change_it() {
    let source = "type row = array [1..99] of char; var a, b: row;
        procedure show(r: row); begin a[1] := 'x'; write(r[1]) end;
        procedure p; begin show(a); show(b) end;";
    let expected = ["show(Reference(Keep(a)))", "show(Reference(b))"];
    assert_eq!(ISO_UNCHECKED.refined(source), expected);
}

#[test]
fn a_copy_says_whether_it_may_overlap() {
    let source = "type row = array [1..9] of char;
        var v: record case boolean of false: (a: row); true: (c: char; b: row) end; r: row;
        procedure p; begin v.a := v.b; r := v.b end;";
    assert_eq!(
        TURBO.refined(source),
        ["v.a := v.b (may overlap)", "r := v.b"]
    );
}
