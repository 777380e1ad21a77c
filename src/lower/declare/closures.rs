//! Procedural parameters and types (6.6.3.4, 6.6.3.5).

use super::Entity;
use super::FileWriter;
use super::Mentions;
use crate::c::build::{declarator, field, name, structure};
use crate::c::visit::Visitor;
use crate::c::{self, Name, Noted};
use crate::dialect::RoutineValues;
use crate::program::{RoutineId, Signature, TypeId};

impl<'p> FileWriter<'p> {
    /// The type of a procedural parameter or variable: the address of code, with that of a
    /// display in a program that passes routines which need one.
    pub(super) fn routine_type(&mut self, signature: &'p Signature) -> c::Type {
        let hint = self.types.hint.trim_end_matches("_type").to_string();
        let code = self.code_type(signature, self.has_closures());
        if !self.has_closures() {
            return code;
        }
        if let Some((_, known)) = self.types.closures.iter().find(|(other, _)| *other == code) {
            return c::Type::Struct(known.clone());
        }
        let key = Entity::Closure(self.types.closures.len());
        let tag = self.file_scope_name(key, |_| format!("{hint}_closure"));
        self.types.closures.push((code.clone(), tag.clone()));
        let members = vec![
            field(&Name::word("code"), code),
            field(&Name::word("up"), any_display()),
        ];
        self.output.declare(structure(&tag, members));
        c::Type::Struct(tag)
    }

    pub(super) fn code_type(&mut self, signature: &'p Signature, takes_display: bool) -> c::Type {
        let mut types = Vec::from_iter(takes_display.then(any_display));
        let result = self.result_type(signature.result);
        types.extend(
            signature
                .result
                .is_some_and(|ty| self.facts.is_returned_by_address(ty))
                .then(|| result.clone()),
        );
        // Congruous lists must give one C type, whatever names they use for their types.
        for section in signature.parameters.chunk_by(|a, b| a.ty == b.ty) {
            for formal in section {
                self.types.hint = formal.name.to_string();
                types.push(self.parameter_type(formal.passing, self.unaliased(formal.ty)));
                types.extend(
                    self.program
                        .is_open_string(formal.ty)
                        .then_some(c::Type::INT),
                );
            }
            for bound in self.bound_variables(section[0].ty) {
                types.push(self.c_type(self.unaliased(self.program[bound].ty)));
            }
        }
        let result = self.result_type(signature.result.map(|ty| self.unaliased(ty)));
        c::Type::Function {
            result: Box::new(result),
            parameters: types.into_iter().map(|ty| (None, ty)).collect(),
        }
        .pointer()
    }

    fn unaliased(&self, ty: TypeId) -> TypeId {
        if self.has_closures() {
            self.program.canonical(ty)
        } else {
            ty
        }
    }

    pub fn has_closures(&self) -> bool {
        self.facts.nesting.has_closures
            && self.facts.rules.routine_values != RoutineValues::Addresses
    }

    /// A function that calls `id`, and takes its display as closures pass it.
    pub fn closure_code(&mut self, id: RoutineId) -> Name {
        self.declare_routine(id);
        let (target, code) = (self.function_name(id), self.routine_part(id, "code"));
        if !self.output.is_first_use(Entity::OfRoutine(id, "code")) {
            return code;
        }
        let mut parameters: Vec<_> = self
            .parameters(id)
            .into_iter()
            .map(|(parameter, _)| parameter)
            .collect();
        let forwarded =
            name(&target).call(parameters.iter().map(|parameter| name(&parameter.name)));
        let (up, result) = (self.local_name(id, "up"), self.routine_result(id));
        let mut body = c::Block::new();
        match self.display_parameter(id) {
            Some(_) => drop(parameters.remove(0)),
            None => body.push(c::Stmt::Expr(name(&up).discarded()).into()),
        }
        parameters.insert(0, declarator(&up, any_display(), None));
        body.push(
            if result == c::Type::VOID {
                c::Stmt::Expr(forwarded)
            } else {
                c::Stmt::Return(Some(forwarded))
            }
            .into(),
        );
        let parameters = parameters.into_iter().map(Noted::from).collect();
        let function = c::Function {
            storage: c::Storage::Static,
            unused: false,
            name: code.clone(),
            result,
            parameters,
            body,
        };
        let mut mentions = Mentions::default();
        mentions.function(&function);
        self.rename_hiding_locals(id, &[], &mentions);
        self.output.items.push(c::Item::Function(function).into());
        code
    }
}

fn any_display() -> c::Type {
    c::Type::VOID.constant().pointer()
}
