//! The kinds of item in the runtime. The build script shares this file.

/// In the order that a C file has them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A feature-test macro.
    Feature,
    Include,
    /// An `#include` under a condition, which may test the runtime's own macros.
    ConditionalInclude,
    /// A macro, a type or an enumeration.
    Declaration,
    /// A function or a variable.
    Definition,
}
