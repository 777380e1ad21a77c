//! The C runtime, embedded in the binary: the parts of it that a program needs, the Pascal
//! interfaces of the built-in units, and the names that generated C must keep clear of.

mod callable;
pub mod gdb;
mod index;
mod kind;
mod library;
mod moved;
mod project;
mod reserved;
mod slice;
#[cfg(test)]
mod tests;
pub mod units;

pub use callable::Runtime;
pub use library::is_library_function;
pub use project::files;
pub use reserved::{Clash, clash, is_cplusplus_word};
pub use slice::{Slice, slice};
