//! Decodes files, follows includes and conditionals, and maps offsets back to lines.

mod code_page;
mod comment;
mod condition;
mod conditional;
mod config;
mod directive;
mod encoding;
mod file;
mod loader;
mod map;
mod preprocess;
mod reader;
mod search;
mod span;
mod switches;

pub use comment::Comment;
pub use encoding::{Encoding, printable};
pub use loader::{FileSystem, Loader, MemoryFiles};
pub use map::{FileId, SourceMap};
pub use preprocess::ModuleText;
pub use reader::Reader;
pub use span::Span;
pub use switches::{Mode, Switches, is_known_switch};

/// The most source text of one compilation, with its units and includes.
pub const MAX_SOURCE_BYTES: usize = 64 << 20;

/// The most includes that one module may expand.
pub const MAX_INCLUDES: usize = 10_000;

/// The most files that may be open through includes at once.
pub const MAX_INCLUDE_DEPTH: usize = 100;
