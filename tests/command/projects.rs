//! `--out-dir`.

use crate::{Folder, HELLO};

const MAIN: &str = "program Main; uses Twice; begin WriteLn(Doubled(21)) end.";
const UNIT: &str = "unit Twice;
interface
function Doubled(n: Integer): Integer;
implementation
function Doubled(n: Integer): Integer; begin Doubled := 2 * n end;
end.";

fn build_and_run(folder: &Folder) -> String {
    build_and_run_with(folder, "")
}

/// The tests do not count on make, so they compile what the Makefile lists.
fn build_and_run_with(folder: &Folder, own_sources: &str) -> String {
    let makefile = folder.read("out/Makefile");
    let objects = makefile.lines().filter(|line| line.starts_with('\t'));
    let stems = objects.filter_map(|line| line.trim_end_matches(" \\").strip_suffix(".o"));
    let sources: String = stems.map(|stem| format!("{stem}.c")).collect();
    let sources = format!("{sources} {own_sources}");
    let script = format!("cd out; cc -std=c99 -pedantic -Wall -Werror {sources} -lm && ./a.out");
    folder.shell(&script).succeeded()
}

#[test]
fn each_unit_has_its_own_files() {
    let folder = Folder::with(&[("main.pas", MAIN), ("lib/TWICE.PAS", UNIT)]);
    folder
        .p2c(&["main.pas", "-I", "lib", "--out-dir", "out"])
        .succeeded();
    assert!(folder.read("out/Main.c").contains("#include \"Twice.h\""));
    assert!(folder.read("out/Twice.h").contains("Doubled("));
    assert!(!folder.read("out/Twice.h").contains("runtime/"));
    assert!(folder.read("out/Twice.c").contains("2 * n"));
    assert!(!folder.read("out/Main.c").contains("p2c runtime"));
    assert_eq!(build_and_run(&folder), "42\n");
}

/// A program with C of its own, which includes headers by the paths of version 0.1.0.
fn folder_with_own_c() -> Folder {
    let main = "program Main; var S: string; procedure Greet(var S: string); external;
        begin S := 'Hello'; Greet(S); WriteLn(Pos('l', S)) end.";
    let own = r#"#include "runtime/stream.h"
        #include "runtime/turbo/str.h"
        void Greet(unsigned char *s) { printf("%d ", p2c_str_pos(P2C_STR("e"), s)); }"#;
    Folder::with(&[("main.pas", main), ("out/own.c", own)])
}

#[test]
fn headers_keep_their_released_paths() {
    let folder = folder_with_own_c();
    folder.p2c(&["main.pas", "--out-dir", "out"]).succeeded();
    assert_eq!(build_and_run_with(&folder, "own.c"), "2 3\n");
}

#[test]
fn a_project_with_the_released_layout_is_brought_up_to_date() {
    const STALE: &str = "#error stale\n";
    const STALE_CHECKSUM: &str = "3fc87ed219fac039";
    let folder = folder_with_own_c();
    let mut record = String::new();
    for stem in ["base", "stream", "set", "turbo/str", "turbo/files"] {
        for path in ["c", "h"].map(|extension| format!("runtime/{stem}.{extension}")) {
            folder.write(&format!("out/{path}"), STALE);
            record += &format!("{STALE_CHECKSUM} {path}\n");
        }
    }
    folder.write("out/.p2c-checksums", record);
    folder.p2c(&["main.pas", "--out-dir", "out"]).succeeded();
    assert_eq!(folder.read("out/runtime/base.c"), STALE);
    assert_eq!(build_and_run_with(&folder, "own.c"), "2 3\n");
}

#[test]
fn a_unit_is_translated_alone() {
    let folder = Folder::with(&[("twice.pas", UNIT)]);
    let script = "p2c twice.pas --out-dir out && cc -c out/Twice.c &&
        p2c twice.pas -o one.c && cc -Wall -Werror -c one.c";
    folder.shell(script).succeeded();
    assert!(folder.read("out/Makefile").contains("all: libTwice.a"));
    assert!(!folder.read("one.c").contains("int main("));
}

#[test]
fn a_unit_in_a_circle_is_translated_alone() {
    let base = "unit Base; interface type Point = record X: Integer end; procedure Run;
        implementation uses Derived; procedure Run; begin Origin.X := 1 end; end.";
    let derived = "unit Derived; interface uses Base; var Origin: Point; implementation end.";
    let folder = Folder::with(&[("base.pas", base), ("derived.pas", derived)]);
    let script = "p2c base.pas --out-dir out && cc -c out/Base.c && cc -c out/Derived.c &&
        p2c base.pas -o one.c && cc -Wall -Werror -c one.c";
    folder.shell(script).succeeded();
    assert!(folder.read("out/Base.c").contains("Origin.X = 1"));
}

#[test]
fn only_files_that_nobody_edited_are_replaced() {
    let folder = Folder::with(&[("hello.pas", HELLO)]);
    let translate = ["hello.pas", "--out-dir", "out"];
    folder.p2c(&translate).succeeded();
    folder.write("hello.pas", HELLO.replace("Hello", "Again"));
    folder.p2c(&translate).succeeded();
    assert_eq!(build_and_run(&folder), "Again\n");

    folder.write("out/Makefile", "mine");
    folder.write("hello.pas", HELLO);
    folder.p2c(&translate).failed(2, "`out/Makefile`");
    assert_eq!(folder.read("out/Makefile"), "mine");
    assert!(folder.read("out/hello.c").contains("Again"));

    folder
        .p2c(&["hello.pas", "--out-dir", "out", "--force"])
        .succeeded();
    assert_eq!(build_and_run(&folder), "Hello\n");
}

#[test]
fn a_file_from_elsewhere_is_not_replaced() {
    let folder = Folder::with(&[("hello.pas", HELLO), ("hello.c", "mine")]);
    folder
        .p2c(&["hello.pas", "--out-dir", "."])
        .failed(2, "hello.c");
    assert_eq!(folder.names(), ["hello.c", "hello.pas"]);
}

#[test]
fn a_failed_write_leaves_no_folder() {
    let folder = Folder::with(&[("hello.pas", HELLO)]);
    folder
        .shell("ulimit -f 1; p2c hello.pas --out-dir a/b")
        .failed(2, "cannot write");
    assert_eq!(folder.names(), ["hello.pas"]);
}

#[test]
fn names_are_plain_text_to_make() {
    for (name, stem) in [
        ("$(shell x) #y.pas", "shell_x_y"),
        ("runtime.pas", "runtime_"),
    ] {
        let folder = Folder::with(&[(name, "begin WriteLn('Hello') end.")]);
        folder.p2c(&[name, "--out-dir", "out"]).succeeded();
        assert!(
            folder
                .read("out/Makefile")
                .contains(&format!("all: {stem}\n"))
        );
        assert_eq!(build_and_run(&folder), "Hello\n");
    }
}
