//! Translates ISO 7185, classic and Turbo Pascal to readable, portable C99.
//!
//! [`translate`] makes one C file, [`translate_project`] makes a project with a Makefile, and
//! [`check`] only reports. They do no I/O but through a [`Loader`], and keep no state.
//!
//! ```
//! use p2c::{Checks, MemoryFiles, Options};
//!
//! let source = b"program hello(output); begin writeln('Hello') end.";
//! let mut options = Options::default();
//! options.checks = Checks::None;
//! let translation = p2c::translate("hello.pas".as_ref(), source, &options, &MemoryFiles::default());
//! for diagnostic in &translation.diagnostics {
//!     eprintln!("{diagnostic}");
//! }
//! assert!(translation.output.is_some_and(|c| c.contains("int main(")));
//! ```

mod analysis;
mod c;
mod check;
mod diagnostics;
mod dialect;
mod emit;
mod expand;
mod layout;
mod limits;
mod located;
mod lower;
mod options;
mod program;
mod reading;
mod refine;
mod runtime;
mod source;
mod span;
mod steps;
mod syntax;
mod translate;

pub use diagnostics::Severity;
pub use emit::ProjectFile;
pub use limits::MAX_SOURCE_BYTES;
pub use located::{Diagnostic, Place};
pub use options::{Checks, Dialect, FileFormat, IntegerBits, Layouts, Options, RealBits};
pub use source::{FileSystem, Loader, MemoryFiles};
pub use translate::{Translation, check, translate, translate_project};

/// Whether `name` is an encoding that [`Options::encoding`] accepts.
pub fn is_known_encoding(name: &str) -> bool {
    source::Encoding::named(name).is_some()
}

/// Whether `letter` is a switch that has a meaning in [`Options::switches`].
pub fn is_known_switch(letter: char) -> bool {
    u8::try_from(letter).is_ok_and(source::is_known_switch)
}
