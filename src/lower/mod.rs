//! Turns steps and declarations into the C tree: C types and names, frames and displays, temporaries
//! and run-time checks.
//!
//! Lowering an expression may append statements to the current block. They run before the
//! expression that it returns; `order` decides where that could be seen.

mod body;
mod checks;
mod comments;
mod declare;
mod expr;
mod io;
mod knowledge;
mod named_checks;
mod names;
mod order;
mod output;
mod sanitizer;
mod stmt;
mod tidy;

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::analysis::{Facts, Survey};
use crate::dialect::{
    EnumStorage, FileModel, HeapModel, IntegerEvaluation, OrdinalModel, ProgramRules, Rules,
    Sanitizer,
};
use crate::options::Options;
use crate::program::Program;
use crate::source::SourceMap;
use crate::span::Span;
use crate::{c, steps};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Every module in one file.
    SingleFile,
    /// A source file for each module, and a header for each unit.
    Project,
}

pub struct Lowered {
    /// The module being translated comes last.
    pub modules: Vec<LoweredModule>,
    /// What the C takes from the runtime and the C library, besides its builtin names.
    pub runtime_names: BTreeSet<String>,
}

pub struct LoweredModule {
    pub name: String,
    pub source: c::File,
    pub header: Option<c::File>,
    /// The modules whose headers the source includes, besides its own.
    pub includes: Vec<String>,
    pub header_includes: Vec<String>,
}

pub fn lower(
    facts: &Facts,
    routines: &steps::Routines,
    sources: &SourceMap,
    options: &Options,
    shape: Shape,
) -> Lowered {
    let (program, survey) = (facts.usage.program, &facts.survey);
    let mut lowerer = Lowerer {
        program,
        program_rules: program.rules.for_habits(survey.habits),
        sources,
        options,
        facts,
        survey,
        routines,
        shape,
        names: names::Names::default(),
        comments: comments::Comments::new(sources),
        types: declare::Types::default(),
        output: output::Output::default(),
        body: body::Body::new(program[program.order[program.order.len() - 1]].body),
        runtime_names: BTreeSet::new(),
        table_comments: FxHashMap::default(),
    };
    lowerer.reserve_module_names();
    let modules = lowerer.modules();
    Lowered {
        modules,
        runtime_names: lowerer.runtime_names,
    }
}

struct Lowerer<'p> {
    program: &'p Program,
    program_rules: ProgramRules,
    sources: &'p SourceMap,
    options: &'p Options,
    facts: &'p Facts<'p>,
    survey: &'p Survey,
    routines: &'p steps::Routines<'p>,
    shape: Shape,
    names: names::Names,
    comments: comments::Comments<'p>,
    types: declare::Types,
    /// The file being written.
    output: output::Output,
    /// The function being written.
    body: body::Body<'p>,
    runtime_names: BTreeSet<String>,
    /// The comments above, before and after elements of typed constants that are not written yet.
    table_comments: FxHashMap<Span, [Vec<c::Comment>; 3]>,
}

impl Lowerer<'_> {
    fn rules(&self) -> &Rules {
        self.program.rules_of(self.body.routine)
    }

    fn evaluates_wide(&self) -> bool {
        self.rules().integer_evaluation == IntegerEvaluation::Wide
    }

    fn wraps_ordinals(&self) -> bool {
        self.program_rules.ordinals == OrdinalModel::Wrapping
    }

    fn has_narrow_enums(&self) -> bool {
        self.program_rules.enum_storage == EnumStorage::Narrowest
    }

    fn has_block_heap(&self) -> bool {
        self.program_rules.heap == HeapModel::Blocks
    }

    fn has_turbo_files(&self) -> bool {
        self.program_rules.files == FileModel::Turbo
    }

    fn is_lenient(&self) -> bool {
        self.program_rules.sanitizer == Sanitizer::Lenient
    }

    fn needs_turbo_runtime(&self) -> bool {
        self.has_turbo_files() && !self.survey.only_prints
    }
}
