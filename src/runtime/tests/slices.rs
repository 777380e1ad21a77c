use std::collections::{BTreeMap, BTreeSet};

use super::{
    STRICT, around, assert_clean, compile, compilers, default_compiler, main_using, runtime_names,
    sliced,
};
use crate::runtime::index::{FILES, ITEMS, Kind, NAMES};
use crate::runtime::{files, is_library_function, library, slice, units};

/// The functions and variables that the runtime's headers promise, other than in a condition.
fn public_definitions() -> impl Iterator<Item = &'static str> {
    let is_public = |&item: &usize| {
        let item = &ITEMS[item];
        let is_conditional = item.text.trim_end().ends_with("#endif");
        item.kind == Kind::Definition && FILES[item.header].path.ends_with(".h") && !is_conditional
    };
    let names = NAMES
        .iter()
        .filter(move |(_, items)| items.iter().all(is_public));
    names.map(|(name, _)| *name)
}

/// Compiles each public name's slice. gcc reports unused functions only if it goes past the syntax.
fn assert_slices_compile(compiler: &str, flags: &[&str]) {
    let source = |name| {
        let text = around(&BTreeSet::from([name]), &main_using([name]));
        (format!("{name}.c"), text)
    };
    let sources: Vec<_> = public_definitions().map(source).collect();
    assert!(sources.len() > 100);
    let flags = [STRICT, flags, &["-S"]].concat();
    assert_clean(compiler, &compile(compiler, &flags, &sources));
}

#[test]
fn each_name_compiles_alone() {
    assert_slices_compile(&default_compiler(), &[]);
}

#[test]
#[ignore = "takes minutes"]
fn each_name_compiles_alone_everywhere() {
    assert_slices_compile(&default_compiler(), &["-DP2C_PORTABLE"]);
    for compiler in compilers() {
        assert_slices_compile(&compiler, &["-O2"]);
    }
}

#[test]
fn the_whole_runtime_compiles_as_one_slice() {
    let text = around(
        &public_definitions().collect(),
        &main_using(public_definitions()),
    );
    let sources = [("all.c".to_owned(), text)];
    for compiler in compilers() {
        for mode in ["-std=c99", "-std=gnu2x", "-DP2C_PORTABLE"] {
            let flags = [STRICT, &[mode, "-S"]].concat();
            assert_clean(&compiler, &compile(&compiler, &flags, &sources));
        }
    }
}

/// Every file is compiled by itself, and linked with no others than `files` chose.
#[test]
fn each_name_brings_the_files_that_it_needs() {
    let mut projects = BTreeMap::<_, BTreeSet<_>>::new();
    for name in public_definitions() {
        let sources = files(&BTreeSet::from([name])).sources;
        projects.entry(sources).or_default().insert(name);
    }
    let all = files(&runtime_names(|_| true)).sources;
    let folder = tempfile::tempdir().unwrap();
    let object = |path: &str| format!("{}/{}.o", folder.path().display(), path.replace('/', "-"));
    let texts = |keep: &dyn Fn(&str) -> bool| -> Vec<_> {
        all.iter().filter(|(path, _)| keep(path)).cloned().collect()
    };
    for (path, _) in all.iter().filter(|(path, _)| path.ends_with(".c")) {
        let sources = texts(&|other| other == path || other.ends_with(".h"));
        let object = object(path);
        let flags = [STRICT, &["-c", "-o", &object]].concat();
        assert_clean(path, &compile(&default_compiler(), &flags, &sources));
    }
    for (chosen, names) in projects {
        let main = files(&names).includes + &main_using(names.iter().copied());
        let is_chosen = |path: &str| chosen.iter().any(|(other, _)| other == path);
        let mut sources = texts(&|path| path.ends_with(".h") && is_chosen(path));
        sources.push(("main.c".to_owned(), main.clone()));
        let paths = chosen.iter().map(|(path, _)| path);
        let objects: Vec<_> = paths
            .filter(|p| p.ends_with(".c"))
            .map(|p| object(p))
            .collect();
        let objects: Vec<_> = objects.iter().map(String::as_str).collect();
        let flags = [STRICT, &objects, &["-lm"]].concat();
        assert_clean(&main, &compile(&default_compiler(), &flags, &sources));
    }
}

#[test]
fn no_name_is_defined_in_two_places() {
    for (name, items) in NAMES {
        let definitions = items
            .iter()
            .filter(|&&item| ITEMS[item].kind == Kind::Definition);
        assert!(definitions.count() <= 1, "{name}");
    }
}

#[test]
fn hello_world_needs_little_of_the_runtime() {
    let used = ["p2c_start", "output", "p2c_write_text", "p2c_finish"];
    let text = sliced(&BTreeSet::from(used));
    assert!(
        text.lines().count() <= 200,
        "{} lines:\n{text}",
        text.lines().count()
    );
}

#[test]
fn no_function_has_its_body_in_the_interface() {
    let interface = slice(&public_definitions().collect(), &BTreeSet::new()).interface;
    assert!(!interface.contains("\n{\n"), "{interface}");
}

#[test]
fn library_names_bring_their_headers_and_unknown_names_nothing() {
    let text = sliced(&BTreeSet::from(["fabs", "getpid", "int32_t", "unheard_of"]));
    let expected = "#include <math.h>\n#include <stdint.h>\n#include <unistd.h>\n";
    assert_eq!(text, expected);
}

#[test]
fn library_functions_are_declared_in_strict_c99() {
    let names: BTreeSet<_> = library::functions().map(|(_, name)| name).collect();
    let source = ("library.c".to_owned(), sliced(&names) + &main_using(names));
    let output = compile(
        &default_compiler(),
        &["-std=c99", "-w", "-fsyntax-only"],
        &[source],
    );
    assert_clean("library.c", &output);
    assert!(is_library_function("puts") && !is_library_function("strdup"));
}

#[test]
fn units_are_found_in_any_letter_case() {
    assert!(units::source("CRT").is_some_and(|text| text.contains("ReadKey")));
    assert_eq!(units::source("graph"), None);
}
