//! The names that C, its library and the runtime have taken.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::Dialect;

/// Where a name cannot be used for something of the program's own; the mildest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Clash {
    /// A library function, type, tag or object. A local variable or a member may have its name.
    FileScope,
    /// A function-like macro: taken at file scope, and wherever a parenthesis follows.
    Call,
    /// A keyword, an object-like macro or a reserved prefix.
    Everywhere,
}

type Table = FxHashMap<&'static str, Clash>;

const LANGUAGE: &str = include_str!("reserved/language.txt");
/// The library functions that gcc and clang know even without their headers.
const BUILTINS: &str = include_str!("reserved/builtins.txt");
const ISO: &str = include_str!("reserved/iso.txt");
const CLASSIC: &str = include_str!("reserved/classic.txt");
const TURBO: &str = include_str!("reserved/turbo.txt");

/// How `name` clashes in C made from `dialect`, on any supported system.
pub fn clash(name: &str, dialect: Dialect) -> Option<Clash> {
    static ISO_TABLE: LazyLock<Table> = LazyLock::new(|| table(&[ISO, LANGUAGE, BUILTINS]));
    static CLASSIC_TABLE: LazyLock<Table> =
        LazyLock::new(|| table(&[ISO, CLASSIC, LANGUAGE, BUILTINS]));
    static TURBO_TABLE: LazyLock<Table> =
        LazyLock::new(|| table(&[ISO, CLASSIC, TURBO, LANGUAGE, BUILTINS]));

    // C99 7.1.3 reserves most names that start with an underscore.
    let after_underscore = name.strip_prefix('_');
    let is_reserved = |rest: &str| rest.starts_with(|c: char| c == '_' || c.is_ascii_uppercase());
    if name.starts_with("p2c_")
        || name.starts_with("P2C_")
        || after_underscore.is_some_and(is_reserved)
    {
        return Some(Clash::Everywhere);
    }
    let table = match dialect {
        Dialect::Iso => &ISO_TABLE,
        Dialect::Classic => &CLASSIC_TABLE,
        Dialect::Turbo | Dialect::Turbo3 => &TURBO_TABLE,
    };
    table
        .get(name)
        .copied()
        .or(after_underscore.map(|_| Clash::FileScope))
}

/// Whether C++ has taken a name that C leaves free.
pub fn is_cplusplus_word(name: &str) -> bool {
    static WORDS: LazyLock<Table> =
        LazyLock::new(|| table(&[include_str!("reserved/cplusplus.txt")]));
    WORDS.contains_key(name)
}

/// Reads lists of names under the headings `[file-scope]`, `[call]` and `[everywhere]`.
/// The worst entry for a name counts.
fn table(lists: &[&'static str]) -> Table {
    let mut table = Table::default();
    table.reserve(lists.iter().map(|list| list.len() / 10).sum());
    let mut clash = Clash::Everywhere;
    for word in lists.iter().flat_map(|list| list.split_ascii_whitespace()) {
        match word {
            "[file-scope]" => clash = Clash::FileScope,
            "[call]" => clash = Clash::Call,
            "[everywhere]" => clash = Clash::Everywhere,
            name => {
                let known = table.entry(name).or_insert(clash);
                *known = clash.max(*known);
            }
        }
    }
    table
}
