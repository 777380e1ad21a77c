//! Slices and reserved names, tried on every C compiler that is installed.

mod callable;
mod released;
mod reserved;
mod slices;

use std::collections::BTreeSet;
use std::process::{Command, Output};
use std::{env, fs};

use super::index::{FILES, ITEMS, Kind, NAMES};
use super::slice;

const STRICT: &[&str] = &["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror"];

fn default_compiler() -> String {
    env::var("CC").unwrap_or_else(|_| "cc".to_owned())
}

/// The default compiler, and the others of gcc's kind that are there.
fn compilers() -> Vec<String> {
    let others = ["clang", "x86_64-w64-mingw32-gcc"].into_iter();
    let installed = others.filter(|name| Command::new(name).arg("--version").output().is_ok());
    installed
        .map(str::to_owned)
        .chain([default_compiler()])
        .collect()
}

/// Runs the compiler on each `(name, text)`, in a folder of their own.
fn compile(compiler: &str, flags: &[&str], sources: &[(String, String)]) -> Output {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in sources {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    let names = sources.iter().map(|(name, _)| name);
    let mut command = Command::new(compiler);
    command.current_dir(&folder).env("LC_ALL", "C");
    command
        .args(names.filter(|name| name.ends_with(".c")))
        .args(flags);
    command.output().expect("the C compiler runs")
}

/// The runtime's own names that the headers with an accepted path make known.
fn runtime_names(accept: impl Fn(&str) -> bool) -> BTreeSet<&'static str> {
    let is_wanted =
        |&item: &usize| ITEMS[item].kind != Kind::Include && accept(FILES[ITEMS[item].header].path);
    let names = NAMES
        .iter()
        .filter(|(_, items)| items.iter().any(is_wanted));
    names.map(|(name, _)| *name).collect()
}

fn sliced(used: &BTreeSet<&str>) -> String {
    around(used, "")
}

/// A file with `code` between the interface and the bodies.
fn around(used: &BTreeSet<&str>, code: &str) -> String {
    let slice = slice(used, &BTreeSet::new());
    slice.includes + &slice.interface + code + &slice.bodies
}

fn assert_clean(what: &str, output: &Output) {
    let messages = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.success() && messages.is_empty(),
        "{what}:\n{messages}"
    );
}

/// A `main` that takes the address of each name, so that each is compiled and linked.
fn main_using<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let uses: String = names
        .into_iter()
        .map(|name| format!("    sum += (uintptr_t)&{name};\n"))
        .collect();
    format!(
        "#include <stdint.h>\nint main(void)\n{{\n    uintptr_t sum = 0;\n{uses}    return (int)sum;\n}}\n"
    )
}
