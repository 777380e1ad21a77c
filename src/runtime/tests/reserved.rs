//! `clash` against the system's real headers. A failure prints what to add to `reserved/`.

use std::collections::{BTreeMap, BTreeSet};

use super::{compile, compilers, runtime_names, sliced};
use crate::Dialect;
use crate::runtime::{Clash, clash, library};

/// Between them, these show every name that a default or a strict mode does.
const MODES: [&[&str]; 2] = [&["-std=c99"], &["-std=gnu2x", "-O2", "-D_DEFAULT_SOURCE"]];

fn run(compiler: &str, flags: &[&str], extra: &[&str], text: &str) -> (String, String) {
    let source = ("probe.c".to_owned(), text.to_owned());
    let output = compile(compiler, &[flags, extra].concat(), &[source]);
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    (text(&output.stdout), text(&output.stderr))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    words.filter(|word| word.starts_with(|c: char| c.is_ascii_alphabetic()))
}

/// Every name that is taken after `prelude`.
fn taken_names(compiler: &str, flags: &[&str], prelude: &str) -> BTreeMap<String, Clash> {
    let mut taken = BTreeMap::new();
    let (macros, _) = run(compiler, flags, &["-E", "-dM"], prelude);
    for definition in macros.lines().map(|line| &line["#define ".len()..]) {
        match definition.split_once(' ').unwrap_or((definition, "")) {
            (name, body) if name == body => None,
            (head, _) => match head.split_once('(') {
                Some((name, _)) => taken.insert(name.to_owned(), Clash::Call),
                None => taken.insert(head.to_owned(), Clash::Everywhere),
            },
        };
    }

    // A word that cannot be both a tag and an enumerator is declared at file scope.
    let (code, _) = run(compiler, flags, &["-E", "-P"], prelude);
    let is_open = |word: &&str| {
        !taken.contains_key(*word) && clash(word, Dialect::Iso) != Some(Clash::Everywhere)
    };
    let candidates: BTreeSet<_> = words(&code).filter(is_open).collect();
    let probe = |word| format!("#line 1 \"{word}\"\nenum {word} {{ {word} }};\n");
    let probes: String = candidates.iter().map(probe).collect();
    let is_clang = macros.contains("__clang__");
    let no_limit = if is_clang {
        "-ferror-limit=0"
    } else {
        "-fmax-errors=0"
    };
    let extra = ["-fsyntax-only", "-w", no_limit];
    let (_, messages) = run(compiler, flags, &extra, &(prelude.to_owned() + &probes));
    let errors = messages.lines().filter(|line| line.contains(": error: "));
    let refused = errors.filter_map(|line| candidates.get(line.split(':').next()?));
    taken.extend(refused.map(|name| ((*name).to_owned(), Clash::FileScope)));
    taken
}

fn assert_knows(dialect: Dialect, used: &BTreeSet<&str>) {
    let prelude = sliced(used);
    let mut missing = BTreeMap::<Clash, BTreeSet<String>>::new();
    for compiler in compilers() {
        for flags in MODES {
            let taken = taken_names(&compiler, flags, &prelude);
            assert_eq!(taken.get("FILE"), Some(&Clash::FileScope), "{compiler}");
            for (name, found) in taken {
                if clash(&name, dialect) < Some(found) {
                    missing.entry(found).or_default().insert(name);
                }
            }
        }
    }
    assert!(missing.is_empty(), "{dialect:?} lacks {missing:?}");
}

fn with_library(mut names: BTreeSet<&'static str>) -> BTreeSet<&'static str> {
    names.extend(library::functions().map(|(_, name)| name));
    names
}

#[test]
fn iso_names_are_known() {
    let is_iso =
        |path: &str| !path.starts_with("turbo/") && !path.starts_with("classic/environment.");
    assert_knows(Dialect::Iso, &runtime_names(is_iso));
}

#[test]
fn classic_names_are_known() {
    let names = runtime_names(|path| !path.starts_with("turbo/"));
    assert_knows(Dialect::Classic, &with_library(names));
}

#[test]
fn turbo_names_are_known() {
    assert_knows(Dialect::Turbo, &with_library(runtime_names(|_| true)));
}

/// These are declared inside functions, where the probe of `taken_names` does not see them.
#[test]
fn windows_imports_are_known() {
    let is_core = |path: &str| !path.starts_with("turbo/");
    assert_knows_imports(Dialect::Iso, &runtime_names(is_core));
    assert_knows_imports(Dialect::Turbo, &runtime_names(|_| true));
}

fn assert_knows_imports(dialect: Dialect, used: &BTreeSet<&str>) {
    let runtime = sliced(used);
    let declarations = runtime.split("__stdcall ").skip(1);
    let imports: Vec<_> = declarations.filter_map(|it| words(it).next()).collect();
    assert!(imports.contains(&"Sleep"));
    for name in imports {
        assert!(clash(name, dialect).is_some(), "{name}");
    }
}

#[test]
fn only_real_clashes_are_reported() {
    let iso = |name| clash(name, Dialect::Iso);
    assert_eq!(iso("y1"), Some(Clash::FileScope));
    assert_eq!(iso("cabs"), Some(Clash::FileScope));
    assert_eq!(iso("isnan"), Some(Clash::Call));
    for name in ["int", "errno", "linux", "constexpr", "p2c_start", "_Count"] {
        assert_eq!(iso(name), Some(Clash::Everywhere), "{name}");
    }
    for name in ["count", "Index", "next", "x", "ECHO"] {
        assert_eq!(iso(name), None, "{name}");
    }
}
