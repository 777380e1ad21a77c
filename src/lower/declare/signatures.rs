//! How parameters and results are passed (6.6.3).
//!
//! The C parameters are: the display, the object, the place for a structured result, and then
//! Pascal's, with the bounds of conformant arrays after each section.

use super::Entity;
use super::FileWriter;
use super::Mentions;
use crate::analysis::walk;
use crate::c::build::{declaration, declarator};
use crate::c::visit::Visitor;
use crate::c::{self, Name, Noted};
use crate::lower::comments::noted;
use crate::program::{Body, ModuleKind, Passing, RoutineId, TypeId, TypeKind, VarId};
use crate::span::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Value,
    /// For a value parameter, the caller makes a copy if the call might change the argument.
    Address {
        is_const: bool,
    },
}

impl<'p> FileWriter<'p> {
    pub fn mode(&self, passing: Passing, ty: TypeId) -> Mode {
        match self.facts.is_passed_by_address(passing, ty) {
            true => Mode::Address {
                is_const: self.is_passed_as_const(passing, ty),
            },
            false => Mode::Value,
        }
    }

    pub fn is_passed_as_const(&self, passing: Passing, ty: TypeId) -> bool {
        passing != Passing::Var && self.can_be_const(ty) && !self.program.holds_files(ty)
    }

    /// The bound-identifiers of a conformant array, from the outer dimension in.
    pub fn bound_variables(&self, ty: TypeId) -> Vec<VarId> {
        match *self.program.kind(ty) {
            TypeKind::Conformant {
                low, high, element, ..
            } => low
                .into_iter()
                .chain([high])
                .chain(self.bound_variables(element))
                .collect(),
            _ => Vec::new(),
        }
    }

    /// The name by which a parameter arrives.
    pub fn incoming_name(&mut self, routine: RoutineId, id: VarId) -> Name {
        if self.facts.is_copied_on_entry(id) {
            self.name_in(
                routine,
                Entity::Companion(id),
                format!("{}_in", self.program[id].definition.name),
            )
        } else {
            self.name_of(Entity::Variable(id))
        }
    }

    pub fn capacity_name(&mut self, routine: RoutineId, string: VarId) -> Name {
        self.name_in(
            routine,
            Entity::Companion(string),
            format!("{}_capacity", self.program[string].definition.name),
        )
    }

    pub(super) fn parameter_type(&mut self, passing: Passing, ty: TypeId) -> c::Type {
        // A struct that a parameter list mentions first would belong to that list alone.
        if self.program.as_record(ty).is_some() {
            self.c_type(ty);
        }
        match self.mode(passing, ty) {
            Mode::Value => self.c_type(ty),
            Mode::Address { is_const }
                if matches!(self.program.kind(ty), TypeKind::Array { .. }) =>
            {
                self.c_type(ty).constant_if(is_const)
            }
            Mode::Address { is_const } => self.reference_type(ty, is_const),
        }
    }

    pub fn result_type(&mut self, result: Option<TypeId>) -> c::Type {
        match result {
            Some(ty) if self.facts.is_returned_by_address(ty) => self.address_type(ty, false),
            Some(ty) => self.c_type(ty),
            None => c::Type::VOID,
        }
    }

    pub(super) fn routine_result(&mut self, id: RoutineId) -> c::Type {
        if self
            .program
            .method(id)
            .is_some_and(|method| method.is_constructor)
        {
            return c::Type::BOOL;
        }
        self.result_type(
            self.program[id]
                .result
                .map(|result| self.program[result].ty),
        )
    }

