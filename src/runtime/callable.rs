//! `Runtime`, which the build script makes: a member for each function and function-like macro of
//! the runtime's headers. `p2c_tp_write_int` is `TpWriteInt`, and `P2C_STR` is `StrMacro`.
//!
//! `name` is the name in C, and `takes` says whether a call may have so many arguments.

#![allow(dead_code, reason = "many members are called only from C or a unit")]

include!(concat!(env!("OUT_DIR"), "/runtime_callables.rs"));
