//! Holds the place of `lower/` until that is connected.
use crate::{Options, c, diagnostics::Report, program::Program, source::SourceMap};

pub enum Shape {
    SingleFile,
    Project,
}

#[derive(Default)]
pub struct Lowered {
    pub modules: Vec<LoweredModule>,
    pub runtime_names: std::collections::BTreeSet<String>,
}

pub struct LoweredModule {
    pub name: String,
    pub source: c::File,
    pub header: Option<c::File>,
    pub includes: Vec<String>,
    pub header_includes: Vec<String>,
}

pub fn lower(_: &Program, _: &SourceMap, _: &Options, _: Shape) -> Result<Lowered, Vec<Report>> {
    Ok(Lowered::default())
}
