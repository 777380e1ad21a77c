//! Includes, conditionals and the search for units.

use crate::{first_error, output_of, translate, translate_with};
use p2c::{FileSystem, Options};

fn printed(source: &str, others: &[(&str, &str)], options: &Options) -> String {
    String::from_utf8(output_of(translate_with(source, others, options))).unwrap()
}

fn unit(name: &str, text: &str) -> String {
    format!("unit {name}; interface implementation begin write('{text}') end.")
}

#[test]
fn conditionals_choose_their_branches() {
    let source = "{$DEFINE One} {$R+} begin
        {$IFDEF ONE} write('a'); {$ELSE} it's skipped {$IFDEF one} so {$ELSE} is this {$ENDIF} {$ENDIF}
        {$UNDEF one} {$IFNDEF One} write('b'); {$ENDIF}
        {$IFOPT R+} write('c'); {$ENDIF} {$IFOPT Q+} write('?'); {$ENDIF}
        {$IF defined(one)} ? {$ELSEIF defined(Given) and not (false or defined(one))} write('d');
        {$ELSE} ? {$IFEND}
        (*$IFDEF VER70*) write('{$ENDIF}'); (*$ENDIF*)
    end.";
    let mut options = Options::default();
    options.defines.push("GIVEN".to_owned());
    assert_eq!(printed(source, &[], &options), "abcd{$ENDIF}");
}

#[test]
fn includes_are_found_as_dos_found_them() {
    let source =
        r"begin {$I One} {$i SUB\two.inc} {$I C:\OLD\THREE.PAS} {$Ifour.p} {$I 'f ive'} end.";
    let others = [
        ("ONE.PAS", "write(1);"),
        ("sub/Two.Inc", "write(2); {$I near}"),
        ("sub/near.inc", "write('n');"),
        ("lib/three.pas", "write(3);"),
        ("four.p", "write(4);"),
        ("f ive.inc", "write(5);"),
    ];
    let mut options = Options::default();
    options.include_dirs.push("lib".into());
    assert_eq!(printed(source, &others, &options), "12n345");
}

#[test]
fn the_classic_dialects_include_by_lines() {
    let source = "program t(output);\nbegin\n#include \"a.i\"\n  %INCLUDE 'B.PAS/NOLIST'\nend.";
    let others = [("a.i", "write('a');"), ("b.pas", "writeln('b')")];
    assert_eq!(printed(source, &others, &Options::default()), "ab\n");
}

#[test]
fn units_are_found_in_any_case_and_by_their_dos_names() {
    let (short, long) = (unit("Short", "s"), unit("LongerThanEight", "l"));
    let others = [("SHORT.PAS", &*short), ("LONGERTH.PAS", &*long)];
    let source = "uses sHoRt, LongerThanEight; begin end.";
    assert_eq!(printed(source, &others, &Options::default()), "sl");
}

#[test]
fn an_error_in_an_include_names_that_file() {
    let others = [("part.inc", "\n  write(1 +);")];
    let error = first_error(translate_with(
        "begin {$I part} end.",
        &others,
        &Options::default(),
    ));
    let place = (&*error.place.file, error.place.line, error.place.column);
    assert_eq!(place, ("part.inc", 2, 12));
}

#[test]
fn an_include_that_is_a_folder_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("part")).unwrap();
    let (path, source) = (folder.path().join("main.pas"), b"begin\n{$I part} end.");
    let error = first_error(p2c::translate(
        &path,
        source,
        &Options::default(),
        &FileSystem,
    ));
    assert_eq!((error.code, error.place.line), ("E0104", 2));
    assert!(error.message.ends_with("part`: it is not a regular file"));
}

#[test]
fn each_dialect_closes_comments_in_its_own_way() {
    let cases = [
        "program t(output); begin { *) write('a'); (* } writeln end.",
        "begin { *) ? } write('a'); (* } ? *) writeln end.",
        "{$mode objfpc} begin { { } ? } writeln('a') end.",
    ];
    for source in cases {
        assert_eq!(output_of(translate(source)), b"a\n", "{source}");
    }
}

#[test]
fn apples_conditionals_compute_with_their_variables() {
    let source = "{$SETC level := 2 * 3 - 4} {$SETC loud = false} begin
        {$IFC loud} write('?'); {$ELSEC} write('a'); {$ENDC}
        {$IFC (level >= 2) and not loud} write('b'); {$ENDC}
        {$IFC UNDEFINED other} {$SETC other := $10} {$ENDC}
        {$IFC other = 1} ? {$ELIFC other = 16} write('c'); {$ELSEC} ? {$ENDC}
        {$IFC defined(absent) & (absent > 1)} ? {$ENDC}
    end.";
    assert_eq!(printed(source, &[], &Options::default()), "abc");
    let error = first_error(translate("begin {$IFC absent} {$ENDC} end."));
    assert_eq!(error.code, "E0110");
}

#[test]
fn an_include_of_version_3_needs_no_blank() {
    let source = "begin {$IPart.Inc  holds the first} {$Isecond} {$IB:THIRD.PAS} {$INFO.PAS}
        {$INFO this is no include} {$INLINE ON} end.";
    let others = [
        ("PART.INC", "write(1);"),
        ("second.pas", "write(2);"),
        ("third.pas", "write(3);"),
        ("nfo.pas", "write(4);"),
    ];
    assert_eq!(printed(source, &others, &Options::default()), "1234");
}

#[test]
fn switches_are_saved_and_restored() {
    let source = "begin {$R+} {$PUSH} {$R-} {$IFOPT R-} write('a'); {$ENDIF}
        {$POP} {$IFOPT R+} write('b'); {$ENDIF} end.";
    assert_eq!(printed(source, &[], &Options::default()), "ab");
}
