//! The recipes of `docs/building.md`, taken from that page and run.

use crate::Folder;
use std::fs;
use std::path::Path;
use std::time::Duration;

const PROGRAM: &str = "program report; uses Totals; begin WriteLn(Total) end.";
const UNIT: &str = "unit Totals; interface {$I rate.inc} const Total = 1 * Rate;
    implementation end.";
const INCLUDE: &str = "const Rate = {$IFDEF HIGH} 100 + {$ENDIF} 2;";

/// Its name needs escaping wherever a path is absolute.
const SOURCES: &str = "old port";

fn recipes(language: &str) -> Vec<String> {
    let page = fs::read_to_string("docs/building.md").unwrap();
    let blocks = page.split("```").skip(1).step_by(2);
    let recipes = blocks.filter_map(|it| it.strip_prefix(language)?.strip_prefix('\n'));
    let recipes: Vec<_> = recipes.map(str::to_owned).collect();
    assert!(!recipes.is_empty());
    recipes
}

/// `build` must make the program anew after each change to a source, and only then.
fn follows_changes(recipe: (&str, &str), build: &str, executable: &str) {
    let folder = Folder::with(&[]);
    let path = |name: &str| folder.path(&format!("{SOURCES}/{name}"));
    let write = |name: &str, text: &str| {
        // A file's time is coarser than the clock, and make needs it to be later.
        std::thread::sleep(Duration::from_millis(20));
        folder.write(&format!("{SOURCES}/{name}"), text);
    };
    let tools = Path::new(env!("CARGO_BIN_EXE_p2c")).parent().unwrap();
    let output = || {
        let script = format!(
            "cd '{SOURCES}'; export PATH='{}':\"$PATH\" MAKEFLAGS=; ({build}) >&2 && ./{executable}",
            tools.display()
        );
        let ended = folder.shell(&script);
        assert_eq!(ended.status, Some(0), "{ended:?}");
        ended.stdout
    };
    let built_at = || fs::metadata(path(executable)).unwrap().modified().unwrap();

    write(recipe.0, recipe.1);
    write("report.pas", PROGRAM);
    write("lib/totals.pas", UNIT);
    write("lib/rate.inc", INCLUDE);
    write("TPC.CFG", "/DLOW");
    assert_eq!(output(), "2\n");
    let first_time = built_at();
    output();
    assert_eq!(built_at(), first_time, "it was built again for nothing");

    write("lib/rate.inc", &INCLUDE.replace('2', "3"));
    assert_eq!(output(), "3\n");
    write("lib/totals.pas", &UNIT.replace('1', "2"));
    assert_eq!(output(), "6\n");
    write("TPC.CFG", "/DHIGH");
    assert_eq!(output(), "206\n");
    fs::remove_file(path("lib/rate.inc")).unwrap();
    write(
        "lib/totals.pas",
        &UNIT.replace("{$I rate.inc}", "const Rate = 7;"),
    );
    assert_eq!(output(), "7\n");
}

#[test]
fn the_makefiles_follow_changes() {
    for recipe in recipes("make")
        .iter()
        .filter(|_| crate::is_installed("make"))
    {
        follows_changes(("Makefile", recipe), "make CFLAGS=", "report");
    }
}

#[test]
#[ignore = "needs cmake, make and ninja"]
fn cmake_follows_changes() {
    for recipe in recipes("cmake") {
        for generator in ["Unix Makefiles", "Ninja"] {
            let build =
                format!("(test -d out || cmake -G '{generator}' -B out) && cmake --build out");
            follows_changes(("CMakeLists.txt", &recipe), &build, "out/report");
        }
    }
}
