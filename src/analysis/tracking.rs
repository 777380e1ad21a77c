//! What `--checks full` keeps track of. The steps and the declarations must agree on it.

use super::Facts;
use crate::dialect::Sanitizer;
use crate::program::{
    FieldList, Passing, TypeId, TypeKind, VarId, Variable, VariableKind, VariantPart,
};

/// What fills an undefined variable: `P2C_POISON` in the runtime.
pub const POISON: u8 = 0xF5;

impl Facts<'_> {
    /// Whether the variable may be undefined, and then shows it (D.43).
    pub fn is_tracked(&self, id: VarId) -> bool {
        if !self.checking.is_full() || !self.has_storage(id) {
            return false;
        }
        let (Variable { ty, kind, .. }, uses) = (&self.usage.program[id], self.usage.variable(id));
        let is_structured = self.usage.program.is_structured(*ty);
        let is_doubtful = self.assignment.may_be_read_unassigned(id);
        let is_lenient = self.rules.sanitizer == Sanitizer::Lenient;
        match kind {
            _ if self.usage.program.is_file_type(*ty)
                || matches!(self.usage.program.kind(*ty), TypeKind::Routine(_)) =>
            {
                false
            }
            VariableKind::Declared | VariableKind::Result if is_lenient => {
                is_doubtful
                    && !is_structured
                    && !uses.is_referenced
                    && self.usage.activation(id).is_some()
            }
            _ if is_lenient => false,
            VariableKind::Declared | VariableKind::Result => {
                is_structured || is_doubtful || uses.is_referenced
            }
            VariableKind::Parameter(passing) => {
                *passing == Passing::Var
                    || is_structured
                    || uses.is_referenced
                    || uses.controls_loop
            }
            _ => false,
        }
    }

    /// Whether a variable of type `ty` has something in it that can be defined.
    pub fn has_data(&self, ty: TypeId) -> bool {
        match self.usage.program.kind(ty) {
            TypeKind::Array { element, .. } | TypeKind::Conformant { element, .. } => {
                self.has_data(*element)
            }
            TypeKind::Record(record) => self.has_data_in(&record.fields),
            _ => true,
        }
    }

    fn has_data_in(&self, fields: &FieldList) -> bool {
        let always_has = |part: &VariantPart| {
            part.tag.is_some() || part.variants.iter().all(|it| self.has_data_in(&it.fields))
        };
        fields
            .fixed
            .iter()
            .any(|&id| self.has_data(self.usage.program[id].ty))
            || fields.variants.as_ref().is_some_and(always_has)
    }

    /// Whether the runtime marks the defined bytes that look like poison. A copy must then take
    /// their marks along.
    pub fn marks_bytes(&self) -> bool {
        self.checking.is_strict()
    }

    /// Whether each activation joins a chain of calls, and reports spell the values of every type.
    pub fn reports_in_full(&self) -> bool {
        self.checking.is_full()
    }

    /// Whether a pointer is a handle with a generation, so that a stale one is known even after
    /// its memory has been used again (D.4, D.24).
    pub fn uses_handles(&self) -> bool {
        self.checking.is_strict() && !self.survey.shares_pointers_with_c
    }

    /// Turbo Pascal's pointers must stay addresses. Freed blocks are set aside for a while instead,
    /// unless the program would notice.
    pub fn has_quarantine(&self) -> bool {
        self.checking.is_full()
            && self.rules.sanitizer == Sanitizer::Lenient
            && !self.usage.releases_heap
            && !self.survey.measures_heap
    }

    /// Whether each variant part of the record has a hidden member, which says which variant is
    /// active and which `new` has fixed. A record whose bytes a file or C code sees cannot.
    pub fn tracks_variants(&self, record: TypeId) -> bool {
        let record = self.usage.program.canonical(record);
        self.checking.is_strict()
            && !self.survey.has_externals
            && !self.survey.records_in_unions.contains(&record)
    }

    /// Whether the record has such a member.
    pub fn has_variant_state(&self, record: TypeId) -> bool {
        let fields = self.usage.program.as_record(record).map(|it| &it.fields);
        fields.is_some_and(|it| it.variants.is_some()) && self.tracks_variants(record)
    }

    /// Whether some part of a `ty` has one.
    pub fn holds_variant_state(&self, ty: TypeId) -> bool {
        let program = self.usage.program;
        program.contains(ty, &mut |part| self.has_variant_state(part))
    }
}
