//! Turbo Pascal's variables seen as bytes: casts, `absolute`, and the components that keep the
//! form that they have in its files.

use super::{Alignment, Place};
use crate::analysis::walk::Access;
use crate::analysis::{Interval, Root};
use crate::c;
use crate::c::build::{call, int, library_call, zeroes};
use crate::lower::Lowerer;
use crate::program::{Expr, Layout, Precision, TypeId, TypeKind};
use crate::runtime::Runtime;

impl<'p> Lowerer<'p> {
    pub(super) fn reinterpreted(
        &mut self,
        variable: &'p Expr,
        ty: TypeId,
        access: Access,
    ) -> Place<'p> {
        let is_heap = self.facts.usage.root(variable) == Root::Heap;
        let original = self.place(variable, if is_heap { access } else { Access::Escape });
        if self.program.canonical(original.ty) == self.program.canonical(ty) {
            return original;
        }
        let is_const = original.is_const;
        let address = self.address(original);
        Place {
            is_overlaid: true,
            is_const: is_const && !self.is_viewed_directly(ty),
            ..self.viewed(address, ty)
        }
    }

    /// The bytes at `address`, as a variable of type `ty`.
    pub(super) fn viewed(&mut self, address: c::Expr, ty: TypeId) -> Place<'p> {
        if self.is_viewed_directly(ty) {
            let address = address.cast(self.address_type(ty, false));
            return self.at_address(address, ty);
        }
        let viewed = call(
            Runtime::AsMacro,
            [c::Expr::Type(Box::new(self.prefix_type(ty))), address],
        );
        Place {
            alignment: Alignment::Punned,
            ..Place::new(viewed, ty)
        }
    }

    /// C lets any storage be seen as bytes. A file is only ever passed on.
    fn is_viewed_directly(&self, ty: TypeId) -> bool {
        let program = self.program;
        let element = self.stored_element(ty);
        let is_byte = program.storage(element).is_some_and(|it| it.bits == 8)
            && self.held_by(element) != Interval::BOOLEAN;
        is_byte
            || program.is_file_type(ty)
            || matches!(
                program.kind(element),
                TypeKind::String { .. } | TypeKind::Untyped
            )
    }

    pub(in crate::lower) fn load_image(&mut self, image: Place<'p>) -> c::Expr {
        match self.program.kind(image.ty) {
            TypeKind::Real(Precision::Extended) => call(Runtime::LoadExtended, [image.expr]),
            TypeKind::Real(Precision::Comp) => call(Runtime::LoadComp, [image.expr]),
            TypeKind::Real(_) => call(Runtime::LoadReal48, [image.expr]),
            _ => {
                let (ty, zero) = (self.c_type(image.ty), self.zero(image.ty));
                let empty = if zero == zeroes() {
                    c::Expr::Compound(Box::new(ty.clone()), Box::new(zero))
                } else {
                    zero
                };
                let set = self.keep("members", ty, empty);
                let (start, size) = self.stored_bytes(set.clone(), image.ty);
                self.emit(library_call("memcpy", [start, image.expr, size]));
                set
            }
        }
    }

    pub(in crate::lower) fn store_image(&mut self, image: Place<'p>, value: c::Expr) {
        let store = match self.program.kind(image.ty) {
            TypeKind::Real(Precision::Extended) => {
                call(Runtime::StoreExtended, [image.expr, value])
            }
            TypeKind::Real(Precision::Comp) => call(Runtime::StoreComp, [image.expr, value]),
            TypeKind::Real(_) => call(Runtime::StoreReal48, [image.expr, value]),
            _ => {
                let ty = self.c_type(image.ty);
                let set = self.keep("members", ty, value);
                let (start, size) = self.stored_bytes(set, image.ty);
                library_call("memcpy", [image.expr, start, size])
            }
        };
        self.emit(store);
    }

    /// The address and the number of the bytes of a set that Turbo Pascal keeps.
    pub(in crate::lower) fn stored_bytes(&self, set: c::Expr, ty: TypeId) -> (c::Expr, c::Expr) {
        let skipped = (self.base_interval(ty).low - self.shape_of(ty).members().low) / 8;
        let start = if skipped == 0 {
            set.address()
        } else {
            set.address().cast(c::Type::BYTE.pointer()).offset(skipped)
        };
        (
            start,
            int(self
                .program
                .component_extent(ty, Layout::Packed)
                .size
                .into()),
        )
    }
}
