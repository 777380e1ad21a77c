//! When two types go together (6.4.5, 6.4.6, 6.6.3.6, 6.6.3.8).

use super::Types;
use crate::dialect::TypeMatching;
use crate::program::{Expr, Formal, Precision, TypeId, TypeKind};

impl Types<'_> {
    /// 6.4.1: each new-type is distinct. Turbo has several names for some of its own types.
    pub fn same_type(&self, a: TypeId, b: TypeId) -> bool {
        match (self.kind(a), self.kind(b)) {
            (TypeKind::Invalid, _) | (_, TypeKind::Invalid) => true,
            (TypeKind::Integer(a), TypeKind::Integer(b)) => a == b,
            (TypeKind::String { capacity: a, .. }, TypeKind::String { capacity: b, .. }) => a == b,
            (TypeKind::File { component: None }, TypeKind::File { component: None }) => true,
            _ => self.program.canonical(a) == self.program.canonical(b),
        }
    }

    pub fn matches_by_structure(&self) -> bool {
        self.source.rules.type_matching == TypeMatching::ByStructure
    }

    /// Whether a variable of one type can stand for one of the other. Free Pascal goes by the
    /// structure of the types that are not arrays or records.
    pub fn interchangeable(&self, a: TypeId, b: TypeId) -> bool {
        if self.same_type(a, b) {
            return true;
        }
        if !self.matches_by_structure() {
            return false;
        }
        match (self.kind(a), self.kind(b)) {
            (TypeKind::Pointer(Some(a)), TypeKind::Pointer(Some(b)))
            | (TypeKind::File { component: Some(a) }, TypeKind::File { component: Some(b) }) => {
                self.same_type(*a, *b)
            }
            (TypeKind::Set { base: Some(a), .. }, TypeKind::Set { base: Some(b), .. }) => {
                self.interchangeable(*a, *b)
            }
            (TypeKind::Routine(_), TypeKind::Routine(_)) => self.congruent(a, b),
            (
                TypeKind::Real(Precision::Real | Precision::Double),
                TypeKind::Real(Precision::Real | Precision::Double),
            ) => true,
            _ => {
                self.compatible_ordinals(a, b)
                    && self.program.bounds(a) == self.program.bounds(b)
                    && self.program.storage(a) == self.program.storage(b)
            }
        }
    }

    pub fn compatible_ordinals(&self, a: TypeId, b: TypeId) -> bool {
        let same_host = self.is_ordinal(a) && self.program.host(a) == self.program.host(b);
        same_host || self.is_integer(a) && self.is_integer(b)
    }

    pub fn compatible_sets(&self, a: TypeId, b: TypeId) -> bool {
        let (TypeKind::Set { base: x, .. }, TypeKind::Set { base: y, .. }) =
            (self.kind(a), self.kind(b))
        else {
            return false;
        };
        let packings = self.set_packing(a).zip(self.set_packing(b));
        x.zip(*y)
            .is_none_or(|(x, y)| self.compatible_ordinals(x, y))
            && (self.source.rules.type_matching != TypeMatching::Exact
                || packings.is_none_or(|(a, b)| a == b))
    }

    /// Whether a pointer of type `from` may be given to one of type `to`.
    pub fn assignable_pointers(&self, from: TypeId, to: TypeId) -> bool {
        match (self.kind(from), self.kind(to)) {
            (TypeKind::Pointer(Some(a)), TypeKind::Pointer(Some(b))) => {
                self.same_type(from, to)
                    || self.is_invalid(*a)
                    || self.is_invalid(*b)
                    || self.matches_by_structure()
                        && (self.interchangeable(*a, *b) || self.descends_from(*a, *b))
            }
            (TypeKind::Pointer(_), TypeKind::Pointer(_)) => true,
            _ => false,
        }
    }

    /// 6.6.3.6: whether two signatures have congruous parameter lists and the same result.
    pub fn congruent(&self, a: TypeId, b: TypeId) -> bool {
        let (Some(x), Some(y)) = (self.signature(a), self.signature(b)) else {
            return false;
        };
        if self.same_type(a, b) {
            return true;
        }
        let sections = |ty| self.table.sections.get(&self.program.canonical(ty));
        let results_match = match (x.result, y.result) {
            (Some(x), Some(y)) => self.equivalent(x, y),
            (x, y) => x == y,
        };
        let formals_match =
            |(x, y): (&Formal, &Formal)| x.passing == y.passing && self.equivalent(x.ty, y.ty);
        results_match
            && x.parameters.len() == y.parameters.len()
            && (self.source.rules.type_matching != TypeMatching::Exact
                || sections(a) == sections(b))
            && x.parameters.iter().zip(&y.parameters).all(formals_match)
    }

    /// Whether the types of two formal parameters match.
    fn equivalent(&self, a: TypeId, b: TypeId) -> bool {
        match (self.kind(a), self.kind(b)) {
            _ if self
                .opaque_construct(a)
                .or(self.opaque_construct(b))
                .is_some() =>
            {
                true
            }
            (TypeKind::String { .. }, _)
                if self.program.is_open_string(a) != self.program.is_open_string(b) =>
            {
                false
            }
            (TypeKind::Routine(_), TypeKind::Routine(_)) => match self.program[a].definition {
                Some(_) => self.same_type(a, b),
                None => self.congruent(a, b),
            },
            (
                TypeKind::Conformant {
                    index,
                    element,
                    packed,
                    low,
                    ..
                },
                TypeKind::Conformant {
                    index: i,
                    element: e,
                    packed: p,
                    low: l,
                    ..
                },
            ) => {
                self.same_type(*index, *i)
                    && packed == p
                    && low.is_some() == l.is_some()
                    && self.equivalent(*element, *e)
            }
            _ => self.interchangeable(a, b),
        }
    }

    /// 6.6.3.8: whether an array of type `actual` fits a conformant-array-schema.
    pub fn conformable(&self, actual: TypeId, schema: TypeId) -> bool {
        let TypeKind::Conformant {
            index,
            element,
            packed,
            ..
        } = *self.kind(schema)
        else {
            return self.same_type(actual, schema);
        };
        let parts = match self.kind(actual) {
            TypeKind::CharString(_) => Some((self.basic.integer, self.basic.char, true)),
            _ => self.array_parts(actual),
        };
        parts.is_some_and(|(actual_index, actual_element, actual_packed)| {
            (self.is_invalid(index) || self.compatible_ordinals(actual_index, index))
                && actual_packed == packed
                && self.conformable(actual_element, element)
        })
    }

    pub fn is_assignable(&self, value: &Expr, to: TypeId) -> bool {
        let from = value.ty;
        let lengths = self.char_array_length(from).zip(self.char_array_length(to));
        self.compatible_ordinals(from, to)
            || self.is_number(from) && self.is_real(to)
            || self.compatible_sets(from, to)
            || self.assignable_pointers(from, to)
            || lengths.is_some_and(|(from, to)| from == to)
            || self.has_short_strings() && self.is_assignable_text(value, to)
            || self.matches_by_structure() && self.descends_from(from, to)
    }

    fn is_assignable_text(&self, value: &Expr, to: TypeId) -> bool {
        let from = value.ty;
        if self.is_string(to) {
            self.is_textual(from) || self.is_pchar(from)
        } else if self.char_array_length(to).is_some() {
            self.is_string(from) || self.is_textual(from) && value.value.is_some()
        } else {
            self.is_pchar(to)
                && self.is_textual(from)
                && (value.value.is_some() || self.char_array_length(from).is_some())
        }
    }
}
