//! The functions of the C library that a program can bind with `external`.

use std::collections::BTreeSet;

/// A paragraph for each header: its name, then the functions that it declares in strict C99.
const FUNCTIONS: &str = include_str!("library-functions.txt");

/// Whether a system header declares this function. If so, `slice` and `files` include the header
/// for code that mentions it, and a second prototype could only conflict.
pub fn is_library_function(name: &str) -> bool {
    functions().any(|(_, function)| function == name)
}

/// The `#include` lines for the functions among `used`.
pub(super) fn includes(used: &BTreeSet<&str>) -> impl Iterator<Item = String> {
    let wanted = functions().filter(|(_, function)| used.contains(function));
    wanted.map(|(header, _)| format!("#include {header}\n"))
}

/// Each function, after its header.
pub(super) fn functions() -> impl Iterator<Item = (&'static str, &'static str)> {
    let mut header = "";
    FUNCTIONS.split_ascii_whitespace().filter_map(move |word| {
        if word.starts_with('<') {
            header = word;
            return None;
        }
        Some((header, word))
    })
}
