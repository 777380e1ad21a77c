//! Holds `src/` to the shape that `docs/architecture.md` describes.

#[path = "support/rust_items.rs"]
mod rust_items;
#[path = "support/rust_source.rs"]
mod rust_source;

use rust_source::{RustFile, rust_files};
use std::collections::{BTreeMap, BTreeSet};

/// The top-level modules of the library and then of the command. Each imports only earlier ones.
const ORDER: &[&str] = &[
    "limits",
    "span",
    "options",
    "dialect",
    "diagnostics",
    "source",
    "located",
    "runtime",
    "syntax",
    "program",
    "check",
    "analysis",
    "layout",
    "steps",
    "expand",
    "refine",
    "c",
    "lower",
    "emit",
    "reading",
    "translate",
    "lib",
    "driver",
    "cli",
    "main",
];

const MOST_FILES_OF_A_TYPE: usize = 26;

/// What `expand` has settled, so that no later pass may ask for it.
const SETTLED_BY_EXPAND: &[&str] = &["Dialect", "Checks", "Switches", "switches_at", "StmtKind"];

/// Only declarations still hold checked expressions: their constants.
const SETTLED_IN_BODIES: &[&str] = &["ExprKind", "is_on", "is_switched_on"];
const BODY_FOLDERS: &[&str] = &[
    "src/steps/",
    "src/refine/",
    "src/lower/expr/",
    "src/lower/stmt/",
];

#[test]
fn modules_import_only_earlier_ones() {
    let files = rust_files();
    let homes = homes_of_exports(&files);
    let rank = |module: &str| {
        let rank = ORDER.iter().position(|&it| it == module);
        rank.unwrap_or_else(|| panic!("`{module}` has no place in ORDER"))
    };
    let mut faults = BTreeSet::new();
    for file in &files {
        let own_rank = rank(file.top_module());
        for path in file.paths().iter().filter(|path| path[0] == "crate") {
            // `crate::*` reaches everything, as `lib` does.
            let name = path.get(1).filter(|name| *name != "*");
            let name = name.map_or("lib", String::as_str);
            let module = match homes.get(name) {
                _ if ORDER.contains(&name) => name,
                Some(home) => home,
                None => "lib",
            };
            if rank(module) > own_rank {
                faults.insert(format!("{} imports `{module}`", file.path));
            }
        }
    }
    assert!(faults.is_empty(), "against the order: {faults:#?}");
}

/// The module that each re-export of `lib.rs` comes from.
fn homes_of_exports(files: &[RustFile]) -> BTreeMap<String, String> {
    let lib = files.iter().find(|file| file.path == "src/lib.rs");
    let paths = lib.expect("a library").paths().into_iter();
    paths
        .map(|path| (path[path.len() - 1].clone(), path[1].clone()))
        .collect()
}

#[test]
fn no_type_is_spread_over_many_files() {
    let mut counts = BTreeMap::<_, usize>::new();
    let files = rust_files();
    for name in files.iter().flat_map(RustFile::implemented_types) {
        *counts.entry(name).or_default() += 1;
    }
    counts.retain(|_, count| *count > MOST_FILES_OF_A_TYPE);
    assert!(counts.is_empty(), "{counts:#?}");
}

#[test]
fn no_file_glob_imports_a_module() {
    let files = rust_files();
    let importers = files.iter().filter(|file| file.glob_imports_a_module());
    let paths: Vec<_> = importers.map(|file| &file.path).collect();
    assert!(paths.is_empty(), "these break the rule: {paths:#?}");
}

#[test]
fn passes_after_expand_know_no_dialect_switch_or_statement() {
    let is_late = |file: &RustFile| ["steps", "refine", "c", "lower"].contains(&file.top_module());
    assert_never_mentioned(SETTLED_BY_EXPAND, is_late);
}

#[test]
fn passes_over_bodies_know_no_checked_expression_and_turn_no_check_on() {
    let is_of_bodies = |file: &RustFile| BODY_FOLDERS.iter().any(|it| file.path.starts_with(it));
    assert_never_mentioned(SETTLED_IN_BODIES, is_of_bodies);
}

#[test]
fn only_the_passes_before_lower_make_steps() {
    let is_in_lower = |file: &RustFile| file.top_module() == "lower";
    let faults: Vec<_> = (rust_files().into_iter().filter(is_in_lower))
        .filter(|file| {
            file.paths()
                .iter()
                .any(|it| it[1..].starts_with(&["steps".into(), "build".into()]))
        })
        .map(|file| file.path)
        .collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[track_caller]
fn assert_never_mentioned(words: &[&str], is_bound: impl Fn(&RustFile) -> bool) {
    let files: Vec<_> = rust_files().into_iter().filter(is_bound).collect();
    assert!(!files.is_empty(), "the rule is about no file");
    let mut faults = BTreeSet::new();
    for file in files {
        let found = file.tokens.iter().filter(|it| words.contains(&it.as_str()));
        faults.extend(found.map(|word| format!("{} mentions `{word}`", file.path)));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
