//! What the first lines of a source say about its dialect.

use super::lexer::{self, Ending};
use super::token::Kind;
use crate::dialect::Mode;
use crate::source::{Loader, MemoryFiles, Reader};
use crate::{Dialect, Options};
use std::path::Path;

/// A heading, and a `{$mode}` or a `uses` after it, lie within so many tokens.
const ENOUGH_TOKENS: usize = 64;

#[derive(Clone, Copy, Default)]
pub struct Opening {
    /// It starts with `program name(`.
    pub has_parameters: bool,
    /// It is a unit, or has a `uses` clause.
    pub has_units: bool,
    /// The mode that Free Pascal would be in, so also one inside `{$IFDEF FPC}`.
    pub mode: Option<Mode>,
}

impl Opening {
    pub fn of(path: &Path, bytes: &[u8], options: &Options, loader: &dyn Loader) -> Opening {
        let mut length = 1024;
        loop {
            length = bytes.len().min(length * 4);
            // Comments are read as the standard says, to see whether this is such a program.
            let start = &bytes[..length];
            let kinds = leading_tokens(start);
            if kinds.len() > ENOUGH_TOKENS || length == bytes.len() {
                return Opening {
                    has_parameters: matches!(kinds[..], [Kind::Program, _, Kind::OpenParen, ..]),
                    has_units: has_units(&kinds),
                    mode: mode(path, start, options, loader),
                };
            }
        }
    }
}

fn has_units(kinds: &[Kind]) -> bool {
    let after_heading = match kinds.iter().position(|&kind| kind == Kind::Semicolon) {
        Some(end) if kinds[0] == Kind::Program => &kinds[end + 1..],
        _ => kinds,
    };
    matches!(after_heading, [Kind::Unit | Kind::Uses, name, ..] if name.is_name())
}

fn leading_tokens(bytes: &[u8]) -> Vec<Kind> {
    let (options, no_files) = (Options::default(), MemoryFiles::default());
    let mut reader = Reader::new(&options, &no_files);
    let Ok(file) = reader.add_main(Path::new(""), bytes) else {
        return Vec::new();
    };
    let text = reader.preprocess(file, Dialect::Classic);
    let mut names = lexer::initial_names();
    let lexed = lexer::lex(
        &text,
        Ending::First,
        Dialect::Classic,
        &mut names,
        &reader.sources,
    );
    lexed.tokens.list.iter().map(|token| token.kind).collect()
}

fn mode(path: &Path, bytes: &[u8], options: &Options, loader: &dyn Loader) -> Option<Mode> {
    let mut reader = Reader::new(options, loader);
    reader.defines.push("fpc".to_owned());
    let file = reader.add_main(path, bytes).ok()?;
    reader.preprocess(file, Dialect::Turbo);
    reader.sources.mode_at(0)
}
