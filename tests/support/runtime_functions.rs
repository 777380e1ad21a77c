//! The functions of the runtime that a translation can call.

use crate::rust_source::rust_files;
use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

/// Those that `src/` names, in a string or as a member of `Runtime`, and those that a unit binds.
pub fn within_reach() -> BTreeSet<String> {
    let mut mentions = BTreeSet::new();
    for file in rust_files()
        .iter()
        .filter(|file| file.top_module() != "runtime")
    {
        let strings = file.tokens.iter().filter(|token| token.starts_with('"'));
        mentions.extend(strings.map(|string| string.trim_matches('"').to_owned()));
        let members = file
            .tokens
            .windows(3)
            .filter(|path| path[..2] == ["Runtime", "::"]);
        mentions.extend(members.map(|path| path.concat()));
    }
    let units = text_of(Path::new("runtime-c/units"), "pas");
    mentions.extend(units.split('\'').map(str::to_owned));

    let headers = text_of(Path::new("runtime-c"), "h");
    let called = headers.split('(').filter_map(|before| words(before).last());
    called
        .filter(|name| is_of_runtime(name))
        .filter(|name| mentions.contains(*name) || mentions.contains(&member_path(name)))
        .map(str::to_owned)
        .collect()
}

pub fn words(c: &str) -> impl Iterator<Item = &str> {
    c.split(|it: char| !it.is_ascii_alphanumeric() && it != '_')
}

fn is_of_runtime(name: &str) -> bool {
    name.starts_with("p2c_") || name.starts_with("P2C_")
}

/// As the build script spells it.
fn member_path(name: &str) -> String {
    let capitalized = |word: &str| word[..1].to_uppercase() + &word[1..].to_lowercase();
    let words: String = name.split('_').skip(1).map(capitalized).collect();
    let suffix = if name.starts_with("P2C_") {
        "Macro"
    } else {
        ""
    };
    format!("Runtime::{words}{suffix}")
}

/// All the files with this extension in a folder and below it, joined.
fn text_of(path: &Path, extension: &str) -> String {
    if path.extension().is_some_and(|it| it == extension) {
        return fs::read_to_string(path).expect("a readable file");
    }
    let entries = fs::read_dir(path).into_iter().flatten().flatten();
    entries.map(|it| text_of(&it.path(), extension)).collect()
}
