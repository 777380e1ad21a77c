//! Decodes files, follows includes and conditionals, and maps offsets back to lines.

mod span;

pub use span::Span;
