//! What a function does before the Pascal's own statements (6.2.3.2, 6.10).

use super::StepWriter;
use crate::c;
use crate::c::build::{call, declaration, declarator, local, name, size_of, text, zeroes};
use crate::lower::declare::{Entity, Mode};
use crate::program::{TypeKind, VarId, Variable, VariableKind};
use crate::runtime::Runtime;
use crate::steps::Entry;

/// A larger frame is not zeroed as a whole.
const LARGEST_ZEROED_FRAME: u64 = 256;

impl<'s, 'p> StepWriter<'s, 'p> {
    pub(super) fn entry(&mut self, entry: Entry) {
        match entry {
            Entry::StartProgram(function) => {
                let arguments = self.values.file.main_parameters().map(|it| name(&it));
                self.values.emit(call(function, arguments));
            }
            Entry::StartUnit(id) => {
                let start = self.values.file.callable_name(id);
                self.values.emit(name(&start).call([]));
            }
            Entry::OpenFrame => {
                self.declare_stand_ins();
                self.open_frame();
            }
            Entry::CopyParameter(id) => self.copy_parameter(id),
            Entry::EmptyString(id) => {
                let string = self.values.variable(id).expr;
                self.values.emit(call(Runtime::StrClear, [string]));
            }
            // Its C declaration stands where the Pascal's does.
            Entry::Declare(_) => {}
            Entry::OwnFiles(id) => {
                let place = self.values.variable(id);
                let arguments = [
                    self.values.address(place),
                    size_of(self.values.file.c_type(self.program[id].ty)),
                    text(&self.program[id].definition.name),
                ];
                self.values.emit(call(Runtime::OwnFiles, arguments));
            }
        }
    }

    /// The variables that stand for `Self` and for the parameters that are copied.
    fn declare_stand_ins(&mut self) {
        let (program, id) = (self.program, self.values.file.routine);
        if let Some(method) = self
            .program
            .method(id)
            .filter(|method| method.slot.is_some())
        {
            let (this, ty) = (
                self.values.file.name_of(Entity::Variable(method.this)),
                self.values.file.variable_type(method.this),
            );
            let object = name(&self.values.file.local_name(id, "object"));
            self.values.push(local(&this, ty, Some(object)));
        }
        for &copy in &program[id].parameters {
            let is_local = !self.facts.nesting.is_in_frame(copy) && self.facts.has_storage(copy);
            if !is_local || !self.facts.is_copied_on_entry(copy) {
                continue;
            }
            let (own_name, ty) = (
                self.values.file.name_of(Entity::Variable(copy)),
                self.values.file.variable_type(copy),
            );
            self.values.body.own_names.aggregates.extend(
                program
                    .is_structured(program[copy].ty)
                    .then(|| own_name.clone()),
            );
            let is_static = self
                .values
                .file
                .is_better_static(id, program.size_of(program[copy].ty));
            let storage = if is_static {
                c::Storage::Static
            } else {
                c::Storage::Plain
            };
            self.values.push(c::Stmt::Declaration(declaration(
                storage,
                vec![declarator(&own_name, ty, None)],
            )));
        }
    }

    fn copy_parameter(&mut self, id: VarId) {
        let Variable { ty, definition, .. } = &self.program[id];
        let (target, source) = (
            self.values.variable(id),
            name(&self.values.file.incoming_name(self.values.file.routine, id)),
        );
        let is_on_heap = matches!(self.program.kind(*ty), TypeKind::Conformant { .. });
        if is_on_heap {
            let arguments = [
                source.clone(),
                self.values.byte_size(*ty),
                self.values.file.at_if_checked(definition.span),
            ];
            self.values.emit(
                target
                    .expr
                    .clone()
                    .assign(call(Runtime::OwnCopy, arguments)),
            );
        }
        if !is_on_heap || self.facts.marks_bytes() {
            self.values.copy_into(target, source, false);
        }
    }

    /// Declares and fills the current routine's frame, if it has one.
    pub(super) fn open_frame(&mut self) {
        let (routine, facts) = (self.values.file.routine, self.facts);
        let kept = || {
            self.facts
                .survey
                .variables_of(routine)
                .iter()
                .copied()
                .filter(|&id| facts.nesting.is_in_frame(id))
        };
        let is_jumped_to = facts.usage.routine(routine).is_jumped_to();
        if kept().next().is_none() && !is_jumped_to {
            return;
        }
        let own = || kept().filter(|&id| self.values.file.variable_mode(id) == Mode::Value);
        let size = own()
            .map(|id| self.program.size_of(self.program[id].ty))
            .sum();
        let must_zero = own().any(|id| self.facts.must_start_zeroed(self.program[id].ty));
        let unassigned: Vec<_> = own().filter(|&id| self.is_read_as_zero(id)).collect();
        let (frame, ty) = (
            self.values.file.local_name(routine, "frame"),
            self.values.file.frame_type(routine),
        );
        let arrivals = self
            .values
            .file
            .arriving_members(routine)
            .into_iter()
            .map(|(member, _)| member);
        let is_static = self.values.file.is_better_static(routine, size);
        if !is_static && (must_zero || size <= LARGEST_ZEROED_FRAME) {
            let values: Vec<_> = arrivals
                .map(|member| (vec![member.clone()], name(&member)))
                .collect();
            return self.values.push(local(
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
        self.values.push(c::Stmt::Declaration(declaration(
            storage,
            vec![declarator(&frame, ty, None)],
        )));
        arrivals.for_each(|member| {
            self.values
                .emit(name(&frame).member(&member).assign(name(&member)))
        });
        for id in unassigned {
            let (member, zero) = (
                self.values.file.name_of(Entity::Variable(id)),
                self.values.file.zero(self.program[id].ty),
            );
            self.values.emit(name(&frame).member(&member).assign(zero));
        }
    }

    fn is_read_as_zero(&self, id: VarId) -> bool {
        matches!(
            self.program[id].kind,
            VariableKind::Declared | VariableKind::Result
        ) && self.values.file.needs_zero(id)
            && self.values.file.zero(self.program[id].ty) != zeroes()
    }
}
