//! Units that C and C++ programs call.

use crate::{Folder, STRICT_CC, is_installed};

const BASE: &str = "unit Base;
interface
type Point = record X, Y: Integer end;
var Calls: Integer;
implementation
begin WriteLn('Base') end.";

const GEO: &str = "unit Geo;
interface
uses Base;
const Scale = 2.5;
type Kind = (Near, Far);
function Area(P: Point): LongInt;
implementation
function Area(P: Point): LongInt;
begin Inc(Calls); Area := LongInt(P.X) * P.Y; WriteLn('call ', Calls) end;
begin WriteLn('Geo') end.";

/// It has no statements of its own, and some names that `Geo` has too.
const MAPS: &str = "unit Maps;
interface
uses Base;
const Scale = 0.5;
type Kind = (Flat, Globe);
procedure Draw;
implementation
procedure Draw;
begin Inc(Calls); WriteLn('call ', Calls) end;
end.";

fn folder_with(main: &str, unit: &str) -> Folder {
    let units = [("base.pas", BASE), ("geo.pas", GEO), ("maps.pas", MAPS)];
    let folder = Folder::with(&units);
    folder.write("main.c", main);
    folder.write("own.pas", unit);
    folder
}

/// Translates to a project and builds its archive, with make if that is there.
fn library(source: &str, flags: &str, folder: &str, name: &str) -> String {
    let build = match is_installed("make") {
        true => format!("MAKEFLAGS= make -s CC='{STRICT_CC}' CFLAGS="),
        false => format!(
            "for c in $(find . -name '*.c'); do {STRICT_CC} -c $c -o ${{c%c}}o; done &&
            ar qcs lib{name}.a $(find . -name '*.o')"
        ),
    };
    format!("p2c {source} {flags} --out-dir {folder} && (cd {folder} && {build})")
}

#[test]
fn one_call_starts_the_runtime_and_the_units_below() {
    let main = r#"#include "geo/Geo.h"
        #include <stdio.h>
        int output = 1; /* not the runtime's */
        int main(void) {
            Point p = { 3, 4 };
            Geo_start();
            Base_start();
            Geo_start();
            printf("%d\n", (int)Area(p) * output);
            Area(p);
            return 0;
        }"#;
    let folder = folder_with(main, "");
    let geo = library("geo.pas", "--checks full", "geo", "Geo");
    let script = format!("{geo} && {STRICT_CC} main.c geo/libGeo.a -lm && ./a.out");
    let expected = "Base\nGeo\ncall 1\n12\ncall 2\n";
    assert_eq!(folder.shell(&script).succeeded(), expected);

    let script = format!("p2c geo.pas -o one.c && {STRICT_CC} main.c one.c -lm && ./a.out");
    folder.write("main.c", main.replace("Base_start();", ""));
    assert_eq!(folder.shell(&script).succeeded(), expected);
    if is_installed("make") {
        let script = "MAKEFLAGS= make -s -C geo clean && test ! -e geo/libGeo.a";
        folder.shell(script).succeeded();
    }
}

#[test]
fn a_program_may_still_start_and_finish_the_runtime_itself() {
    let unit = "unit Own; interface implementation uses Base;
        procedure Done; far; begin WriteLn('done') end;
        begin WriteLn(ParamStr(1)); ExitProc := @Done end.";
    let main = r#"#include "own/Own.h"
        #include "own/Base.h"
        #include "own/runtime/turbo/system/system.h"
        int main(int argc, char **argv) {
            p2c_start_turbo(argc, argv);
            Base_start();
            Own_start();
            return p2c_finish();
        }"#;
    let own = library("own.pas", "", "own", "Own");
    let script = format!("{own} && {STRICT_CC} main.c own/libOwn.a -lm && ./a.out word");
    let output = folder_with(main, unit).shell(&script).succeeded();
    assert_eq!(output, "Base\nword\ndone\n");
}

const CALLS_BOTH: &str = "#include <stdint.h>
    typedef struct { int16_t X, Y; } Point;
    void Geo_start(void), Maps_start(void), Draw(void);
    int32_t Area(Point);
    int main(void) { Geo_start(); Maps_start(); Area((Point){ 1, 2 }); Draw(); return 0; }";

