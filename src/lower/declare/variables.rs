//! The declarations of variables (6.5.1).

use std::ops::Range;

use super::Entity;
use super::FileWriter;
use super::Mode;
use crate::c;
use crate::c::build::{boolean, declaration, declarator, int, null, zeroes};
use crate::lower::comments::{self, noted, remark};
use crate::lower::stmt::Locals;
use crate::program::{Layout, RoutineId, TypeId, TypeKind, VarId, Variable, VariableKind};
use crate::span::Span;

/// Zeroing a local that may be read unassigned keeps compilers quiet, but a larger one costs time.
const LARGEST_ZEROED: u64 = 512;

/// Variables declared together, and their comments.
pub struct Group {
    pub variables: Vec<VarId>,
    pub notes: c::Notes,
}

impl<'p> FileWriter<'p> {
    /// Claims the comments of a variable-declaration, and declares the types that it defines.
    pub(super) fn variable_groups(&mut self, ids: &[VarId], span: Span) -> Vec<Group> {
        let program = self.program;
        let starts: Vec<_> = ids
            .iter()
            .map(|&id| program[id].definition.span.start)
            .collect();
        let group = |(range, notes): (Range<usize>, _)| Group {
            variables: ids[range].into(),
            notes,
        };
        let mut groups: Vec<Group> = self
            .comment_groups(&starts)
            .into_iter()
            .map(group)
            .collect();
        groups = groups
            .into_iter()
            .flat_map(|it| self.split_by_form(it))
            .collect();
        if let (Some(&first), Some(last)) = (ids.first(), groups.last_mut()) {
            self.c_type_of(&program[first].definition.name, program[first].ty);
            if let VariableKind::Initialized(table) = &program[first].kind {
                self.claim_table_comments(table);
            }
            self.comments.finish(&mut last.notes, span);
            if let VariableKind::Absolute(_) = program[first].kind {
                last.notes.leading.push(remark(self.sources.text(span)));
            }
        }
        groups
    }

    /// Only variables of one C type can share a declaration.
    fn split_by_form(&self, group: Group) -> Vec<Group> {
        let is_alike =
            |&a: &VarId, &b: &VarId| self.is_image_variable(a) == self.is_image_variable(b);
        let mut notes = group.notes;
        let part = |variables: &[VarId]| Group {
            variables: variables.into(),
            notes: std::mem::take(&mut notes),
        };
        group.variables.chunk_by(is_alike).map(part).collect()
    }

    pub(super) fn declare_globals(&mut self, ids: &[VarId], span: Span) {
        for group in self.variable_groups(ids, span) {
            self.define_group(group);
        }
    }

    /// Defines variables at file scope.
    pub(super) fn define_group(&mut self, group: Group) {
        let declarators = self.declarators(&group.variables);
        let first = self.output.items.len();
        if group
            .variables
            .iter()
            .any(|&id| matches!(self.program[id].kind, VariableKind::External(_)))
        {
            self.output
                .declare(declaration(c::Storage::Extern, declarators));
        } else if !declarators.is_empty() {
            self.define_variables(declarators);
        }
        comments::attach_from(&mut self.output.items, first, group.notes, c::Item::Empty);
    }

    /// Declares variables inside the current routine's function.
    pub(super) fn declare_locals(&mut self, group: Group, locals: &mut Locals) {
        let block = &mut locals.declarations;
        let mut declarators = self.declarators(&group.variables);
        let Some(&sample) = group.variables.first().filter(|_| !declarators.is_empty()) else {
            return block.extend(comments::alone(c::Stmt::Empty, group.notes));
        };
        let ty = self.program[sample].ty;
        let is_static = self.is_static_local(sample)
            || self.is_better_static(self.routine, self.program.size_of(ty));
        let existing = group
            .variables
            .iter()
            .filter(|&&id| self.facts.has_storage(id));
        for (declarator, &id) in declarators.iter_mut().zip(existing).filter(|_| !is_static) {
            declarator.initializer = self.needs_zero(id).then(|| self.zero_of(id));
        }
        if self.program.is_structured(ty) {
            locals
                .aggregates
                .extend(declarators.iter().map(|it| it.name.clone()));
        }
        let storage = if is_static {
            c::Storage::Static
        } else {
            c::Storage::Plain
        };
        block.push(noted(
            c::Stmt::Declaration(declaration(storage, declarators)),
            group.notes,
            None,
        ));
    }

