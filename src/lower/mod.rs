//! Spells steps and declarations as the C tree. It changes no order, and adds a check only where C
//! has a limit.
//!
//! There are three writers, each of which has the one before it: of a file's declarations, of the
//! operands in one function, and of that function's steps.

mod comments;
mod declare;
mod expr;
mod stmt;

use std::collections::BTreeSet;

use crate::analysis::Facts;
use crate::c;
use crate::options::Options;
use crate::source::SourceMap;
use crate::steps::Supply;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Every module in one file.
    SingleFile,
    /// A source file for each module, and a header for each unit.
    Project,
}

pub struct Lowered {
    /// The module being translated comes last.
    pub modules: Vec<LoweredModule>,
    /// What the C takes from the runtime and the C library, besides its builtin names.
    pub runtime_names: BTreeSet<String>,
    /// The macros that the C defines, sorted.
    pub macros: Vec<String>,
    /// The names that a library spells with `_` behind for C++, and that C may still use as they are.
    pub words_of_cplusplus: Vec<String>,
    /// What a single file has after the runtime's bodies.
    pub appendix: c::File,
}

pub struct LoweredModule {
    pub name: String,
    pub source: c::File,
    pub header: Option<c::File>,
    /// The modules whose headers the source includes, besides its own.
    pub includes: Vec<String>,
    pub header_includes: Vec<String>,
}

pub fn lower(
    facts: &Facts,
    supply: &dyn Supply,
    sources: &SourceMap,
    options: &Options,
    shape: Shape,
) -> Lowered {
    declare::FileWriter::new(facts, supply, sources, options, shape).finish()
}
