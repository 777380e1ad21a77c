//! A C project: a `.c` and a `.h` for each module, the runtime's files, and a Makefile.

use super::{Origin, code, render};
use crate::lower::{Lowered, LoweredModule};
use crate::{c, runtime};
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
    /// For a program's Makefile, which is the last file, the name of what it links.
    pub executable: Option<String>,
}

impl ProjectFile {
    /// A Makefile for `files`. With a name, which must be plain text to make and the shell, it
    /// links an executable.
    pub fn makefile(files: &[ProjectFile], executable: Option<&str>) -> ProjectFile {
        ProjectFile::makefile_for(files, executable, None)
    }

    fn makefile_for(
        files: &[ProjectFile],
        executable: Option<&str>,
        library: Option<&str>,
    ) -> ProjectFile {
        let paths = files.iter().map(|file| file.path.as_str());
        let text = render(MakefileTemplate {
            program: executable,
            library,
            objects: files.iter().filter_map(ProjectFile::object).collect(),
            headers: paths.filter(|path| path.ends_with(".h")).collect(),
        });
        ProjectFile {
            path: "Makefile".to_owned(),
            text,
            executable: executable.map(str::to_owned),
        }
    }

    /// For a `.c` file, the path of the object that the Makefile makes of it.
    pub fn object(&self) -> Option<String> {
        self.path.strip_suffix(".c").map(|stem| format!("{stem}.o"))
    }
}

#[derive(Template)]
#[template(path = "module.c.j2")]
struct ModuleTemplate<'a> {
    banner: &'a str,
    guard: Option<String>,
    runtime_includes: String,
    units: Vec<&'a str>,
    code: String,
    /// The names for which C has macros, since the code spells them with `_` behind.
    aliases: Vec<&'a String>,
}

#[derive(Template)]
#[template(path = "Makefile.j2")]
struct MakefileTemplate<'a> {
    program: Option<&'a str>,
    /// The stem of the archive that a unit becomes.
    library: Option<&'a str>,
    objects: Vec<String>,
    headers: Vec<&'a str>,
}

pub fn project(lowered: &Lowered, origin: &Origin) -> Vec<ProjectFile> {
    let stems = file_stems(lowered);
    let modules = lowered.modules.iter().zip(stems.iter().map(String::as_str));
    let units = modules
        .clone()
        .filter(|(module, _)| module.header.is_some());
    let mut project = Project {
        lowered,
        origin,
        headers: units.map(|(unit, stem)| (&*unit.name, stem)).collect(),
        used: BTreeSet::new(),
        files: Vec::new(),
    };
    for (module, stem) in modules {
        project.add_module(module, stem);
    }
    for (path, text) in runtime::files(&project.used).sources {
        project.add(path, text);
    }
    project.add(
        runtime::gdb::PATH.to_owned(),
        runtime::gdb::SCRIPT.to_owned(),
    );
    let name = stems.last().map(String::as_str);
    let makefile = match origin.is_unit {
        true => ProjectFile::makefile_for(&project.files, None, name),
        false => ProjectFile::makefile(&project.files, name),
    };
    project.files.push(makefile);
    project.files
}

struct Project<'a> {
    lowered: &'a Lowered,
    origin: &'a Origin<'a>,
    /// The stem of each unit's header, by the unit's name.
    headers: FxHashMap<&'a str, &'a str>,
    /// The names of the runtime that any file mentions.
    used: BTreeSet<&'a str>,
    files: Vec<ProjectFile>,
}

impl<'a> Project<'a> {
    fn add(&mut self, path: String, text: String) {
        self.files.push(ProjectFile {
            path,
            text,
            executable: None,
        });
    }

    fn add_module(&mut self, module: &'a LoweredModule, stem: &str) {
        let unit = module.header.as_ref().map(|_| &module.name);
        let banner = self.origin.banner(unit.map(String::as_str));
        if let Some(header) = &module.header {
            let prefix = self.origin.prefix.unwrap_or_default();
            let guard = format!("P2C_UNIT_{prefix}{}_H", stem.to_ascii_uppercase());
            let guard = guard.replace(|it: char| !it.is_ascii_alphanumeric(), "_");
            let text = self.text(header, &banner, Some(guard), &module.header_includes);
            self.add(format!("{stem}.h"), text);
        }
        let includes = unit.into_iter().chain(&module.includes);
        let mut text = self.text(&module.source, &banner, None, includes);
        // Only this object of an archive is sure to be linked.
        let is_main = self
            .lowered
            .modules
            .last()
            .is_some_and(|it| std::ptr::eq(it, module));
        if is_main && self.origin.line_directives {
            text = text + "\n" + &self.origin.gdb_section();
        }
        self.add(format!("{stem}.c"), text);
    }

    fn text(
        &mut self,
        file: &'a c::File,
        banner: &str,
        guard: Option<String>,
        includes: impl IntoIterator<Item = &'a String>,
    ) -> String {
        let (code, mut used) = code([file], self.origin);
        // These are known for the whole program only, and a file needs few of their headers.
        let others = self.lowered.runtime_names.iter().map(String::as_str);
        used.extend(others.filter(|name| code.contains(name)));
        let runtime_includes = runtime::files(&used).includes;
        self.used.extend(used);
        let mut seen = FxHashSet::default();
        let headers = includes
            .into_iter()
            .filter_map(|name| self.headers.get(&**name));
        let is_in_code = |word: &&String| guard.is_some() && code.contains(&format!("{word}_"));
        let aliases = self.lowered.words_of_cplusplus.iter();
        render(ModuleTemplate {
            aliases: aliases.filter(is_in_code).collect(),
            banner,
            guard,
            runtime_includes,
            units: headers.copied().filter(|&stem| seen.insert(stem)).collect(),
            code,
        })
    }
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
