//! The runtime as the separate files of an `--out-dir` project.

use std::collections::BTreeSet;

use super::index::{self, FILES, ITEMS, Kind};
use super::moved::forwarding_header;

const FOLDER: &str = "runtime";

pub struct Files {
    /// The `#include` lines that code which mentions the identifiers needs.
    pub includes: String,
    /// Each `.h` and `.c` file's path in the project, such as `runtime/core/base.c`, and its text.
    pub sources: Vec<(String, String)>,
}

/// The runtime files that code which mentions the identifiers in `used` is built with.
pub fn files(used: &BTreeSet<&str>) -> Files {
    let items = index::items_named(used);
    let own = items
        .iter()
        .map(|&item| &ITEMS[item])
        .filter(|item| item.kind != Kind::Include);
    let headers: BTreeSet<_> = own.clone().map(|item| item.header).collect();
    let path = |file: usize| format!("{FOLDER}/{}", FILES[file].path);

    let mut includes = String::from_iter(index::include_lines(&items, used));
    if !includes.is_empty() && !headers.is_empty() {
        includes.push('\n');
    }
    includes.extend(
        headers
            .iter()
            .map(|&header| format!("#include \"{}\"\n", path(header))),
    );
    let needed = index::closure(own.map(|item| item.file).collect(), |file| {
        FILES[file].needs
    });
    let mut sources = Vec::new();
    for file in needed {
        sources.push((path(file), FILES[file].text.to_owned()));
        if let Some((former, text)) = forwarding_header(FILES[file].path) {
            sources.push((format!("{FOLDER}/{former}"), text));
        }
    }
    Files { includes, sources }
}
