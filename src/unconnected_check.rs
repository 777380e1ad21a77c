//! Holds the place of `check/` until that is connected.
use crate::{Dialect, Options, diagnostics::Report, program::Program, syntax::Parsed};

pub fn check(_: &Parsed, _: Dialect, _: &Options) -> (Program, Vec<Report>) {
    unimplemented!("the checker is not connected")
}
