//! The script that teaches gdb Pascal's strings, sets and captured variables.

/// Its place in a project.
pub const PATH: &str = "runtime/gdb/pascal.py";

pub const SCRIPT: &str = include_str!("../../runtime-c/gdb/pascal.py");
