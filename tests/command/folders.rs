//! `p2c check FOLDER`.

use crate::{Folder, HELLO, WRONG};
use serde_json::{Value, json};

fn unit(name: &str, interface: &str) -> String {
    format!("unit {name};\ninterface\n{interface}\nimplementation\nend.\n")
}

fn user_of(units: &str) -> String {
    format!("program p;\nuses {units};\nbegin end.\n")
}

struct Survey {
    status: i32,
    /// `FILE:LINE CODE`, or the message of trouble.
    findings: Vec<String>,
    summary: Value,
}

fn survey(folder: &Folder, arguments: &str) -> Survey {
    let ended = folder.shell(&format!("p2c check --error-format json {arguments}"));
    assert_eq!(ended.stdout, "");
    let lines = ended.stderr.lines();
    let mut objects: Vec<Value> = lines.map(|it| serde_json::from_str(it).unwrap()).collect();
    let summary = objects.pop().unwrap()["summary"].take();
    let findings = objects.iter().map(|it| match it["code"].as_str() {
        Some(code) => format!("{}:{} {code}", it["file"].as_str().unwrap(), it["line"]),
        None => it["message"].as_str().unwrap().to_owned(),
    });
    Survey {
        status: ended.status.unwrap(),
        findings: findings.collect(),
        summary,
    }
}

impl Survey {
    fn files(&self) -> Vec<&str> {
        let files = self.summary["files"].as_array().unwrap().iter();
        files.map(|it| it["file"].as_str().unwrap()).collect()
    }

    fn include_dirs(&self, file: &str) -> &Value {
        let index = self.files().iter().position(|&it| it == file).unwrap();
        &self.summary["files"][index]["include_dirs"]
    }
}

#[test]
fn programs_and_units_are_found_and_includes_are_not_checked_alone() {
    let folder = Folder::with(&[
        ("A.PAS", "program a; {$I decls} {$I body.pas}"),
        ("DECLS.PAS", "var n: integer;"),
        ("body.pas", "begin n := 1 end."),
        ("b.pas", "{$I head.pas} begin end."),
        ("head.pas", "program b;"),
        ("deep/er/Bare.Pas", "begin writeln('no heading') end."),
        ("deep/tool.lpr", HELLO),
        ("deep/u.pp", &unit("u", "")),
        ("left.pas", "procedure Unused; begin { at the end. } end;"),
        ("other.inc", WRONG),
        ("notes.txt", WRONG),
        (".git/old.pas", WRONG),
    ]);
    let found = survey(&folder, ".");
    assert_eq!((found.status, found.findings.len()), (0, 0));
    let modules = [
        "A.PAS",
        "b.pas",
        "deep/er/Bare.Pas",
        "deep/tool.lpr",
        "deep/u.pp",
    ];
    assert_eq!(found.files(), modules);
    assert_eq!(found.summary["skipped"], json!(["left.pas"]));
    assert_eq!(
        found.summary["units"],
        json!({"found": 1, "translating": 1})
    );
}

#[test]
fn what_is_missing_comes_from_the_nearest_folder_that_has_it() {
    let folder = Folder::with(&[
        ("new/app/main.pas", &user_of("LongUnitName, Menus, Strings")),
        ("new/lib/LONGUNIT.PAS", &unit("LongUnitName", "uses Base;")),
        ("new/longunit.pas", HELLO),
        ("lib/longunit.pas", &unit("LongUnitName", "const a = b;")),
        ("base/base.pas", &unit("Base", "{$I C:\\TP\\DEFS}")),
        ("inc/Defs.Inc", "const a = 1;"),
        ("own/menus.pas", &unit("Menus", "")),
        ("stray/strings.pas", &unit("Strings", "const a = b;")),
    ]);
    let found = survey(&folder, ".");
    let errors = ["lib/longunit.pas:3 E0301", "stray/strings.pas:3 E0301"];
    assert_eq!(found.findings, errors);
    let needed = json!(["new/lib", "own", "base", "inc"]);
    assert_eq!(found.include_dirs("new/app/main.pas"), &needed);

    let arguments = "new/app/main.pas -I new/lib -I own -I base -I inc";
    folder.p2c(&["check", "."]).failed(1, arguments);
    folder.shell(&format!("p2c {arguments}")).succeeded();
}

#[test]
fn the_configuration_and_the_flags_come_before_other_folders() {
    let folder = Folder::with(&[
        ("app/main.pas", &user_of("U")),
        ("app/TPC.CFG", "/U..\\far\\away"),
        ("app/near/u.pas", &unit("U", "")),
        ("far/away/u.pas", &unit("U", "")),
    ]);
    for (flags, added) in [
        ("", json!([])),
        ("--no-config -I far/away", json!([])),
        ("--no-config", json!(["app/near"])),
    ] {
        let found = survey(&folder, &format!(". {flags}"));
        assert_eq!(found.include_dirs("app/main.pas"), &added);
    }
}

#[test]
fn a_finding_is_given_once_and_in_the_same_order_by_any_number_of_threads() {
    let folder = Folder::with(&[
        ("lib/u.pas", &unit("U", "const a = b; {$I more.inc}")),
        ("lib/more.inc", "const c = d;"),
        ("cfg/tpc.cfg", "/U..\\lib"),
        ("cfg/p.pas", &user_of("U")),
    ]);
    (0..10).for_each(|it| folder.write(&format!("app/p{it}.pas"), user_of("U")));
    let found = survey(&folder, ". lib cfg/p.pas");
    assert_eq!(
        found.findings,
        ["lib/more.inc:1 E0301", "lib/u.pas:3 E0301"]
    );
    let kind = &found.summary["blockers"][0];
    assert_eq!((&kind["files"], &kind["places"]), (&json!(12), &json!(2)));
    let said = |jobs| folder.p2c(&["check", ".", "-j", jobs]).failed(1, "");
    assert_eq!(said("1"), said("5"));
}

