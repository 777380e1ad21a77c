//! Source files, and the positions in them.

mod loader;
mod map;
mod span;

pub use loader::{FileSystem, Loader, MemoryFiles};
pub use map::{Comment, FileId, Location, Mode, SourceMap, Switches};
pub use span::Span;

/// The most source text of one compilation, with its units and includes.
pub const MAX_SOURCE_BYTES: usize = 64 << 20;