    /// Large variables stay off the stack, unless several activations need their own.
    pub fn is_better_static(&self, routine: RoutineId, size: u64) -> bool {
        size > LARGEST_ZEROED && !self.facts.effects.is_recursive(routine)
    }

    pub fn needs_zero(&self, id: VarId) -> bool {
        let ty = self.program[id].ty;
        self.facts.must_start_zeroed(ty)
            || self.facts.assignment.may_be_read_unassigned(id)
                && self.program.size_of(ty) <= LARGEST_ZEROED
                && !self.facts.is_tracked(id)
                && !self.program.holds_files(ty)
    }

    fn is_image_variable(&self, id: VarId) -> bool {
        (self.program).is_image(self.program[id].ty, self.program.variable_layout(id))
    }

    fn zero_of(&self, id: VarId) -> c::Expr {
        let ty = self.program[id].ty;
        match self.is_image_variable(id) && !self.program.is_ordinal(ty) {
            true => zeroes(),
            false => self.zero(ty),
        }
    }

    pub fn zero(&self, ty: TypeId) -> c::Expr {
        match self.program.kind(self.program.host(ty)) {
            TypeKind::Boolean => boolean(false),
            TypeKind::Integer(_) | TypeKind::Char | TypeKind::Enum(_) | TypeKind::Real(_) => int(0),
            TypeKind::Set { .. } if self.shape_of(ty).is_word() => int(0),
            TypeKind::Pointer(_) => null(),
            TypeKind::Routine(_) if !self.has_closures() => null(),
            _ => zeroes(),
        }
    }

    pub(super) fn declarators(&mut self, ids: &[VarId]) -> Vec<c::Declarator> {
        let mut declarators = Vec::new();
        for &id in ids {
            if self.facts.has_storage(id) {
                let variable = &self.program[id];
                let initializer = match &variable.kind {
                    VariableKind::Initialized(value) => {
                        Some(self.initializer(value, variable.ty, self.program.variable_layout(id)))
                    }
                    _ => None,
                };
                let ty = self.variable_type(id);
                declarators.push(declarator(
                    &self.name_of(Entity::Variable(id)),
                    ty,
                    initializer,
                ));
            }
        }
        declarators
    }

    /// Whether it is a typed constant that only its own routine's function needs.
    pub fn is_static_local(&self, id: VarId) -> bool {
        let (variable, uses) = (&self.program[id], self.facts.usage.variable(id));
        matches!(variable.kind, VariableKind::Initialized(_))
            && variable
                .definition
                .owner
                .is_some_and(|owner| !self.facts.usage.is_module_body(owner))
            && !uses.is_nonlocal
            && !uses.escapes
    }

    /// The type of the C variable, which may hold the address of the Pascal one.
    pub fn variable_type(&mut self, id: VarId) -> c::Type {
        let variable = &self.program[id];
        match self.variable_mode(id) {
            Mode::Address { is_const } => self.reference_type(variable.ty, is_const),
            Mode::Value if self.is_image_variable(id) => {
                self.component_type(variable.ty, Layout::Turbo)
            }
            Mode::Value => self.c_type_of(&variable.definition.name, variable.ty),
        }
    }

    pub fn variable_mode(&self, id: VarId) -> Mode {
        let Variable { ty, kind, .. } = &self.program[id];
        match kind {
            _ if self.facts.is_result_twin(id) => Mode::Address { is_const: false },
            VariableKind::Parameter(passing) if !self.facts.is_copied_on_entry(id) => {
                self.mode(*passing, *ty)
            }
            VariableKind::Result if self.facts.is_returned_by_address(*ty) => {
                Mode::Address { is_const: false }
            }
            _ if matches!(self.program.kind(*ty), TypeKind::Conformant { .. }) => {
                Mode::Address { is_const: false }
            }
            _ => Mode::Value,
        }
    }
}
