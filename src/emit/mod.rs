//! Prints the C tree: askama templates for its structure, precedence for its expressions.

mod comment;
mod declaration;
mod declarator;
mod expression;
mod gdb_section;
mod initializer;
mod line_directive;
mod literal;
mod page;
mod precedence;
mod printer;
mod project;
mod statement;
#[cfg(test)]
mod tests;
mod trailing;
mod wrap;

pub use project::{ProjectFile, project};

use crate::lower::Lowered;
use crate::source::SourceMap;
use crate::{Dialect, c, runtime};
use askama::Template;
use line_directive::LineDirectives;
use printer::Printer;
use std::collections::BTreeSet;
use std::path::Path;

/// What the output says about where it came from.
pub struct Origin<'a> {
    pub path: &'a Path,
    pub dialect: Dialect,
    pub is_unit: bool,
    pub sources: &'a SourceMap,
    pub line_directives: bool,
    pub prefix: Option<&'a str>,
}

#[derive(Template)]
#[template(path = "program.c.j2")]
struct ProgramTemplate<'a> {
    banner: &'a str,
    runtime: runtime::Slice,
    code: &'a str,
    /// Those of the code, which must not reach the runtime's bodies and the system's headers.
    macros: &'a [String],
    appendix: &'a str,
    gdb_section: &'a str,
    has_line_directives: bool,
    is_unit: bool,
}

/// One self-contained C file.
pub fn single_file(lowered: &Lowered, origin: &Origin) -> String {
    let files = lowered.modules.iter().map(|module| &module.source);
    let (appendix, used_by_appendix) = code([&lowered.appendix], origin);
    let (code, mut used) = code(files, origin);
    used.extend(lowered.runtime_names.iter().map(String::as_str));
    render(ProgramTemplate {
        banner: &origin.banner(None),
        runtime: runtime::slice(&used, &used_by_appendix),
        code: &code,
        macros: &lowered.macros,
        appendix: &appendix,
        gdb_section: &origin.gdb_section(),
        has_line_directives: origin.line_directives,
        is_unit: origin.is_unit,
    })
}

/// The user's code, and the builtin names of the C library and the runtime in it.
fn code<'a>(
    files: impl IntoIterator<Item = &'a c::File>,
    origin: &Origin,
) -> (String, BTreeSet<&'a str>) {
    let line_directives = origin
        .line_directives
        .then(|| LineDirectives::new(origin.sources));
    let printer = Printer::new(line_directives);
    files.into_iter().for_each(|file| printer.file(file));
    let (text, builtins) = printer.finish();
    // A builtin type may be several words, as in `const p2c_file *`.
    let is_separator = |character: char| character != '_' && !character.is_ascii_alphanumeric();
    let builtins = builtins.into_iter().flat_map(|it| it.split(is_separator));
    (text, builtins.collect())
}

fn render(template: impl Template) -> String {
    template.render().expect("writing to a string cannot fail")
}

impl Origin<'_> {
    fn gdb_section(&self) -> String {
        let section = self.line_directives.then(gdb_section::gdb_section);
        section.unwrap_or_default()
    }

    /// The first line of a file that is made from a unit, or else from the main source. It names
    /// no folder, so it is the same on every machine.
    fn banner(&self, unit: Option<&str>) -> String {
        let name = match unit {
            Some(unit) => format!("the unit {unit}").into(),
            None => self.path.file_name().unwrap_or_default().to_string_lossy(),
        };
        let name = comment::harmless(&name.replace('\n', " "));
        let dialect = match self.dialect {
            Dialect::Iso => "ISO 7185 Pascal",
            Dialect::Classic => "classic Pascal",
            Dialect::Turbo => "Turbo Pascal",
            Dialect::Turbo3 => "Turbo Pascal 3",
        };
        format!("/* Translated by p2c from {name} ({dialect}). */")
    }
}
