//! Translates Pascal to readable, portable C99.

mod diagnostics;
mod options;
mod source;

pub use options::{Checks, Dialect, IntegerBits, Options};
