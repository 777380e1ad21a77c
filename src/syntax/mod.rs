//! From source text to the syntax tree.

pub mod ast;
mod build;
mod damage;
mod depth;
mod explain;
mod foreign;
mod lexer;
mod module;
mod names;
mod opening;
mod order;
mod origin;
mod recover;
mod token;
mod tree;
mod units;

pub use damage::Damage;
pub use names::{Names, Symbol};
pub use opening::Opening;

use crate::diagnostics::Report;
use crate::dialect::{Mode, Origin};
use crate::source::{Loader, Reader, SourceMap};
use crate::{Dialect, Options};
use std::path::Path;
use units::Compilation;

/// A program or a unit, with all the units that it needs.
#[derive(Debug)]
pub struct Parsed {
    pub sources: SourceMap,
    pub names: Names,
    /// The implicit units first, in the order in which their scopes open; then the others, each
    /// after those that its interface uses; the main module last. Empty if nothing could be
    /// made of the main module, or if the units have no such order.
    pub modules: Vec<ast::Module>,
    pub damage: Damage,
    /// Only in the Turbo dialect.
    pub origin: Option<Origin>,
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
    compilation.finish(dialect, options)
}
