//! A C project: a `.c` and a `.h` for each module, the runtime's files, and a Makefile.

use super::{Origin, code, render};
use crate::lower::Lowered;
use crate::runtime;
use askama::Template;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

/// Names that the Makefile or the runtime's folder already has.
const TAKEN_NAMES: [&str; 5] = ["all", "clean", "makefile", "gnumakefile", "runtime"];

/// Leaves room for an extension within the limits of file systems.
const LONGEST_STEM: usize = 100;

/// One file of a C project.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProjectFile {
    /// Relative to the project's folder, with `/` between its parts.
    pub path: String,
    /// The contents.
    pub text: String,
}

#[derive(Template)]
#[template(path = "module.c.j2")]
struct ModuleTemplate<'a> {
    banner: &'a str,
    guard: Option<String>,
    runtime_includes: String,
    units: Vec<&'a str>,
    code: String,
}

#[derive(Template)]
#[template(path = "Makefile.j2")]
struct MakefileTemplate<'a> {
    /// A unit alone has nothing to link.
    program: Option<&'a str>,
    objects: Vec<&'a str>,
    headers: Vec<&'a str>,
}

pub fn project(lowered: &Lowered, origin: &Origin) -> Vec<ProjectFile> {
    let stems = file_stems(lowered);
    let units = lowered.modules.iter().zip(&stems);
    let units = units.filter(|(module, _)| module.header.is_some());
    let units: FxHashMap<_, _> = units.map(|(unit, stem)| (&unit.name, &**stem)).collect();
    let banner = origin.banner();
    let mut all_used = BTreeSet::new();
    let mut module_text = |file, guard, includes: &mut dyn Iterator<Item = &String>| {
        let (code, used) = code([file], lowered, origin);
        let runtime_includes = runtime::files(&used).includes;
        all_used.extend(used);
        let mut seen = FxHashSet::default();
        let includes = includes.filter_map(|name| units.get(name).copied());
        render(ModuleTemplate {
            banner: &banner,
            guard,
            runtime_includes,
            units: includes.filter(|stem| seen.insert(*stem)).collect(),
            code,
        })
    };

    let mut files = Vec::new();
    let mut add = |path, text| files.push(ProjectFile { path, text });
    for (module, stem) in lowered.modules.iter().zip(&stems) {
        if let Some(header) = &module.header {
            let guard = format!("P2C_UNIT_{}_H", stem.to_ascii_uppercase().replace('-', "_"));
            let includes = &mut module.header_includes.iter();
            add(
                format!("{stem}.h"),
                module_text(header, Some(guard), includes),
            );
        }
        let own = module.header.as_ref().map(|_| &module.name);
        let includes = &mut own.into_iter().chain(&module.includes);
        add(
            format!("{stem}.c"),
            module_text(&module.source, None, includes),
        );
    }
    for (path, text) in runtime::files(&all_used).sources {
        add(path, text.to_owned());
    }

    let paths = files.iter().map(|file| file.path.as_str());
    let text = render(MakefileTemplate {
        program: stems.last().filter(|_| !origin.is_unit).map(String::as_str),
        objects: paths
            .clone()
            .filter_map(|it| it.strip_suffix(".c"))
            .collect(),
        headers: paths.filter(|path| path.ends_with(".h")).collect(),
    });
    let path = "Makefile".to_owned();
    files.push(ProjectFile { path, text });
    files
}

/// For each module, a name that is plain text to make, the shell and `#include`, and that is
/// unique even where file names ignore case.
fn file_stems(lowered: &Lowered) -> Vec<String> {
    let mut taken: FxHashSet<_> = TAKEN_NAMES.map(str::to_owned).into_iter().collect();
    let stem = |name: &str| {
        let words = name.split(|it: char| !it.is_ascii_alphanumeric() && it != '_' && it != '-');
        let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
        let mut stem = words.join("_").trim_start_matches('-').to_owned();
        stem.truncate(LONGEST_STEM);
        if stem.is_empty() {
            stem.push_str("main");
        }
        while !taken.insert(stem.to_ascii_lowercase()) {
            stem.push('_');
        }
        stem
    };
    let names = lowered.modules.iter().map(|module| module.name.as_str());
    names.map(stem).collect()
}
