//! What the checker says beyond a message and a line, and how it takes huge programs.

mod codes;
mod explanations;
mod sizes;

use p2c::{Diagnostic, Dialect, MemoryFiles, Options};
use std::path::Path;

fn diagnostics(dialect: Dialect, source: &str) -> Vec<Diagnostic> {
    let mut options = Options::default();
    options.dialect = Some(dialect);
    let files = MemoryFiles::default();
    p2c::check(Path::new("main.pas"), source.as_bytes(), &options, &files).diagnostics
}

#[track_caller]
fn only_diagnostic(dialect: Dialect, source: &str) -> Diagnostic {
    match <[Diagnostic; 1]>::try_from(diagnostics(dialect, source)) {
        Ok([only]) => only,
        Err(all) => panic!("not exactly one diagnostic: {all:#?}"),
    }
}
