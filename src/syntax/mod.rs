//! From source text to the syntax tree.

pub mod ast;
mod build;
mod depth;
mod explain;
mod foreign;
mod lexer;
mod module;
mod names;
mod opening;
mod order;
mod token;
mod tree;
mod units;

pub use names::{Names, Symbol};
pub use opening::Opening;

use crate::diagnostics::Report;
use crate::source::{Loader, Mode, Reader, SourceMap};
use crate::{Dialect, Options};
use std::path::Path;
use units::Compilation;

/// How deep statements, expressions, types and routines may be nested, taken together.
pub const MAX_NESTING: usize = 1000;

/// How deep variant parts may be nested. Full checks need code for each pair of levels.
pub const MAX_VARIANT_NESTING: usize = 64;

/// The most operators of an expression, with those of the expressions around it.
pub const MAX_OPERATORS: usize = 20_000;

/// The most tokens of one module.
pub const MAX_TOKENS: usize = 25_000_000;

/// The most units of one compilation.
pub const MAX_UNITS: usize = 2000;

/// A program or a unit, with all the units that it needs.
#[derive(Debug)]
pub struct Parsed {
    pub sources: SourceMap,
    pub names: Names,
    /// The implicit units first, in the order in which their scopes open; then the others, each
    /// after those that its interface uses; the main module last. Empty after any error but
    /// the use of an extension, which leaves the tree whole and fit to be checked.
    pub modules: Vec<ast::Module>,
    pub reports: Vec<Report>,
}

pub fn parse_compilation(
    name: &Path,
    bytes: &[u8],
    dialect: Dialect,
    opening: Opening,
    options: &Options,
    loader: &dyn Loader,
) -> Parsed {
    let mut reader = Reader::new(options, loader);
    reader.is_in_iso_mode = dialect == Dialect::Classic && opening.mode == Some(Mode::Iso);
    let mut compilation = Compilation::new(reader);
    compilation.load(name, bytes, dialect);
    compilation.finish()
}
