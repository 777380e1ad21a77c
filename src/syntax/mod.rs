//! From source text to the syntax tree.

pub mod ast;
mod build;
mod depth;
mod explain;
mod foreign;
mod lexer;
mod module;
mod names;
mod order;
mod token;
mod tree;
mod units;

pub use names::{Names, Symbol};

use crate::diagnostics::Report;
use crate::source::{Loader, MemoryFiles, Reader, SourceMap};
use crate::{Dialect, Options};
use std::path::Path;
use token::Kind;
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
    options: &Options,
    loader: &dyn Loader,
) -> Parsed {
    let mut compilation = Compilation::new(Reader::new(options, loader));
    compilation.load(name, bytes, dialect);
    compilation.finish()
}

/// Whether the source starts with `program name(`.
pub fn heading_has_parameters(bytes: &[u8]) -> bool {
    let mut length = 1024;
    loop {
        length = bytes.len().min(length * 4);
        let kinds = leading_tokens(&bytes[..length]);
        if kinds.len() > 4 || length == bytes.len() {
            return matches!(kinds[..], [Kind::Program, _, Kind::OpenParen, ..]);
        }
    }
}

/// Comments are read as the standard says, since the question is whether this is such a program.
fn leading_tokens(bytes: &[u8]) -> Vec<Kind> {
    let (options, no_files) = (Options::default(), MemoryFiles::default());
    let mut reader = Reader::new(&options, &no_files);
    let Ok(file) = reader.add_main(Path::new(""), bytes) else {
        return Vec::new();
    };
    let text = reader.preprocess(file, Dialect::Classic);
    let lexed = lexer::lex(
        text,
        Dialect::Classic,
        &mut lexer::initial_names(),
        &reader.sources,
    );
    lexed.tokens.list.iter().map(|token| token.kind).collect()
}
