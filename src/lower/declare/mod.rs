//! Declarations: modules, constants, types, variables and routines.

mod addresses;
mod closures;
mod constants;
mod cplusplus;
mod debugging;
pub mod file_images;
mod frames;
mod images;
mod initializers;
mod library;
mod modules;
mod names;
mod objects;
mod output;
mod records;
mod reports;
mod routines;
mod set_shape;
mod signatures;
mod table_comments;
mod tidy;
mod types;
mod variables;

pub use names::{Entity, identifier, variations};
pub use reports::OrdinalCheck;
pub use set_shape::SetShape;
pub use signatures::Mode;
pub use tidy::{Mentions, OwnNames, initialize_in_declarations};
pub use types::integer_type;

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::comments::{self, Comments};
use super::{Lowered, Shape};
use crate::analysis::{Facts, Survey};
use crate::c;
use crate::options::Options;
use crate::program::{
    Body, Declaration, DeclarationKind, Definition, ModuleKind, Program, RoutineId,
};
use crate::source::SourceMap;
use crate::span::Span;
use crate::steps::Supply;

/// Writes what stands at file scope, and knows the names, the types and the comments.
pub struct FileWriter<'p> {
    pub program: &'p Program,
    pub sources: &'p SourceMap,
    pub options: &'p Options,
    pub facts: &'p Facts<'p>,
    pub survey: &'p Survey,
    supply: &'p dyn Supply,
    shape: Shape,
    names: names::Names,
    pub comments: Comments<'p>,
    pub types: types::Types,
    pub output: output::Output,
    runtime_names: BTreeSet<String>,
    appendix: c::File,
    /// The comments above, before and after elements of typed constants that are not written yet.
    table_comments: FxHashMap<Span, [Vec<c::Comment>; 3]>,
    /// The routine that is being written.
    pub routine: RoutineId,
    /// The function that bears its name is being written, and so can call it with no prototype.
    pub is_in_own_function: bool,
}

impl<'p> FileWriter<'p> {
    pub fn new(
        facts: &'p Facts<'p>,
        supply: &'p dyn Supply,
        sources: &'p SourceMap,
        options: &'p Options,
        shape: Shape,
    ) -> Self {
        let program = facts.usage.program;
        FileWriter {
            program,
            sources,
            options,
            facts,
            survey: &facts.survey,
            supply,
            shape,
            names: names::Names::default(),
            comments: Comments::new(sources),
            types: types::Types::default(),
            output: output::Output::default(),
            runtime_names: BTreeSet::new(),
            appendix: c::File::default(),
            table_comments: FxHashMap::default(),
            routine: program[program.order[program.order.len() - 1]].body,
            is_in_own_function: false,
        }
    }

    pub fn finish(mut self) -> Lowered {
        self.reserve_module_names();
        Lowered {
            modules: self.modules(),
            macros: self.names.defined_macros(),
            words_of_cplusplus: self.words_of_cplusplus(),
            appendix: self.appendix,
            runtime_names: self.runtime_names,
        }
    }

    /// Writes one declaration at file scope, with the comments from `self.comments.floor` on.
    fn file_scope_declaration(&mut self, declaration: &'p Declaration) {
        let span = declaration.span;
        match &declaration.kind {
            DeclarationKind::Constant(id) => self.declare_constant(*id, span),
            DeclarationKind::Type(id) => self.commented_items(span, |this| this.declare_type(*id)),
            DeclarationKind::Variables(ids) => self.declare_globals(ids, span),
            DeclarationKind::Forward(id) => self.declare_heading(*id, span),
            DeclarationKind::Routine(id) => match self.program[*id].body {
                Body::Block(_) => self.define_routine(*id, span),
                Body::External { .. } => self.declare_heading(*id, span),
            },
        }
    }

    /// A heading with no block. Its directive may stand between it and its comment.
    fn declare_heading(&mut self, id: RoutineId, span: Span) {
        let trailing = self.comments.rest_of_line(span.end);
        let first = self.output.items.len();
        self.commented_items(span, |this| this.declare_routine(id));
        let notes = c::Notes {
            trailing,
            ..c::Notes::default()
        };
        comments::attach_from(&mut self.output.items, first, notes, c::Item::Empty);
    }

    /// Gives the comments in and around `span` to the items that `write` makes.
    fn commented_items(&mut self, span: Span, write: impl FnOnce(&mut Self)) {
        let mut notes = self.comments.above(span.start);
        let first = self.output.items.len();
        write(self);
        self.comments.finish(&mut notes, span);
        comments::attach_from(&mut self.output.items, first, notes, c::Item::Empty);
    }

    /// Each declaration, with the offset at which the one before it ends.
    fn with_floors(
        &self,
        declarations: &'p [Declaration],
        mut floor: u32,
    ) -> Vec<(u32, &'p Declaration)> {
        let pair = |declaration: &'p Declaration| {
            let end = match declaration.kind {
                DeclarationKind::Routine(id) => self.program.block_of(id).span.end,
                _ => 0,
            };
            (
                std::mem::replace(&mut floor, end.max(declaration.span.end)),
                declaration,
            )
        };
        declarations.iter().map(pair).collect()
    }

    /// Whether a library unit, such as Crt, makes the definition.
    fn is_from_library(&self, definition: &Definition) -> bool {
        let module = |owner: RoutineId| &self.program[self.program[owner].module];
        definition
            .owner
            .is_some_and(|owner| module(owner).kind == ModuleKind::Library)
    }
}
