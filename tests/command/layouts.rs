//! Which types get Turbo Pascal's bytes, and how p2c says why.

use crate::Folder;

const TYPES: &str = "type Item = record Tag: Byte; Price: Real; Next: ^Byte end;
    Row = array [1..9] of Item;
var A, B: Row; P: ^Row; Q: ^Item; Any: Pointer; N: Word; F: file of Item; Raw: file;
procedure Typed(var It: Item); begin It.Tag := 1 end;
procedure Untyped(var It); begin end;
";

/// The notes for a program with these statements.
fn notes(statements: &str, flags: &[&str]) -> String {
    let source =
        format!("{TYPES}begin Assign(F, 'f'); Assign(Raw, 'f'); N := 1; {statements} end.");
    let folder = Folder::with(&[("main.pas", &source)]);
    let ended = folder.p2c(&[&["check", "--explain-layout", "main.pas"], flags].concat());
    assert_eq!(ended.status, Some(0), "{ended:?}");
    ended.stderr
}

#[test]
fn uses_that_cannot_tell_leave_a_type_as_c_has_it() {
    for statements in [
        "WriteLn(SizeOf(Item))",
        "FillChar(A, SizeOf(A), 0); FillChar(A[2], N * SizeOf(Item), 0)",
        "Move(A, B, SizeOf(Row)); Move(A[1], B[2], SizeOf(Item) * N)",
        "GetMem(P, N * SizeOf(Item)); FreeMem(P, 11 * N)",
        "Rewrite(F); Write(F, A[1])",
        "Typed(A[N]); Q := @A[2]; Inc(Q)",
        "Any := Q; Q := Any",
    ] {
        let notes = notes(statements, &[]);
        assert!(!notes.contains("`Item` has"), "{statements}: {notes}");
    }
}

#[test]
fn any_other_use_gives_it_turbo_pascals_bytes_and_a_reason() {
    for (statements, reason) in [
        ("FillChar(A, SizeOf(A), 1)", "`FillChar` counts"),
        ("FillChar(A, N, 0)", "`FillChar` counts"),
        ("Move(A, B, 11)", "`Move` counts"),
        ("GetMem(P, 11 * N)", "`GetMem` is given"),
        ("BlockWrite(Raw, A, SizeOf(A))", "`BlockWrite`"),
        ("Untyped(A[1].Tag)", "without its type"),
        ("Any := Q; P := Any", "as other types do"),
        ("N := Ofs(Q^)", "without its type"),
    ] {
        let notes = notes(statements, &[]);
        assert!(
            notes.contains("`Item` has Turbo Pascal's bytes"),
            "{statements}"
        );
        assert!(notes.contains("N0901"), "{statements}: {notes}");
        assert!(notes.contains(reason), "{statements}: {notes}");
    }
}

#[test]
fn a_unit_that_is_translated_alone_can_be_given_them_throughout() {
    assert!(notes("", &["--layout", "turbo"]).contains("`Row` has"));
    let unit =
        "unit Shapes; interface type Shape = record Tag: Byte; Size: Real; Next: Pointer end;
        implementation end.";
    let check = "#include \"Shapes.h\"\ntypedef char is_right[sizeof(Shape) == 11 ? 1 : -1];\n";
    let folder = Folder::with(&[("shapes.pas", unit), ("check.c", check)]);
    let script = "p2c --layout turbo shapes.pas --out-dir out && cc -c -Iout -Iout/runtime check.c";
    folder.shell(script).succeeded();
}
