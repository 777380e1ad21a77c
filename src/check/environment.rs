//! What declarations and bodies share. Each part has its own type; the methods of the whole are
//! those that must change several parts at once.

use super::blocks::{Blocks, OpenBlock};
use super::file_use::FileUse;
use super::labels::LabelState;
use super::listless::Listless;
use super::missing_units::MissingUnits;
use super::reports::Reports;
use super::required::BasicTypes;
use super::routines::Routines;
use super::scope::Scopes;
use super::source::Source;
use super::types::{TypeTable, Types};
use super::unsupported::Places;
use super::usage::Usage;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::Feature;
use crate::options::Dialect;
use crate::program::{
    Block, Body, Definition, ModuleId, Program, Routine, RoutineId, RoutineKind, TypeId, VarId,
    Variable, VariableKind,
};
use crate::span::Span;

pub struct Environment<'a> {
    pub source: Source<'a>,
    /// As far as it has been built.
    pub program: Program,
    pub reports: Reports,
    pub blocks: Blocks,
    pub scopes: Scopes,
    pub basic: BasicTypes,
    pub type_table: TypeTable,
    pub routines: Routines,
    /// One for each label of the program.
    pub labels: Vec<LabelState>,
    pub usage: Usage,
    pub file_use: FileUse,
    pub listless: Listless<'a>,
    pub unsupported: Places,
    pub missing_units: MissingUnits,
}

impl<'a> Environment<'a> {
    pub fn new(source: Source<'a>) -> Environment<'a> {
        Environment {
            program: Program {
                rules: source.program_rules(),
                integer: TypeId(0),
                required: Default::default(),
                open_string: None,
                known: Default::default(),
                modules: Vec::new(),
                order: Vec::new(),
                constants: Vec::new(),
                types: Vec::new(),
                extents: Vec::new(),
                turbo_sizes: Vec::new(),
                memory: Default::default(),
                file_format: source.file_format(),
                fields: Vec::new(),
                variables: Vec::new(),
                routines: Vec::new(),
                labels: Vec::new(),
            },
            reports: Reports::new(&source.rules, source.damage().is_any()),
            source,
            blocks: Blocks::default(),
            scopes: Scopes::default(),
            basic: BasicTypes::default(),
            type_table: TypeTable::default(),
            routines: Routines::default(),
            labels: Vec::new(),
            usage: Usage::default(),
            file_use: FileUse::default(),
            listless: Listless::default(),
            unsupported: Places::default(),
            missing_units: MissingUnits::default(),
        }
    }

    pub fn types(&self) -> Types<'_> {
        Types::new(&self.program, &self.type_table, &self.basic, &self.source)
    }

    /// Starts afresh at the outermost level of a module, under its rules.
    pub fn enter_module(&mut self, id: ModuleId) {
        self.source.module = id;
        self.source.rules = self.program[id].rules;
        self.reports.follow(&self.source.rules);
        self.blocks.open = vec![OpenBlock::new(self.program[id].body)];
        self.scopes.open.clear();
    }

    /// Whether the dialect has the feature; if not, its use at `span` is refused.
    pub fn require(&mut self, feature: Feature, span: Span) -> bool {
        let has = self.source.has(feature) || self.source.in_library();
        if !has {
            self.refuse_extension(
                feature.words().into(),
                feature.clause(),
                feature.dialects()[0],
                span,
            );
        }
        has
    }

    pub fn refuse_extension(
        &mut self,
        what: String,
        clause: &'static str,
        home: Dialect,
        span: Span,
    ) {
        let report = problem::Extension(what, self.source.dialect.words()).at(span);
        self.reports.add(
            report
                .under(clause)
                .advise(format!("`--dialect {}` accepts it", home.flag())),
        );
    }

    pub fn add_routine(&mut self, definition: Definition, kind: RoutineKind) -> RoutineId {
        let id = self.routines.add();
        self.program.routines.push(Routine {
            definition,
            module: self.source.module,
            kind,
            parameters: Vec::new(),
            result: None,
            body: Body::Block(Block::default()),
        });
        id
    }

    pub fn add_variable(
        &mut self,
        definition: Definition,
        ty: TypeId,
        kind: VariableKind,
    ) -> VarId {
        self.usage.add_variable();
        let variable = Variable {
            definition,
            ty,
            kind,
        };
        self.program.variables.push(variable);
        VarId(self.program.variables.len() as u32 - 1)
    }
}
