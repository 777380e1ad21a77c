//! Frames and displays (6.2.3). A routine's frame holds the variables that its inner routines use,
//! and its display holds the addresses of the frames that they need.

use super::Entity;
use super::FileWriter;
use super::variables::Group;
use crate::c::build::{declaration, declarator, field, structure};
use crate::c::{self, Name};
use crate::lower::comments::{self, noted};
use crate::program::{RoutineId, VarId, Variable, VariableKind};

impl<'p> FileWriter<'p> {
    /// Writes the types of a routine's frame and display, if it has them.
    pub(super) fn define_frame_types(&mut self, routine: RoutineId, groups: Vec<Group>) {
        let mut members = Vec::new();
        for (member, ty) in self.arriving_members(routine) {
            members.push(field(&member, ty));
        }
        let result = self.program[routine]
            .result
            .filter(|&id| self.is_kept_result(id));
        let result = result.map(|id| Group {
            variables: vec![id],
            notes: c::Notes::default(),
        });
        for Group { variables, notes } in self.copies_in_frame(routine).chain(result).chain(groups)
        {
            let declarators = self.declarators(&variables);
            members.push(noted(
                c::Member::Field(declaration(c::Storage::Plain, declarators)),
                notes,
                None,
            ));
        }
        if self.facts.usage.routine(routine).is_jumped_to() {
            members.push(field(
                &self.local_name(routine, "labels"),
                c::Type::Builtin("p2c_jump_target"),
            ));
            members.extend(
                self.facts
                    .reports_in_full()
                    .then(|| field(&self.local_name(routine, "depth"), c::Type::SIZE)),
            );
        }
        if !members.is_empty() {
            let tag = self.routine_part(routine, "frame");
            self.output.declare(structure(&tag, members));
        }
        let frames = self.facts.nesting.display(routine);
        if frames.contains(&routine) {
            let links = frames
                .iter()
                .map(|&it| field(&self.function_name(it), self.frame_type(it).pointer()))
                .collect();
            let tag = self.routine_part(routine, "display");
            self.output.declare(structure(&tag, links));
        }
    }

    fn is_kept_result(&self, id: VarId) -> bool {
        self.facts.nesting.is_in_frame(id)
            && !self.facts.is_returned_by_address(self.program[id].ty)
    }

    fn copies_in_frame(&self, routine: RoutineId) -> impl Iterator<Item = Group> + use<> {
        let is_kept_copy =
            |&&id: &&VarId| self.facts.nesting.is_in_frame(id) && self.facts.is_copied_on_entry(id);
        let copies: Vec<_> = self.program[routine]
            .parameters
            .iter()
            .filter(is_kept_copy)
            .copied()
            .collect();
        copies.into_iter().map(|id| Group {
            variables: vec![id],
            notes: c::Notes::default(),
        })
    }

    /// The members of a frame that start as the C parameters of the same names.
    pub fn arriving_members(&mut self, routine: RoutineId) -> Vec<(Name, c::Type)> {
        let mut members = Vec::new();
        if let Some(display) = self
            .display_parameter(routine)
            .filter(|_| self.facts.usage.routine(routine).is_jumped_to())
        {
            members.push((self.local_name(routine, "up"), display));
        }
        for &id in self
            .survey
            .variables_of(routine)
            .iter()
            .filter(|&&id| self.facts.nesting.is_in_frame(id))
        {
            let Variable { ty, kind, .. } = &self.program[id];
            let arrives = match kind {
                VariableKind::Parameter(_) => !self.facts.is_copied_on_entry(id),
                VariableKind::Result => self.facts.is_returned_by_address(*ty),
                kind => matches!(kind, VariableKind::Bound),
            };
            if arrives {
                members.push((self.name_of(Entity::Variable(id)), self.variable_type(id)));
            }
            if self.program.is_open_string(*ty) {
                members.push((self.capacity_name(routine, id), c::Type::INT));
            }
        }
        members
    }

    pub fn display_name(&mut self, owner: RoutineId) -> Name {
        let current = self.routine;
        if owner == current {
            return self.local_name(current, "display");
        }
        let spelling = format!("{}_display", self.program[owner].definition.name);
        self.name_in(current, Entity::Display(current, owner), spelling)
    }

    /// The routine whose display `routine` takes, if it needs one.
    pub fn display_taken_by(&self, routine: RoutineId) -> Option<RoutineId> {
        let nesting = &self.facts.nesting;
        let parent = self.program[routine].definition.owner;
        nesting.display_owner(
            self.program,
            parent.filter(|_| !nesting.needs(routine).is_empty())?,
        )
    }

    pub fn display_parameter(&mut self, routine: RoutineId) -> Option<c::Type> {
        Some(self.display_type(self.display_taken_by(routine)?).pointer())
    }

    pub fn frame_type(&mut self, routine: RoutineId) -> c::Type {
        c::Type::Struct(self.routine_part(routine, "frame"))
    }

    pub fn display_type(&mut self, routine: RoutineId) -> c::Type {
        c::Type::Struct(self.routine_part(routine, "display")).constant()
    }

    /// A module has no frame, so the place to which its gotos return is a global.
    pub(super) fn declare_jump_target(&mut self, body: RoutineId) {
        if self.facts.usage.routine(body).is_jumped_to() {
            let target = declarator(
                &self.routine_part(body, "labels"),
                c::Type::Builtin("p2c_jump_target"),
                None,
            );
            let notes = c::Notes {
                leading: vec![comments::remark("Where gotos out of routines land.")],
                blank_before: true,
                ..c::Notes::default()
            };
            self.output.items.push(noted(
                c::Item::Declaration(declaration(c::Storage::Static, vec![target])),
                notes,
                None,
            ));
        }
    }
}
