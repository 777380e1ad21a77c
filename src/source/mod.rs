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
mod signs;
mod switches;

pub use comment::Comment;
pub use encoding::{Encoding, printable};
pub use loader::{FileSystem, Loader, MemoryFiles};
pub use map::{FileId, SourceMap};
pub use preprocess::ModuleText;
pub use reader::Reader;
pub use switches::{Switches, is_known_switch};
