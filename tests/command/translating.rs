//! `p2c FILE`: where the Pascal comes from and where the C goes.

use crate::{Folder, HELLO, WRONG};

fn hello() -> Folder {
    Folder::with(&[("hello.pas", HELLO), ("wrong.pas", WRONG)])
}

#[test]
fn hello_world_is_short_and_self_contained() {
    let folder = hello();
    let script = "p2c hello.pas > hello.c && cc hello.c -lm && ./a.out";
    assert_eq!(folder.shell(script).succeeded(), "Hello\n");
    assert!(folder.read("hello.c").lines().count() < 200);
}

#[test]
fn the_c_does_not_depend_on_the_folder() {
    let source = "program p(input, output); var n: 1..9; begin read(n); writeln(n) end.";
    let folder = Folder::with(&[("p.pas", source)]);
    let c = folder.p2c(&["p.pas"]).succeeded();
    assert!(c.starts_with("/* Translated by p2c from p.pas (classic Pascal). */\n"));
    let absolute = folder.path("p.pas");
    assert_eq!(folder.p2c(&[absolute.to_str().unwrap()]).succeeded(), c);
}

#[test]
fn standard_input_is_read_for_a_dash_or_no_file() {
    let folder = hello();
    let c = folder.shell("p2c - < hello.pas").succeeded();
    assert!(c.contains("\"Hello"));
    assert_eq!(folder.shell("cat hello.pas | p2c -o -").succeeded(), c);
    folder.shell("p2c < wrong.pas").failed(1, "<stdin>:3:11");
}

#[test]
fn a_source_that_cannot_be_read_is_trouble() {
    let folder = hello();
    folder
        .p2c(&["none.pas"])
        .failed(2, "cannot read `none.pas`: No such file");
    folder.p2c(&["."]).failed(2, "is a folder");
    folder
        .p2c(&["--checks", "some", "hello.pas"])
        .failed(2, "possible values");
    folder
        .p2c(&["--encoding", "x", "hello.pas"])
        .failed(2, "code page");
    folder
        .p2c(&["-o", "x", "build", "hello.pas"])
        .failed(2, "the command comes first");
}

#[test]
fn errors_leave_the_output_as_it_was() {
    let folder = hello();
    folder.write("out.c", "old");
    folder
        .p2c(&["wrong.pas", "-o", "out.c"])
        .failed(1, "wrong.pas:3:11");
    folder
        .p2c(&["wrong.pas", "-o", "new.c"])
        .failed(1, "wrong.pas:3:11");
    folder
        .shell("ulimit -f 1; p2c hello.pas -o out.c")
        .failed(2, "cannot write `out.c`");
    folder
        .p2c(&["hello.pas", "-o", "no/out.c"])
        .failed(2, "cannot write `no/out.c`");
    assert_eq!(folder.read("out.c"), "old");
    assert_eq!(folder.names(), ["hello.pas", "out.c", "wrong.pas"]);
}

#[test]
fn no_source_is_overwritten_under_any_name() {
    let main = "program p; {$I part.inc} begin end.";
    let folder = Folder::with(&[("p.pas", main), ("part.inc", "const a = 1;")]);
    folder.shell("ln p.pas hard; ln -s p.pas soft").succeeded();
    for output in ["p.pas", "./p.pas", "hard", "soft", "part.inc"] {
        folder
            .p2c(&["p.pas", "-o", output])
            .failed(2, "is a source");
        folder
            .p2c(&["build", "p.pas", "-o", output])
            .failed(2, "is a source");
    }
    folder
        .shell("p2c -o p.pas < p.pas")
        .failed(2, "is a source");
    assert_eq!(folder.read("p.pas"), main);
}

#[test]
fn an_output_keeps_its_kind_and_permissions() {
    let folder = hello();
    let script = "umask 027; : > old.c; chmod 604 old.c; ln -s old.c link.c; mkfifo pipe
        p2c hello.pas -o new.c && p2c hello.pas -o link.c && test -L link.c
        cat pipe > piped.c & p2c hello.pas -o pipe; wait; test -p pipe";
    folder.shell(script).succeeded();
    assert_eq!((folder.mode("new.c"), folder.mode("old.c")), (0o640, 0o604));
    assert_eq!(folder.read("old.c"), folder.read("new.c"));
    assert_eq!(folder.read("piped.c"), folder.read("new.c"));
}

#[test]
fn standard_output_is_not_replaced_under_its_own_name() {
    let folder = hello();
    folder
        .shell("echo old > log; p2c hello.pas -o /dev/fd/1 >> log")
        .succeeded();
    assert!(folder.read("log").starts_with("old\n/* Translated"));
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let folder = hello();
    let output = folder.p2c_command(&["hello.pas"]).stdout(writer).output();
    crate::Ended::from(output.unwrap()).succeeded();
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_trouble() {
    hello()
        .shell("p2c hello.pas > /dev/full")
        .failed(2, "No space left");
}

#[test]
fn a_file_name_stays_text() {
    let source = "program p(input, output); var n: 1..9; begin n := 9; n := n + 1 end.";
    for name in [
        "a b\"c\\.pas",
        "%s%n??!.pas",
        "-o",
        "@x",
        "x\n#error",
        "$(touch y);я.pas",
    ] {
        let folder = Folder::with(&[(name, source)]);
        let path = format!("./{name}");
        let ended = folder.p2c(&["run", "-g", "--cflags=-std=c99 -Wall -Werror", &path]);
        let shown = name.replace('\n', "\u{FFFD}");
        ended.failed(1, &format!("{shown}:1: run-time error"));
        assert_eq!(folder.names(), [name]);
    }
}

#[test]
fn line_directives_name_the_pascal_lines() {
    let source = "program p(output);\nvar n: integer;\nbegin\n\n  n := 1;\n\n\n  writeln(n)\nend.";
    let folder = Folder::with(&[("p.pas", source)]);
    let c = folder.p2c(&["--line-directives", "p.pas"]).succeeded();
    let mut next_line = 0;
    let numbered = c.lines().filter_map(|text| {
        let line = next_line;
        let marked = text
            .strip_prefix("#line ")
            .and_then(|it| it.split(' ').next());
        next_line = marked.map_or(line + 1, |number| number.parse().unwrap());
        marked.is_none().then_some((line, text.trim()))
    });
    let numbered: Vec<_> = numbered.collect();
    assert!(c.contains(" \"p.pas\"\n"));
    assert!(numbered.contains(&(5, "n = 1;")), "{c}");
    assert!(
        numbered
            .iter()
            .any(|it| it.0 == 8 && it.1.starts_with("p2c_printf(")),
        "{c}"
    );
}

#[test]
fn it_documents_itself() {
    let folder = hello();
    assert!(folder.p2c(&["--help"]).succeeded().contains("Examples:"));
    assert!(
        folder
            .p2c(&["completions", "bash"])
            .succeeded()
            .contains("--out-dir")
    );
    let page = folder.p2c(&["man"]).succeeded();
    for part in [".TH p2c 1", r"\-\-cflags", r"\-\-dialect", "EXIT STATUS"] {
        assert!(page.contains(part), "{part}");
    }
}

#[test]
fn every_flag_is_in_the_manual() {
    let manual = include_str!("../../docs/command.md");
    let folder = hello();
    let help = folder.shell("p2c -h; p2c build -h").succeeded();
    let flags = help
        .split([' ', '\n', ','])
        .filter(|it| it.starts_with("--"));
    for flag in flags {
        assert!(manual.contains(flag), "{flag}");
    }
}
