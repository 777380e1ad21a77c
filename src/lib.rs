//! Translates Pascal to readable, portable C99.

mod analysis;
mod c;
mod diagnostics;
mod dialect;
mod options;
mod program;
mod runtime;
mod source;
mod syntax;

pub use options::{Checks, Dialect, IntegerBits, Options};
pub use source::{FileSystem, Loader, MemoryFiles};
