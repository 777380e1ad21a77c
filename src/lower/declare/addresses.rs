//! The C types of pointers (6.4.4), and of the addresses by which variables are passed.

use rustc_hash::FxHashSet;

use super::Entity;
use super::FileWriter;
use crate::c;
use crate::program::{Layout, TypeId, TypeKind};

impl<'p> FileWriter<'p> {
    /// The type of the address of a variable: for an array, that of its first element.
    pub fn address_type(&mut self, ty: TypeId, is_const: bool) -> c::Type {
        let target = match self.program.kind(ty) {
            TypeKind::Untyped => c::Type::VOID,
            TypeKind::String { .. } => self.string_byte(),
            TypeKind::CharString(_) => c::Type::BYTE,
            TypeKind::Array { .. } | TypeKind::Conformant { .. } => {
                let (element, layout) = (
                    self.program.stored_element(ty),
                    self.program.inner_layout(ty),
                );
                match self.program.is_image(element, layout) || self.is_file_image(element, layout)
                {
                    true => self.component_type(element, layout),
                    false => self.target_type(element),
                }
            }
            _ => self.target_type(ty),
        };
        target
            .constant_if(is_const && self.can_be_const(ty))
            .pointer()
    }

    /// The same, for a variable with this layout.
    pub fn address_type_in(&mut self, ty: TypeId, layout: Layout, is_const: bool) -> c::Type {
        match self.program.is_image(ty, layout) {
            true => (self.component_type(ty, layout).constant_if(is_const)).pointer(),
            false => self.address_type(ty, is_const),
        }
    }

    /// The type of a pointer to a `ty`, and of a parameter that travels by address.
    pub fn reference_type(&mut self, ty: TypeId, is_const: bool) -> c::Type {
        self.address_type_in(ty, self.program.addressed_layout(ty), is_const)
    }

    /// C99 does not convert a pointer to arrays into a pointer to constant arrays.
    pub fn can_be_const(&self, ty: TypeId) -> bool {
        match self.program.kind(ty) {
            TypeKind::Array { .. } | TypeKind::Conformant { .. } => {
                !self.program.is_sequence(self.program.stored_element(ty))
            }
            _ => !self.program.is_file_type(ty),
        }
    }

    /// Whether pointers to `domain` are `void *`, as for `type p = ^p`.
    pub fn is_circular(&mut self, domain: TypeId) -> bool {
        let (program, domain) = (self.program, self.program.canonical(domain));
        if let Some(&known) = self.types.is_circular.get(&domain) {
            return known;
        }
        // Follows the types whose definitions C needs first. A pointer to a record needs none.
        let needed_by_address = |ty: TypeId| {
            let target = self.program.stored_element(ty);
            program.as_record(target).is_none().then_some(target)
        };
        let (mut seen, mut pending) = (
            FxHashSet::default(),
            Vec::from_iter(needed_by_address(domain)),
        );
        let mut is_circular = false;
        while let Some(ty) = pending.pop().map(|ty| program.canonical(ty)) {
            match program.kind(ty) {
                _ if !seen.insert(ty) => {}
                TypeKind::Pointer(Some(other)) if program.canonical(*other) == domain => {
                    is_circular = true
                }
                TypeKind::Pointer(other) => pending.extend(other.and_then(needed_by_address)),
                TypeKind::Routine(signature) => {
                    pending.extend(
                        signature
                            .parameters
                            .iter()
                            .map(|it| it.ty)
                            .chain(signature.result),
                    );
                }
                _ => pending.extend(program.direct_components(ty)),
            }
        }
        self.types.is_circular.insert(domain, is_circular);
        is_circular
    }

    /// A type as the target of a pointer, for which a record need not be defined yet.
    fn target_type(&mut self, ty: TypeId) -> c::Type {
        let record = self.program.canonical(ty);
        let is_ready = |ty: TypeId| {
            let is_library = self.program[ty]
                .definition
                .as_ref()
                .is_some_and(|it| self.is_from_library(it));
            (is_library || self.types.declared.contains(&Entity::Type(ty)))
                && !self.types.unfinished.contains(&ty)
        };
        if self.program.as_record(ty).is_none() || is_ready(ty) || self.is_blank_record(record) {
            self.c_type(ty)
        } else if is_ready(record) {
            self.c_type(record)
        } else {
            c::Type::Struct(self.name_of(Entity::Type(record)))
        }
    }
}
