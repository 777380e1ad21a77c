//! No output takes the place of a source.

use crate::{Folder, HELLO};
use std::fs;

/// Fails unless `-o NAME` is refused, with and without `build`, and the file stays as it is.
#[track_caller]
fn assert_protected(folder: &Folder, name: &str) {
    let before = fs::read(folder.path(name)).unwrap();
    let build = ["build", "hello.pas", "-o", name];
    folder.p2c(&build).failed(2, "is a source");
    folder.p2c(&build[1..]).failed(2, "is a source");
    assert_eq!(fs::read(folder.path(name)).unwrap(), before);
}

#[test]
fn a_source_is_known_by_its_extension() {
    let folder = Folder::with(&[("hello.pas", HELLO)]);
    for name in ["b.pas", "B.PAS", "b.Pp", "b.p", "b.INC", "b.dpr", "b.text"] {
        folder.write(name, "to be written");
        assert_protected(&folder, name);
    }
    folder.shell("ln -s b.pas link.c").succeeded();
    assert_protected(&folder, "link.c");
}

#[test]
fn a_source_is_known_by_its_text() {
    let folder = Folder::with(&[("hello.pas", HELLO)]);
    for text in [
        HELLO,
        "\u{feff}{ it's mine }\r\nUNIT u; INTERFACE",
        "// mine\nprocedure unfinished(",
        "#include \"defs.h\"\nfunction f: integer;",
        "From: a friend\n\nbegin writeln end.\n\u{1a}",
        "{$DEFINE fast}",
        "{ nothing yet }",
        "const size = 10",
        "a, b: integer;",
        "writeln('x');",
        "writeln;",
        "if a then b := 1;",
    ] {
        for name in ["other", "other.c"] {
            folder.write(name, text);
            assert_protected(&folder, name);
        }
    }
    let utf16 = "\u{feff}program p;".encode_utf16();
    folder.write("wide", utf16.flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    assert_protected(&folder, "wide");
}

#[test]
fn other_files_are_replaced() {
    let folder = Folder::with(&[("hello.pas", HELLO)]);
    for text in [
        "",
        "old",
        "/* program p; begin a := 1 end. */\nconst char *s = \"a := 1;\";",
        "#include <stdio.h>\nint main(void) { return 0; }",
        "enum { a };\nint b;",
        "#define A \\\n f(1)\nint b;",
        "#!/bin/sh\nexec true",
        "CC := gcc\nall: hello",
        "{\"a\": 1}",
    ] {
        folder.write("out", text);
        folder.p2c(&["hello.pas", "-o", "out"]).succeeded();
        assert!(folder.read("out").starts_with("/* Translated"), "{text}");
    }
}

#[test]
fn earlier_outputs_are_replaced_whatever_their_names() {
    let folder = Folder::with(&[("a.p.pas", HELLO), ("log", "a := 1;")]);
    let script = "p2c a.p.pas -o a.p && p2c build a.p.pas && p2c build a.p.pas && ./a.p &&
        p2c a.p.pas -o /dev/stdout >> log";
    assert_eq!(folder.shell(script).succeeded(), "Hello\n");
}

#[test]
fn the_default_name_of_an_executable_spares_a_source() {
    let folder = Folder::with(&[("hello.pas", HELLO), ("hello", HELLO)]);
    for source in ["hello", "hello.pas"] {
        folder.p2c(&["build", source]).failed(2, "is a source");
    }
    assert_eq!(folder.read("hello"), HELLO);
}

#[test]
fn an_executable_spares_c_and_what_the_compiler_reads() {
    let folder = Folder::with(&[("hello.pas", HELLO), ("mine.c", "int mine;")]);
    let script = "cc -c mine.c && ar rc libmine.a mine.o";
    folder.shell(script).succeeded();
    for arguments in [
        "-o mine.c",
        "mine.o -o mine.o",
        "--cflags mine.o -o mine.o",
        "-L . -l mine -o libmine.a",
    ] {
        let script = format!("p2c build hello.pas {arguments}");
        folder.shell(&script).failed(2, "is a source");
    }
}

#[test]
fn force_spares_a_source() {
    for name in ["hello.c", "hello.o", "Makefile", ".p2c-checksums"] {
        let folder = Folder::with(&[("hello.pas", HELLO), (name, HELLO)]);
        let ended = folder.p2c(&["hello.pas", "--out-dir", ".", "--force"]);
        ended.failed(2, "is a source");
        assert_eq!(folder.read(name), HELLO);
        assert_eq!(folder.names().len(), 2);
    }
}

#[test]
fn kept_text_is_not_blamed_for_a_syntax_error() {
    let folder = Folder::with(&[("slip.pas", "begin {$IFDEF X} a {$ENDIF}\nWriteLn(1 end.")]);
    let [plain, keeping] = [&[][..], &["--keep-inactive"]]
        .map(|flags| folder.p2c(&[flags, &["slip.pas"]].concat()).stderr);
    assert_eq!(plain, keeping);
}
