//! From source text to the syntax tree.

pub mod ast;
mod names;

pub use names::{Names, Symbol};

use crate::diagnostics::Report;
use crate::source::{Loader, SourceMap};
use crate::{Dialect, Options};
use std::path::Path;

/// A program or a unit, with all the units that it needs.
#[derive(Debug)]
pub struct Parsed {
    pub sources: SourceMap,
    pub names: Names,
    /// The implicit units first, in the order in which their scopes open; then the others, each
    /// after those that its interface uses; the main module last. Empty if a report is an error.
    pub modules: Vec<ast::Module>,
    pub reports: Vec<Report>,
}

pub fn parse_compilation(
    _name: &Path,
    _bytes: &[u8],
    _dialect: Dialect,
    _options: &Options,
    _loader: &dyn Loader,
) -> Parsed {
    todo!()
}

/// Whether the source starts with `program name(`.
pub fn heading_has_parameters(_bytes: &[u8]) -> bool {
    todo!()
}
