//! Declarations: modules, constants, types, variables and routines.

mod addresses;
mod closures;
mod constants;
mod entry;
mod frames;
mod initializers;
mod modules;
mod objects;
mod records;
mod routines;
mod signatures;
mod table_comments;
mod types;
mod variables;

pub use signatures::Mode;
pub use types::{Types, integer_type};

use super::{Lowerer, comments};
use crate::c;
use crate::program::{
    Block, Body, Declaration, DeclarationKind, Definition, ModuleKind, RoutineId,
};
use crate::span::Span;

impl<'p> Lowerer<'p> {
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

    pub(super) fn block_of(&self, routine: RoutineId) -> &'p Block {
        const NOTHING: Span = Span { start: 0, end: 0 };
        match &self.program[routine].body {
            Body::Block(block) => block,
            Body::External { .. } => {
                const {
                    &Block {
                        declarations: Vec::new(),
                        statements: Vec::new(),
                        span: NOTHING,
                    }
                }
            }
        }
    }

    /// Each declaration, with the offset at which the one before it ends.
    fn with_floors(
        &self,
        declarations: &'p [Declaration],
        mut floor: u32,
    ) -> Vec<(u32, &'p Declaration)> {
        let pair = |declaration: &'p Declaration| {
            let end = match declaration.kind {
                DeclarationKind::Routine(id) => self.block_of(id).span.end,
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