#[test]
fn two_archives_share_a_unit_and_two_single_files_do_not() {
    let folder = folder_with(CALLS_BOTH, "");
    let geo = library("geo.pas", "", "geo", "Geo");
    let maps = library("maps.pas", "", "maps", "Maps");
    let link = format!("{STRICT_CC} main.c geo/libGeo.a maps/libMaps.a -lm");
    let script = format!("{geo} && {maps} && {link} && ./a.out");
    let output = folder.shell(&script).succeeded();
    assert_eq!(output, "Base\nGeo\ncall 1\ncall 2\n");

    let link = format!("{STRICT_CC} main.c geo.c maps.c -lm");
    let script = format!("p2c geo.pas -o geo.c && p2c maps.pas -o maps.c && {link} && ./a.out");
    let output = folder.shell(&script).succeeded();
    assert_eq!(output, "Base\nGeo\nBase\ncall 1\ncall 1\n");
}

#[test]
fn prefixes_keep_names_apart() {
    let main = r#"#include "geo/Geo.h"
        #include "maps/Maps.h"
        int Point, Calls, Area, Scale, Kind, Near, Base_start;
        int main(void) {
            Geo_Point p = { Geo_Far, 2 };
            Geo_start();
            m_Maps_start();
            Geo_Area(p);
            m_Draw();
            return !(Geo_Scale > m_Scale && Geo_Calls == m_Calls);
        }"#;
    let folder = folder_with(main, "");
    let geo = library("geo.pas", "--prefix Geo_", "geo", "Geo");
    let maps = library("maps.pas", "--prefix m_", "maps", "Maps");
    let link = format!("{STRICT_CC} main.c geo/libGeo.a maps/libMaps.a -lm");
    let script = format!("{geo} && {maps} && {link} && ./a.out");
    let output = folder.shell(&script).succeeded();
    assert_eq!(output, "Base\nGeo\nBase\ncall 1\ncall 1\n");

    let c = folder.p2c(&["geo.pas", "--prefix=Geo_"]).succeeded();
    assert!(c.contains("\nint32_t Geo_Area(") && c.contains("\nvoid Geo_start("));
}

#[test]
fn a_prefix_must_be_a_free_identifier() {
    let folder = folder_with("", "");
    for prefix in ["", "2d", "a-b", "é", "x y"] {
        let ended = folder.p2c(&["geo.pas", "--prefix", prefix]);
        ended.failed(2, "expected a C identifier");
    }
    for prefix in ["_x", "P2C_"] {
        let ended = folder.p2c(&["geo.pas", "--prefix", prefix]);
        ended.failed(2, "belong to C and to the runtime");
    }
}

/// The argument chooses what the exit procedure does, or an error before it.
const LOGGER: &str = "unit Own;
interface
procedure Run(Choice: Integer);
implementation
var Log: Text; Chosen, I: Integer;
procedure Run(Choice: Integer);
begin
  Chosen := Choice;
  for I := 1 to 100 do Write(Log, '.');
  if Choice = 1 then WriteLn(1 div ExitCode)
end;
procedure Done; far;
begin
  for I := 1 to 100 do Write(Log, '!');
  Write('done ', ExitCode);
  case Chosen of 2: Halt(7); 3: ExitCode := 8; 4: RunError(9) end
end;
begin Assign(Log, 'log'); Rewrite(Log); ExitProc := @Done end.";

