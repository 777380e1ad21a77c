//! Turbo Pascal's variables seen as bytes: casts, `absolute`, and the components that keep the
//! form that they have in its files.

use super::{OperandWriter, Place};
use crate::c;
use crate::c::build::{call, int, library_call, zeroes};
use crate::program::{Layout, Precision, TypeId, TypeKind, VarId};
use crate::runtime::Runtime;
use crate::steps::{Alignment, Value};

impl<'p> OperandWriter<'_, 'p> {
    pub(super) fn view(&mut self, alias: Option<VarId>, whole: &Value) -> Place<'p> {
        if let Some(id) = alias {
            self.file.types.hint = self.program[id].definition.name.to_string();
        }
        let (original, ty) = (self.place(whole.first()), whole.ty);
        if self.program.canonical(original.ty) == self.program.canonical(ty) {
            return original;
        }
        let is_const = original.is_const;
        let address = self.address(original);
        Place {
            is_const: is_const && !self.program.may_alias(ty),
            ..self.viewed(address, ty)
        }
    }

    /// The bytes at `address`, as a variable of type `ty`.
    pub(super) fn viewed(&mut self, address: c::Expr, ty: TypeId) -> Place<'p> {
        if self.program.may_alias(ty) {
            let address = address.cast(self.file.address_type(ty, false));
            return self.at_address(address, ty);
        }
        let viewed = call(
            Runtime::AsMacro,
            [c::Expr::Type(Box::new(self.file.prefix_type(ty))), address],
        );
        Place {
            alignment: Alignment::Punned,
            ..Place::new(viewed, ty)
        }
    }

    pub fn load_image(&mut self, image: Place<'p>) -> c::Expr {
        match self.program.kind(image.ty) {
            TypeKind::Real(Precision::Extended) => call(Runtime::LoadExtended, [image.expr]),
            TypeKind::Real(Precision::Comp) => call(Runtime::LoadComp, [image.expr]),
            TypeKind::Real(_) => call(Runtime::LoadReal48, [image.expr]),
            _ => {
                let (ty, zero) = (self.file.c_type(image.ty), self.file.zero(image.ty));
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

    pub fn store_image(&mut self, image: Place<'p>, value: c::Expr) {
        let store = match self.program.kind(image.ty) {
            TypeKind::Real(Precision::Extended) => {
                call(Runtime::StoreExtended, [image.expr, value])
            }
            TypeKind::Real(Precision::Comp) => call(Runtime::StoreComp, [image.expr, value]),
            TypeKind::Real(_) => call(Runtime::StoreReal48, [image.expr, value]),
            _ => {
                let ty = self.file.c_type(image.ty);
                let set = self.keep("members", ty, value);
                let (start, size) = self.stored_bytes(set, image.ty);
                library_call("memcpy", [image.expr, start, size])
            }
        };
        self.emit(store);
    }

    /// The address and the number of the bytes of a set that Turbo Pascal keeps.
    pub fn stored_bytes(&self, set: c::Expr, ty: TypeId) -> (c::Expr, c::Expr) {
        let skipped =
            (self.program.base_interval(ty).low - self.file.shape_of(ty).members().low) / 8;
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
