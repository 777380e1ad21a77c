//! Prints the C tree: askama templates for its structure, precedence for its expressions.

mod comment;
mod declaration;
mod declarator;
mod expression;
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
    /// The sources that `#line` is to refer to, if it is wanted.
    pub lines: Option<&'a SourceMap>,
}

#[derive(Template)]
#[template(path = "program.c.j2")]
struct ProgramTemplate<'a> {
    banner: &'a str,
    includes: &'a str,
    runtime: &'a str,
    code: &'a str,
}

/// One self-contained C file.
pub fn single_file(lowered: &Lowered, origin: &Origin) -> String {
    let files = lowered.modules.iter().map(|module| &module.source);
    let (code, used) = code(files, lowered, origin);
    let runtime = runtime::slice(&used);
    render(ProgramTemplate {
        banner: &origin.banner(),
        includes: &runtime.includes,
        runtime: &runtime.text,
        code: &code,
    })
}

/// The user's code, and the names of the C library and the runtime that it may mention.
fn code<'a>(
    files: impl IntoIterator<Item = &'a c::File>,
    lowered: &'a Lowered,
    origin: &Origin,
) -> (String, BTreeSet<&'a str>) {
    let printer = Printer::new(origin.lines.map(LineDirectives::new));
    files.into_iter().for_each(|file| printer.file(file));
    let (text, builtins) = printer.finish();
    // A builtin type may be several words, as in `const p2c_file *`.
    let is_separator = |character: char| character != '_' && !character.is_ascii_alphanumeric();
    let builtins = builtins.into_iter().flat_map(|it| it.split(is_separator));
    let others = lowered.runtime_names.iter().map(String::as_str);
    (text, others.chain(builtins).collect())
}

fn render(template: impl Template) -> String {
    template.render().expect("writing to a string cannot fail")
}

impl Origin<'_> {
    /// The first line of each file. It names no folder, so it is the same on every machine.
    fn banner(&self) -> String {
        let name = self.path.file_name().unwrap_or_default().to_string_lossy();
        let name = comment::harmless(&name.replace('\n', " "));
        let dialect = match self.dialect {
            Dialect::Iso => "ISO 7185 Pascal",
            Dialect::Classic => "classic Pascal",
            Dialect::Turbo => "Turbo Pascal",
        };
        format!("/* Translated by p2c from {name} ({dialect}). */")
    }
}
