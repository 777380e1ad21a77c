//! The Makefile neither builds over a source nor cleans one away.

use crate::{Folder, HELLO, is_installed};

const MAKE: &str = "MAKEFLAGS= make -s CFLAGS=";

#[test]
fn the_executable_gives_way_to_what_has_its_name() {
    for (source, other) in [
        ("hello", "hello"),
        ("hello.pas", "hello"),
        ("hello/main.pas", "hello/main.pas"),
    ] {
        let folder = Folder::with(&[(source, HELLO), (other, HELLO)]);
        folder.p2c(&[source, "--out-dir", "."]).succeeded();
        assert!(folder.read("Makefile").contains("all: hello_\n"));
        if is_installed("make") {
            let script = format!("{MAKE} && ./hello_ && {MAKE} clean && test ! -e hello_");
            assert_eq!(folder.shell(&script).succeeded(), "Hello\n");
            assert_eq!(folder.read(other), HELLO);
        }
    }
}

#[test]
fn the_executable_keeps_a_name_that_is_free_or_its_own() {
    let folder = Folder::with(&[("hello", HELLO)]);
    let script = "mkdir out && p2c build hello -o out/hello && p2c hello --out-dir out";
    folder.shell(script).succeeded();
    assert!(folder.read("out/Makefile").contains("all: hello\n"));
}

#[test]
fn a_source_that_comes_later_is_spared() {
    let folder = Folder::with(&[("hello.pas", HELLO)]);
    folder.p2c(&["hello.pas", "--out-dir", "."]).succeeded();
    folder.write("hello", HELLO);
    assert!(folder.read("Makefile").contains("|| rm -f hello\n"));
    if is_installed("make") {
        let script = format!("touch -t 200001010000 hello; {MAKE}");
        folder.shell(&script).failed(2, "will not be overwritten");
        folder.shell(&format!("{MAKE} clean")).succeeded();
        assert_eq!(folder.read("hello"), HELLO);
    }
}

#[test]
fn the_rules_that_make_has_of_its_own_replace_nothing() {
    let folder = Folder::with(&[
        ("hello.p", HELLO),
        ("mine.c", "int mine;"),
        ("mine", HELLO),
        ("Makefile.p", HELLO),
        ("hello.w", ""),
        ("hello.web", ""),
    ]);
    folder.p2c(&["hello.p", "--out-dir", "."]).succeeded();
    assert!(folder.read("Makefile").contains("\n.SUFFIXES:\n"));
    if is_installed("make") {
        let script = format!(
            "touch -t 200001010000 Makefile hello.c hello.p mine
            {MAKE} EXTRA_OBJECTS=mine.o && ./hello && {MAKE} EXTRA_OBJECTS=mine.c clean"
        );
        assert_eq!(folder.shell(&script).succeeded(), "Hello\n");
        folder.shell(&format!("{MAKE} EXTRA_OBJECTS=mine; {MAKE} hello.p"));
        assert_eq!(folder.read("mine.c"), "int mine;");
        assert_eq!([folder.read("mine"), folder.read("hello.p")], [HELLO; 2]);
    }
}
