//! The tables that the build script makes from `runtime-c/`.

use std::collections::BTreeSet;

pub use super::kind::Kind;
use super::library;

/// A piece of the runtime that is taken whole or not at all.
pub struct Item {
    pub kind: Kind,
    /// What its header says of it, for the program's reader. Like the other texts, it is whole lines or empty.
    pub comment: &'static str,
    pub text: &'static str,
    /// What declares a definition ahead of its text.
    pub forward: &'static str,
    /// What declares a definition to the program, with the comment. If it is empty, the program
    /// needs the text itself.
    pub interface: &'static str,
    /// What must come before that, or else before the text.
    pub interface_needs: &'static [usize],
    pub file: usize,
    /// The file that makes the item known to other files.
    pub header: usize,
    /// The items that must come before this one.
    pub needs: &'static [usize],
}

pub struct File {
    pub path: &'static str,
    pub text: &'static str,
    /// The files that this one cannot be compiled or linked without.
    pub needs: &'static [usize],
}

include!(concat!(env!("OUT_DIR"), "/runtime_index.rs"));

/// The items that declare or define any of these identifiers.
pub fn items_named(identifiers: &BTreeSet<&str>) -> BTreeSet<usize> {
    let known = NAMES.iter().filter(|(name, _)| identifiers.contains(name));
    known.flat_map(|(_, items)| items.iter().copied()).collect()
}

/// The roots, and all that they need directly or not.
pub fn closure(
    mut roots: BTreeSet<usize>,
    needs: fn(usize) -> &'static [usize],
) -> BTreeSet<usize> {
    let mut pending: Vec<_> = roots.iter().copied().collect();
    while let Some(next) = pending.pop() {
        pending.extend(needs(next).iter().filter(|&&needed| roots.insert(needed)));
    }
    roots
}

/// The feature-test macros among the items, sorted.
pub fn feature_lines(items: &BTreeSet<usize>) -> String {
    let lines: BTreeSet<_> = texts_of(items, Kind::Feature).collect();
    lines.into_iter().collect()
}

/// The unconditional `#include`s among the items and those for the functions in `used`.
pub fn include_lines(items: &BTreeSet<usize>, used: &BTreeSet<&str>) -> BTreeSet<String> {
    let lines = texts_of(items, Kind::Include).map(str::to_owned);
    lines.chain(library::includes(used)).collect()
}

fn texts_of(items: &BTreeSet<usize>, kind: Kind) -> impl Iterator<Item = &'static str> {
    let items = items.iter().map(|&item| &ITEMS[item]);
    items
        .filter(move |item| item.kind == kind)
        .map(|item| item.text)
}
