//! Adds types to the table, within the limits on their size and depth.

use super::Contents;
use crate::check::environment::Environment;
use crate::check::expr::ordinal_literal;
use crate::diagnostics::semantic as problem;
use crate::program::{TypeId, TypeKind};
use crate::span::Span;
use rustc_hash::FxHashSet;

const LARGEST_TYPE: u64 = i32::MAX as u64;

/// How many types may lie one inside another, by name or not. An ancestor counts as a component.
const DEEPEST_TYPE: u32 = 1000;

impl Environment<'_> {
    pub fn add_type(&mut self, kind: TypeKind, span: Span) -> TypeId {
        let ty = self.program.add_type(TypeKind::Invalid, span);
        self.type_table.contents.push(Contents::default());
        self.complete_type(ty, kind);
        ty
    }

    /// Gives a type its final structure.
    pub fn complete_type(&mut self, ty: TypeId, kind: TypeKind) {
        self.program[ty].kind = kind;
        let extent = self.program.measure(ty);
        if extent.size > LARGEST_TYPE && !matches!(self.types().kind(ty), TypeKind::Set { .. }) {
            self.reports
                .error(self.program[ty].span, problem::TypeTooLarge(LARGEST_TYPE));
            self.program[ty].kind = TypeKind::Invalid;
            return;
        }
        self.program.extents[ty.0 as usize] = extent;
        self.program.turbo_sizes[ty.0 as usize] = self.program.measure_as_turbo(ty);
        let mut contents = Contents::default();
        match self.types().kind(ty) {
            TypeKind::Text | TypeKind::File { .. } => contents.file = true,
            TypeKind::Pointer(_) | TypeKind::Routine(_) => contents.address = true,
            TypeKind::Record(record) => {
                contents.object = record.object.is_some();
                contents.address = record.object.as_ref().is_some_and(|it| it.has_method_table);
                contents.variants = record.fields.variants.is_some();
            }
            _ => {}
        }
        let step = u32::from(self.program.canonical(ty) == ty);
        for inner in self
            .types()
            .components(ty)
            .into_iter()
            .map(|ty| self.types().contents(ty))
        {
            contents.file |= inner.file;
            contents.address |= inner.address;
            contents.object |= inner.object;
            contents.variants |= inner.variants;
            contents.depth = contents.depth.max(inner.depth + step);
        }
        if contents.depth > DEEPEST_TYPE {
            self.reports
                .error(self.program[ty].span, problem::TypeTooDeep(DEEPEST_TYPE));
            self.program[ty].kind = TypeKind::Invalid;
            return;
        }
        self.type_table.contents[ty.0 as usize] = contents;
    }

    /// C spells a pointer's domain, and an array's element, inside the type, so those nest too.
    pub fn limit_pointer_chains(&mut self, mut pointers: impl Iterator<Item = TypeId>) {
        let inner = |&ty: &TypeId| {
            self.types()
                .domain(ty)
                .or(self.types().array_parts(ty).map(|it| it.1))
        };
        let is_too_long = |&pointer: &TypeId| {
            let mut seen = FxHashSet::default();
            let chain = std::iter::successors(Some(pointer), inner);
            let mut chain = chain.take_while(|&ty| seen.insert(self.program.canonical(ty)));
            chain.nth(DEEPEST_TYPE as usize + 1).is_some()
        };
        if let Some(pointer) = pointers.find(is_too_long) {
            self.reports.error(
                self.program[pointer].span,
                problem::TypeTooDeep(DEEPEST_TYPE),
            );
        }
    }

    pub fn subrange_of(&mut self, host: TypeId, low: i128, high: i128, span: Span) -> TypeId {
        let bound = |value| Box::new(ordinal_literal(value, host, span));
        let (low, high) = (bound(low), bound(high));
        self.add_type(TypeKind::Subrange { host, low, high }, span)
    }

    /// The type of a set expression (6.7.1).
    pub fn set_of(&mut self, member: TypeId, packing: Option<bool>) -> TypeId {
        let host = if self.types().is_integer(member) {
            self.basic.integer
        } else {
            self.program.host(member)
        };
        if let Some(&ty) = self.type_table.set_types.get(&(host, packing)) {
            return ty;
        }
        let (base, packed) = (Some(host), packing == Some(true));
        let ty = self.add_type(TypeKind::Set { base, packed }, Span::default());
        self.type_table.set_types.insert((host, packing), ty);
        if packing.is_none() {
            self.type_table.sets_of_any_packing.insert(ty);
        }
        ty
    }

    pub fn char_string(&mut self, length: u32) -> TypeId {
        if let Some(&ty) = self.type_table.char_strings.get(&length) {
            return ty;
        }
        let ty = self.add_type(TypeKind::CharString(length), Span::default());
        self.type_table.char_strings.insert(length, ty);
        ty
    }
}
