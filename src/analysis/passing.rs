//! Which parameters and results travel by address, and which need a copy (6.6.3.2).

use super::Facts;
use crate::program::{Body, Passing, RoutineId, TypeId, TypeKind, VarId, VariableKind};

const LARGEST_RECORD_BY_VALUE: u64 = 128;

impl Facts<'_> {
    pub fn is_passed_by_address(&self, passing: Passing, ty: TypeId) -> bool {
        let program = self.usage.program;
        match program.kind(ty) {
            _ if passing == Passing::Var => true,
            TypeKind::Record(record) => {
                program.size_of(ty) > LARGEST_RECORD_BY_VALUE
                    || self.tracks_record_copies()
                    || passing == Passing::Const
                        && (record.object.is_some() || program.holds_files(ty))
            }
            TypeKind::Untyped => true,
            _ => program.is_sequence(ty) || program.is_file_type(ty),
        }
    }

    /// Such a function takes the place for its result as an argument, and returns its address.
    pub fn is_returned_by_address(&self, ty: TypeId) -> bool {
        let program = self.usage.program;
        program.is_sequence(ty) || self.tracks_record_copies() && program.as_record(ty).is_some()
    }

    /// Whether a value parameter comes by address, and the routine needs a copy of its own.
    pub fn is_copied_on_entry(&self, id: VarId) -> bool {
        let program = self.usage.program;
        let variable = &program[id];
        let has_block = |owner: RoutineId| matches!(program[owner].body, Body::Block(_));
        let is_short = matches!(
            program.kind(variable.ty),
            TypeKind::String {
                capacity: ..=254,
                ..
            }
        );
        matches!(variable.kind, VariableKind::Parameter(Passing::Value))
            && variable.definition.owner.is_some_and(has_block)
            && self.is_passed_by_address(Passing::Value, variable.ty)
            && (self.usage.variable(id).is_written || is_short)
    }

    /// Records go in and out of routines by address, so that their marks can follow them, unless
    /// routines in C must agree on how they are passed.
    fn tracks_record_copies(&self) -> bool {
        self.checking.is_strict() && !self.survey.has_externals
    }
}