#[test]
fn exit_procedures_run_once_and_open_files_are_saved() {
    let main = "#include <stdint.h>
        #include <stdio.h>
        #include <stdlib.h>
        void Own_start(void), Run(int16_t);
        static void clean_up(void) { printf(\"C \"); }
        int main(int argc, char **argv) {
            Own_start();
            atexit(clean_up);
            Run((int16_t)atoi(argv[argc - 1]));
            return 5;
        }";
    let folder = folder_with(main, LOGGER);
    let script = format!("p2c own.pas -o own.c && {STRICT_CC} main.c own.c -lm");
    folder.shell(&script).succeeded();
    for (choice, status, output, error) in [
        (0, 5, "C done 0", ""),
        (1, 200, "done 200C ", "own.pas:10: run-time error 200"),
        (2, 7, "C done 0", ""),
        (3, 8, "C done 0", ""),
        (4, 9, "C done 0", "program: run-time error 9"),
    ] {
        let ended = folder.shell(&format!("./a.out {choice}"));
        assert_eq!((ended.status, &*ended.stdout), (Some(status), output));
        assert!(ended.stderr.starts_with(error), "{ended:?}");
        assert_eq!(ended.stderr.lines().count(), error.lines().count());
        assert_eq!(folder.read("log"), ".".repeat(100) + &"!".repeat(100));
    }
}

#[test]
fn units_in_a_circle_start_as_in_a_program() {
    let own = "unit Own; interface implementation uses Left; begin Write('Own') end.";
    let left = "unit Left; interface implementation uses Crt, Right; begin Write('Left') end.";
    let right =
        "unit Right; interface uses Crt, Left, Own; implementation begin Write('Right') end.";
    let main = "void Own_start(void);\nint main(void) { Own_start(); return 0; }";
    let folder = folder_with(main, own);
    folder.write("left.pas", left);
    folder.write("right.pas", right);
    folder.write("whole.pas", "uses Own; begin end.");
    let script = format!("p2c own.pas -o own.c && {STRICT_CC} main.c own.c -lm && ./a.out");
    let output = folder.shell(&script).succeeded();
    assert!(output.contains("RightLeftOwn"), "{output}");
    assert_eq!(output, folder.p2c(&["run", "whole.pas"]).succeeded());
}

const EVERY_TYPE: &str = "unit Own;
interface
uses Dos;
const this = 3; Vowels = ['a', 'e'];
type
  Color = (Red, Green);
  Letters = set of Char;
  template = record class: Integer; Name: string; Log: Text; Shade: Color; Color: Byte end;
  Shape = object constructor Init; function Sides: Integer; virtual; end;
var Found: SearchRec; Path: PathStr;
function delete(var namespace: template; friend: Letters): Integer;
implementation
constructor Shape.Init; begin end;
function Shape.Sides: Integer; begin Sides := 4 end;
function delete(var namespace: template; friend: Letters): Integer;
begin WriteLn(namespace.Name); delete := namespace.class + this + Ord('a' in friend) end;
end.";

#[test]
fn the_header_suits_cplusplus_and_c_keeps_pascals_names() {
    let main = r#"#include "own/Own.h"
        int main(void) {
            static template t;
            t.class = 1;
            p2c_str_from_pchar(t.Name, "name");
            Own_start();
            return delete(&t, p2c_set256_of('a')) != this + 2;
        }"#;
    let folder = folder_with(main, EVERY_TYPE);
    let own = library("own.pas", "", "own", "Own");
    let script = format!("{own} && {STRICT_CC} main.c own/libOwn.a -lm && ./a.out");
    assert_eq!(folder.shell(&script).succeeded(), "name\n");

    let respell = |text: String, word| text.replace(word, &format!("{word}_"));
    let words = ["template", "class", "delete", "this"].into_iter();
    folder.write("main.cpp", words.fold(main.to_owned(), respell));
    for compiler in ["g++", "clang++"].into_iter().filter(|it| is_installed(it)) {
        let flags = "-std=c++11 -pedantic -Wall -Wextra -Werror";
        let script = format!("{compiler} {flags} main.cpp own/libOwn.a && ./a.out");
        assert_eq!(folder.shell(&script).succeeded(), "name\n");
    }
}

#[test]
fn libraries_whose_objects_would_be_confused_stop_at_the_start() {
    let unit = |name| {
        format!(
            "unit {name}; interface implementation
            type T = object constructor Init; procedure Run; virtual; end;
            constructor T.Init; begin end; procedure T.Run; begin end; end."
        )
    };
    let main = "void A_start(void), B_start(void);\nint main(void) { A_start(); B_start(); }";
    let folder = Folder::with(&[
        ("a.pas", &unit("A")),
        ("b.pas", &unit("B")),
        ("main.c", main),
    ]);
    let script =
        "p2c a.pas --layout turbo --out-dir out && p2c b.pas --layout turbo --out-dir out &&
        cc main.c $(find out -name '*.c') -lm && ./a.out";
    folder.shell(script).failed(210, "two libraries");
}
