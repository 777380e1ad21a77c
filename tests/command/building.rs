//! `p2c build` and `p2c run`.

use crate::{Folder, HELLO};

/// A compiler that notes its arguments, one on each line, and then runs the real one.
const RECORDER: &str = "printf '%s\\n' \"$@\" >> arguments; exec cc \"$@\"";

#[test]
fn build_names_the_executable_after_the_source() {
    let folder = Folder::with(&[("src/hello.pas", HELLO)]);
    let script =
        "p2c build src/hello.pas && p2c build src/hello.pas -o other && ./hello && ./other";
    assert_eq!(folder.shell(script).succeeded(), "Hello\nHello\n");
    assert_eq!(folder.names(), ["hello", "other", "src"]);
}

#[test]
fn run_passes_input_arguments_and_status_through() {
    let source = "var s: string; begin ReadLn(s); WriteLn(s, ParamStr(2)); Halt(7) end.";
    let folder = Folder::with(&[("p.pas", source)]);
    let ended = folder.shell("echo in | p2c run p.pas -- -w '-o x'");
    assert_eq!((ended.status, &*ended.stdout), (Some(7), "in-o x\n"));
    assert_eq!(folder.names(), ["p.pas"]);
}

#[test]
fn the_compiler_and_its_flags_can_be_chosen() {
    let folder = Folder::with(&[("hello.pas", HELLO), ("my cc", RECORDER)]);
    let flags_of = |script: &str| {
        folder.write("arguments", "");
        assert_eq!(folder.shell(script).succeeded(), "Hello\n");
        let arguments = folder.read("arguments");
        let flags = arguments.lines().take_while(|&word| word != "-o");
        flags.collect::<Vec<_>>().join("|")
    };
    let with_cc = |flags| {
        flags_of(&format!(
            "CC=none p2c run --cc \"sh 'my cc'\" {flags} hello.pas"
        ))
    };
    assert_eq!(
        flags_of("CC=\"sh 'my cc' -DA\" p2c run hello.pas"),
        "-DA|-O2"
    );
    assert_eq!(with_cc("--cflags -Wall"), "-Wall|-O2");
    assert_eq!(with_cc("--cflags '-O1 \"-DA=b c\"'"), "-O1|-DA=b c");
    assert_eq!(with_cc("-g"), "-O0|-g");
}

#[test]
fn trouble_with_the_compiler_says_what_to_do() {
    let folder = Folder::with(&[("hello.pas", HELLO)]);
    folder
        .shell("PATH=/none p2c run hello.pas")
        .failed(2, "install a C compiler");
    folder
        .p2c(&["run", "--cc", "no-such-cc", "hello.pas"])
        .failed(2, "`no-such-cc`");
    folder
        .p2c(&["build", "--cc", "false", "hello.pas"])
        .failed(2, "`false` failed");
    folder
        .p2c(&["build", "--cc", "true", "hello.pas"])
        .failed(2, "no executable");
    assert_eq!(folder.names(), ["hello.pas"]);
}

#[test]
fn c_files_objects_and_libraries_are_linked() {
    let source = "program p(output);
        function one: integer; external;
        function two: integer; external;
        function three: integer; external;
        begin writeln(one:1, two:1, three:1) end.";
    let folder = Folder::with(&[
        ("p.pas", source),
        ("@one.c", "int one(void) { return 1; }"),
        ("two.c", "int two(void) { return 2; }"),
        ("three.c", "int three(void) { return 3; }"),
    ]);
    let script = "cc -c two.c three.c && ar rc libthree.a three.o &&
        p2c run p.pas @one.c two.o -L . -lthree";
    assert_eq!(folder.shell(script).succeeded(), "123\n");
    folder
        .p2c(&["run", "p.pas", "none.c"])
        .failed(2, "cannot read `none.c`");
    folder
        .p2c(&["run", "p.pas", "data.txt"])
        .failed(2, "go after `--`");
    folder
        .p2c(&["build", "p.pas", "two.c", "-o", "two.c"])
        .failed(2, "is a source");
}

#[test]
fn a_unit_cannot_be_built() {
    let folder = Folder::with(&[("u.pas", "unit u; interface implementation end.")]);
    folder.p2c(&["build", "u.pas"]).failed(2, "is a unit");
}

#[test]
fn a_debug_build_has_lines_for_the_pascal_alone() {
    let keeper = "for word; do case $word in *.s) [ -f $word ] && cp $word kept;; esac; done
        exec cc \"$@\"";
    let folder = Folder::with(&[("hello.pas", HELLO), ("keeper", keeper)]);
    let ended = folder.p2c(&["run", "-g", "--cc", "sh keeper", "hello.pas"]);
    assert_eq!(ended.succeeded(), "Hello\n");
    let assembly = folder.read("kept");
    let places = assembly.lines().filter_map(|it| {
        it.trim()
            .strip_prefix(".loc")
            .filter(|rest| rest.starts_with([' ', '\t']))
    });
    let lines: Vec<_> = places.map(|it| it.split_whitespace().nth(1)).collect();
    assert!(
        !lines.is_empty() && lines.iter().all(|&line| line == Some("1")),
        "{lines:?}"
    );
}