#[test]
fn what_is_an_error_for_one_program_is_given_as_the_error() {
    let folder = Folder::with(&[
        ("a.pas", "program a; {$I io.inc} begin end."),
        ("b.pas", "program b; {$I io.inc} begin Beep end."),
        ("io.inc", "procedure Beep; begin Port[97] := 3 end;"),
    ]);
    let said = folder
        .shell("p2c check --error-format short .")
        .failed(1, "");
    assert!(said.starts_with("io.inc:1:23: error:"), "{said}");
    assert!(said.ends_with("1 of 2 programs and 0 of 0 units translate; 1 error, 0 warnings.\n"));
}

#[test]
fn the_summary_names_each_blocker_with_its_counts() {
    let folder = Folder::with(&[
        ("a.pas", &user_of("Mouse")),
        ("b.pas", &user_of("MOUSE, Modem")),
        (
            "c.pas",
            "uses Graph; begin Line(0, 0, 1, 1); CloseGraph end.",
        ),
        ("d.pas", HELLO),
    ]);
    let said = folder
        .shell("p2c check --error-format short .")
        .failed(1, "");
    let expected = "\
Translates:
  d.pas

Blocks the rest:
  files  alone  places
      2      2       3  E0307 A unit cannot be found.
      2      1       2    cannot find the unit `Mouse`
      1      0       1    cannot find the unit `Modem`
      1      1       3  E0802 A construct cannot be translated.
      1      1       3    the unit `Graph` (Turbo Pascal's graphics) cannot be translated

1 of 4 programs and 0 of 0 units translate; 6 errors, 0 warnings.
";
    assert!(said.ends_with(expected), "{said}");
    let mouse = json!({
        "message": "cannot find the unit `Mouse`",
        "files": 2, "alone": 1, "places": 2, "blocked": ["a.pas", "b.pas"],
    });
    assert_eq!(
        survey(&folder, ".").summary["blockers"][0]["causes"][0],
        mouse
    );
}

#[test]
fn warnings_block_only_when_they_are_denied() {
    let suspect = "program p(output); var n: integer; begin writeln(n) end.";
    let folder = Folder::with(&[("p.pas", suspect)]);
    for (flags, status, findings) in [("", 0, 1), ("-w", 0, 0), ("-w --deny-warnings", 1, 1)] {
        let found = survey(&folder, &format!(". {flags}"));
        assert_eq!((found.status, found.findings.len()), (status, findings));
    }
}

#[test]
fn links_are_followed_once_and_what_cannot_be_read_is_named() {
    let folder = Folder::with(&[
        ("tree/src/p.pas", &user_of("U")),
        ("shared/u.pas", &unit("U", "")),
        ("beside.pas", WRONG),
    ]);
    let script = "cd tree; ln -s . self; ln -s .. up; ln -s src alias; ln -s src/p.pas p.pas
        ln -s ../shared lib; ln -s ../tree ../shared/back; ln -s loop loop; mkfifo pipe.pas";
    folder.shell(script).succeeded();
    let found = survey(&folder, "tree");
    assert_eq!(found.files(), ["tree/lib/u.pas", "tree/src/p.pas"]);
    assert_eq!(found.status, 0);

    folder.shell("ln -s nowhere tree/gone.pas").succeeded();
    let found = survey(&folder, "tree");
    assert_eq!((found.status, found.files().len()), (2, 2));
    assert!(found.findings[0].starts_with("cannot read `tree/gone.pas`"));
    assert_eq!(found.summary["failures"], 1);
}

#[test]
fn a_named_file_is_checked_whatever_it_is() {
    let folder = Folder::with(&[("src/p.pas", HELLO), ("old.txt", WRONG)]);
    let found = survey(&folder, "src old.txt - < src/p.pas");
    assert_eq!(found.files(), ["-", "old.txt", "src/p.pas"]);
    assert_eq!(found.findings, ["old.txt:3 E0301"]);
}

#[test]
fn a_folder_without_pascal_is_a_mistake() {
    let folder = Folder::with(&[("notes.txt", "")]);
    folder.p2c(&["check", "."]).failed(2, "no Pascal program");
}

#[test]
#[cfg(target_os = "linux")]
fn odd_names_are_told_apart_and_do_not_reach_the_terminal() {
    use std::os::unix::ffi::OsStrExt;
    let folder = Folder::with(&[("\x1B[2J.pas", HELLO)]);
    for name in [b"\x80.pas", b"\x81.pas"] {
        let path = folder.work.path().join(std::ffi::OsStr::from_bytes(name));
        std::fs::write(path, WRONG).unwrap();
    }
    let said = folder.p2c(&["check", "."]).failed(1, "2 errors");
    assert!(!said.contains('\x1B'));
}

#[test]
#[cfg(target_os = "linux")]
fn little_memory_only_means_fewer_threads() {
    let folder = Folder::with(&[("a.pas", HELLO), ("b.pas", HELLO), ("c.pas", HELLO)]);
    let ended = folder.shell("ulimit -v 100000; p2c check -j 3 .");
    assert_eq!(ended.status, Some(0), "{ended:?}");
}
