//! `--depfile`: the rule, and what it may not replace.

use crate::{Folder, HELLO, WRONG};

fn with_a_unit() -> Folder {
    Folder::with(&[
        (
            "p.pas",
            "program p; uses Dos, U; {$I a.inc} {$I a.inc} begin end.",
        ),
        ("a.inc", ""),
        ("TPC.CFG", "/Ulib"),
        ("lib/U.PAS", "unit U; interface implementation end."),
        ("own.c", "int own;"),
    ])
}

#[test]
fn the_rule_has_each_file_that_was_read() {
    let folder = with_a_unit();
    let sources = " p.pas \\\n TPC.CFG \\\n a.inc \\\n lib/U.PAS";
    let empty_rules = "\nTPC.CFG:\n\na.inc:\n\nlib/U.PAS:\n";
    for (command, target) in [
        ("p.pas -o p.c", "p.c"),
        ("p.pas --out-dir out", "out/.p2c-checksums"),
        ("build p.pas", "p"),
    ] {
        let script = format!("p2c {command} --depfile p.d; cat p.d");
        let rule = format!("{target}: \\\n{sources}\n{empty_rules}");
        assert_eq!(folder.shell(&script).succeeded(), rule);
    }
    let rule = folder
        .shell("p2c build p.pas own.c --depfile -")
        .succeeded();
    assert!(rule.contains(" \\\n own.c\n"), "{rule}");
    let rule = folder.shell("p2c -o p.c --depfile - < p.pas").succeeded();
    assert!(rule.starts_with("p.c: \\\n TPC.CFG"), "{rule}");
    let script = "p2c p.pas --out-dir new --depfile new/p.d";
    folder.shell(script).succeeded();
}

#[test]
fn a_file_that_only_decides_the_dialect_counts() {
    let folder = Folder::with(&[
        ("p.pas", "{$IFDEF FPC} {$I mode.inc} {$ENDIF} begin end."),
        ("mode.inc", "{$mode tp}"),
    ]);
    let rule = folder.shell("p2c -w p.pas -o p.c --depfile -").succeeded();
    assert!(rule.contains("\nmode.inc:\n"), "{rule}");
}

#[test]
fn it_replaces_no_source_and_no_other_output() {
    let folder = with_a_unit();
    folder.write("other.pas", HELLO);
    folder.shell("ln -s p.c link").succeeded();
    let names = folder.names();
    for command in ["p.pas -o p.c", "p.pas --out-dir out", "build p.pas"] {
        for source in ["p.pas", "./a.inc", "TPC.CFG", "other.pas", "own.c"] {
            let script = format!("p2c {command} --depfile {source}");
            folder.shell(&script).failed(2, "will not be overwritten");
        }
    }
    for command in [
        "p.pas -o p.c --depfile lib/../p.c",
        "p.pas -o p.c --depfile link",
        "p.pas --out-dir out --depfile ./out/Makefile",
        "build p.pas --depfile p",
    ] {
        let script = format!("p2c {command}");
        folder.shell(&script).failed(2, "is an output already");
    }
    folder
        .shell("p2c p.pas --depfile d")
        .failed(2, "needs a target");
    assert_eq!(folder.names(), names);
}

#[test]
fn it_replaces_its_own_rule_unless_the_pascal_has_errors() {
    let folder = Folder::with(&[("program.pas", HELLO)]);
    let script = "p2c program.pas -o program.c --depfile d";
    folder.shell(&format!("{script} && {script}")).succeeded();
    folder.write("program.pas", WRONG);
    folder.shell(script).failed(1, "E0301");
    assert_eq!(folder.read("d"), "program.c: \\\n program.pas\n");
}

#[test]
fn make_reads_odd_names_as_they_are() {
    let names = [
        "a b", "a#b", "a$b", "a:b", "a%b", "a|b", "a;b", "a=b", "a\\ b", "a[1]", "é(1)",
    ];
    for name in names {
        let (main, include) = (format!("{name}/p.pas"), format!("{name}/i&"));
        let folder = Folder::with(&[(&main, "program p; {$I i&} begin end."), (&include, "")]);
        let target = format!("{name}.c");
        folder
            .p2c(&[&main, "-o", &target, "--depfile", "d"])
            .succeeded();
        folder.write("Makefile", "all: *.c\ninclude d\n%.c: ; @echo stale\n");
        if crate::is_installed("make") {
            let is_stale_after = |change: &str| {
                let script = format!("n='{name}'; {change}; MAKEFLAGS= make -rs");
                folder.shell(&script).succeeded() == "stale\n"
            };
            let settle = "touch -t 200001010000 \"$n\"/*; touch -t 200101010000 \"$n.c\"";
            assert!(!is_stale_after(settle), "{name}");
            assert!(is_stale_after("touch \"$n/i&\""), "{name}");
            assert!(is_stale_after("rm \"$n/i&\""), "{name}");
        }
    }
}

#[test]
fn a_name_that_make_cannot_spell_is_refused() {
    let folder = Folder::with(&[("a\nb.pas", HELLO)]);
    let arguments = ["a\nb.pas", "-o", "p.c", "--depfile", "d"];
    folder.p2c(&arguments).failed(2, "no way to spell");
    assert_eq!(folder.names().len(), 1);
}
