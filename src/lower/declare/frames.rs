//! Frames and displays (6.2.3). A routine's frame holds the variables that its inner routines use,
//! and its display holds the addresses of the frames that they need.

use super::variables::Group;
use crate::c::build::{declaration, declarator, field, local, name, structure, zeroes};
use crate::c::{self, Name};
use crate::lower::Lowerer;
use crate::lower::comments::{self, noted};
use crate::lower::names::Entity;
use crate::program::{RoutineId, VarId, Variable, VariableKind};

/// A larger frame is not zeroed as a whole.
const LARGEST_ZEROED_FRAME: u64 = 256;

impl<'p> Lowerer<'p> {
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
                    .checking
                    .is_full()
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
    fn arriving_members(&mut self, routine: RoutineId) -> Vec<(Name, c::Type)> {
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

    /// Declares and fills the current routine's frame, if it has one.
    pub(super) fn open_frame(&mut self) {
        let (routine, facts) = (self.body.routine, self.facts);
        let kept = || {
            self.survey
                .variables_of(routine)
                .iter()
                .copied()
                .filter(|&id| facts.nesting.is_in_frame(id))
        };
        let is_jumped_to = facts.usage.routine(routine).is_jumped_to();
        if kept().next().is_none() && !is_jumped_to {
            return;
        }
        let own = || kept().filter(|&id| self.variable_mode(id) == super::Mode::Value);
        let size = own()
            .map(|id| self.program.size_of(self.program[id].ty))
            .sum();
        let must_zero = own().any(|id| self.must_start_zeroed(self.program[id].ty));
        let unassigned: Vec<_> = own().filter(|&id| self.is_read_as_zero(id)).collect();
        let (frame, ty) = (self.local_name(routine, "frame"), self.frame_type(routine));
        let arrivals = self
            .arriving_members(routine)
            .into_iter()
            .map(|(member, _)| member);
        let is_static = self.is_better_static(routine, size);
        if !is_static && (must_zero || size <= LARGEST_ZEROED_FRAME) {
            let values: Vec<_> = arrivals
                .map(|member| (vec![member.clone()], name(&member)))
                .collect();
            return self.push(local(
                &frame,
                ty,
                Some(if values.is_empty() {
                    zeroes()
                } else {
                    c::Expr::Braces(values)
                }),
            ));
        }
        let storage = if is_static {
            c::Storage::Static
        } else {
            c::Storage::Plain
        };
        self.push(c::Stmt::Declaration(declaration(
            storage,
            vec![declarator(&frame, ty, None)],
        )));
        arrivals.for_each(|member| self.emit(name(&frame).member(&member).assign(name(&member))));
        for id in unassigned {
            let (member, zero) = (
                self.name_of(Entity::Variable(id)),
                self.zero(self.program[id].ty),
            );
            self.emit(name(&frame).member(&member).assign(zero));
        }
    }

    fn is_read_as_zero(&self, id: VarId) -> bool {
        matches!(
            self.program[id].kind,
            VariableKind::Declared | VariableKind::Result
        ) && self.needs_zero(id)
            && self.zero(self.program[id].ty) != zeroes()
    }

    /// The declarations of the displays that the current function passes.
    pub(super) fn display_declarations(&mut self) -> c::Block {
        let displays = std::mem::take(&mut self.body.displays);
        let (nesting, current) = (&self.facts.nesting, self.body.routine);
        let declare = |owner: RoutineId| {
            let is_own = owner == current;
            let frames = nesting
                .display(owner)
                .iter()
                .filter(|it| is_own || nesting.needs(current).contains(it));
            let links = frames.map(|&it| {
                (
                    Vec::from_iter((!is_own).then(|| self.function_name(it))),
                    self.frame(it).address(),
                )
            });
            let value = c::Expr::Braces(links.collect());
            local(
                &self.display_name(owner),
                self.display_type(owner),
                Some(value),
            )
            .into()
        };
        displays.into_iter().map(declare).collect()
    }

    fn display_name(&mut self, owner: RoutineId) -> Name {
        let current = self.body.routine;
        if owner == current {
            return self.local_name(current, "display");
        }
        let spelling = format!("{}_display", self.program[owner].definition.name);
        self.name_in(current, Entity::Display(current, owner), spelling)
    }

    /// The frame of the current routine or of one that encloses it.
    pub(in crate::lower) fn frame(&mut self, owner: RoutineId) -> c::Expr {
        let current = self.body.routine;
        if owner != current {
            let up = name(&self.local_name(current, "up"));
            return up.pointee().member(&self.function_name(owner)).pointee();
        }
        let frame = name(&self.local_name(current, "frame"));
        if self.body.is_restartable {
            frame.pointee()
        } else {
            frame
        }
    }

    /// The display that the current routine passes to `callee`, if that takes one.
    pub(in crate::lower) fn display_argument(&mut self, callee: RoutineId) -> Option<c::Expr> {
        let (owner, current) = (self.display_taken_by(callee)?, self.body.routine);
        if self.display_taken_by(current) == Some(owner) {
            return Some(name(&self.local_name(current, "up")));
        }
        self.body.displays.insert(owner);
        Some(name(&self.display_name(owner)).address())
    }

    /// The routine whose display `routine` takes, if it needs one.
    fn display_taken_by(&self, routine: RoutineId) -> Option<RoutineId> {
        let nesting = &self.facts.nesting;
        let parent = self.program[routine].definition.owner;
        nesting.display_owner(
            self.program,
            parent.filter(|_| !nesting.needs(routine).is_empty())?,
        )
    }

    pub(super) fn display_parameter(&mut self, routine: RoutineId) -> Option<c::Type> {
        Some(self.display_type(self.display_taken_by(routine)?).pointer())
    }

    pub(super) fn frame_type(&mut self, routine: RoutineId) -> c::Type {
        c::Type::Struct(self.routine_part(routine, "frame"))
    }

    fn display_type(&mut self, routine: RoutineId) -> c::Type {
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

    /// The address of the `p2c_jump_target` of the current routine or of one that encloses it.
    pub(in crate::lower) fn jump_target(&mut self, owner: RoutineId) -> c::Expr {
        if self.facts.usage.is_module_body(owner) {
            name(&self.routine_part(owner, "labels")).address()
        } else {
            self.frame(owner)
                .member(&self.local_name(owner, "labels"))
                .address()
        }
    }
}