    /// The C parameters of a routine, each with the Pascal one that it stands for, if any.
    pub(super) fn parameters(&mut self, id: RoutineId) -> Vec<(c::Declarator, Option<VarId>)> {
        let (program, routine) = (self.program, &self.program[id]);
        let mut list = Vec::new();
        if let Some(display) = self.display_parameter(id) {
            list.push((declarator(&self.local_name(id, "up"), display, None), None));
        }
        if self.slot(id).is_some() {
            // Every method in a slot of the table must have the same C type.
            list.push((
                declarator(
                    &self.local_name(id, "object"),
                    c::Type::VOID.pointer(),
                    None,
                ),
                None,
            ));
        }
        let this = self
            .program
            .method(id)
            .filter(|method| method.slot.is_none())
            .map(|method| method.this);
        let result = routine
            .result
            .filter(|&result| self.facts.is_returned_by_address(program[result].ty));
        for hidden in this
            .into_iter()
            .chain(result.map(|it| self.survey.twin_of(it)))
            .collect::<Vec<_>>()
        {
            list.push((
                declarator(
                    &self.name_of(Entity::Variable(hidden)),
                    self.variable_type(hidden),
                    None,
                ),
                None,
            ));
        }
        for section in routine
            .parameters
            .chunk_by(|&a, &b| program[a].ty == program[b].ty)
        {
            let ty = program[section[0]].ty;
            for &parameter in section {
                self.types.hint = program[parameter].definition.name.to_string();
                let c_type = match program.kind(ty) {
                    TypeKind::Routine(signature) if self.is_external(id) && self.has_closures() => {
                        self.code_type(signature, false)
                    }
                    // C knows nothing of images.
                    _ if self.is_external(id)
                        && program.has_image(ty)
                        && walk::passing(&program[parameter]) == Passing::Var =>
                    {
                        self.address_type(ty, false)
                    }
                    _ => self.parameter_type(walk::passing(&program[parameter]), ty),
                };
                list.push((
                    declarator(&self.incoming_name(id, parameter), c_type, None),
                    Some(parameter),
                ));
                if program.is_open_string(ty) {
                    list.push((
                        declarator(&self.capacity_name(id, parameter), c::Type::INT, None),
                        None,
                    ));
                }
            }
            for bound in self.bound_variables(ty) {
                list.push((
                    declarator(
                        &self.name_of(Entity::Variable(bound)),
                        self.variable_type(bound),
                        None,
                    ),
                    None,
                ));
            }
        }
        list
    }

    pub fn is_external(&self, routine: RoutineId) -> bool {
        matches!(self.program[routine].body, Body::External { .. })
    }

    pub(super) fn prototype(&mut self, id: RoutineId) -> c::Declarator {
        let parameters = self
            .parameters(id)
            .into_iter()
            .map(|(it, _)| (Some(it.name), it.ty))
            .collect();
        let ty = c::Type::Function {
            result: Box::new(self.routine_result(id)),
            parameters,
        };
        declarator(&self.function_name(id), ty, None)
    }

    pub fn function_name(&mut self, id: RoutineId) -> Name {
        if self.facts.usage.is_module_body(id) {
            self.routine_part(id, "start")
        } else {
            self.name_of(Entity::Routine(id))
        }
    }

    /// The name of a routine's function, after a prototype if C has not seen it yet.
    pub fn callable_name(&mut self, id: RoutineId) -> Name {
        if id != self.routine || !self.is_in_own_function {
            self.declare_routine(id);
        }
        self.function_name(id)
    }

    pub(super) fn declare_routine(&mut self, id: RoutineId) {
        let routine = &self.program[id];
        let external = match &routine.body {
            Body::External { c_name, .. } => Some(&**c_name),
            Body::Block(_) => None,
        };
        let is_in_a_header = routine.definition.owner.is_none() && external.is_some()
            || self.program[routine.module].kind == ModuleKind::Library;
        if is_in_a_header
            || !self.types.declared.insert(Entity::Routine(id))
            || external.is_some_and(crate::runtime::is_library_function)
        {
            return;
        }
        self.types
            .exported
            .extend(self.output.is_exporting.then_some(id));
        let prototype = self.prototype(id);
        let mut mentions = Mentions::default();
        mentions.ty(&prototype.ty);
        self.rename_hiding_locals(id, &[], &mentions);
        let storage = if external.is_some() {
            c::Storage::Plain
        } else {
            self.linkage()
        };
        self.output.declare(declaration(storage, vec![prototype]));
    }

    /// The parameters of a function's definition, with the comments of its heading.
    pub(super) fn commented_parameters(
        &mut self,
        id: RoutineId,
        heading: Span,
    ) -> Vec<Noted<c::Declarator>> {
        let parameters = self.parameters(id);
        let start = |id: VarId| {
            Some(self.program[id].definition.span)
                .filter(|&it| heading.contains(it))
                .map(|it| it.start)
        };
        let starts: Vec<Option<u32>> = parameters
            .iter()
            .map(|(_, id)| id.and_then(start))
            .collect();
        let mut commented = Vec::new();
        for (position, (parameter, _)) in parameters.into_iter().enumerate() {
            let mut notes = c::Notes::default();
            if let Some(start) = starts[position] {
                notes.leading = self.comments.above(start).leading;
                let next = starts[position + 1..].iter().find_map(|&start| start);
                notes.trailing = self.comments.beside_code(next.unwrap_or(heading.end));
            }
            commented.push(noted(parameter, notes, None));
        }
        commented
    }
}
