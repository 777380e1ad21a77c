//! Turbo Pascal's variables seen as bytes: casts, `absolute`, and the components that keep the
//! form that they have in its files.

use super::{OperandWriter, Place};
use crate::c::build::{call, int, library_call, zeroes};
use crate::c::{self, Name};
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
            ..self.viewed(address, ty, whole.site.layout)
        }
    }

    /// The bytes at `address`, as a variable of type `ty`.
    pub(super) fn viewed(&mut self, address: c::Expr, ty: TypeId, layout: Layout) -> Place<'p> {
        // The elements of an open array are viewed one by one.
        if self.program.may_alias(ty) || self.program.is_conformant(ty) {
            let address = address.cast(self.file.address_type(ty, false));
            return self.at_address(address, ty);
        }
        let c_type = match self.program.is_image(ty, layout) {
            true => self.file.component_type(ty, layout),
            false => self.file.prefix_type(ty),
        };
        let address = match address {
            c::Expr::Cast(_, address) if matches!(*address, c::Expr::Call(..)) => *address,
            address => address,
        };
        let viewed = call(Runtime::AsMacro, [c::Expr::Type(Box::new(c_type)), address]);
        Place {
            alignment: Alignment::Punned,
            ..Place::new(viewed, ty)
        }
    }

    /// The component of type `ty` that the member or the element `stored` holds.
    pub(super) fn component(&mut self, stored: c::Expr, ty: TypeId, layout: Layout) -> c::Expr {
        if !self.file.is_file_image(ty, layout) {
            return stored;
        }
        let file = call(Runtime::FileAmong, [stored.member(&Name::word("bytes"))]);
        file.cast(self.file.address_type(ty, false)).pointee()
    }

    pub fn load_image(&mut self, image: Place<'p>) -> c::Expr {
        match self.program.is_ordinal(image.ty) {
            true => image.expr.binary(c::BinaryOp::NotEqual, int(0)),
            false => self.load_bytes(image.ty, self.address(image)),
        }
    }

    pub fn store_image(&mut self, image: Place<'p>, value: c::Expr) {
        self.store_bytes(image.ty, self.address(image), value);
    }

    /// The real or the set that Turbo Pascal's bytes at this address stand for.
    pub fn load_bytes(&mut self, ty: TypeId, bytes: c::Expr) -> c::Expr {
        match self.program.kind(ty) {
            TypeKind::Real(Precision::Extended) => call(Runtime::LoadExtended, [bytes]),
            TypeKind::Real(Precision::Comp) => call(Runtime::LoadComp, [bytes]),
            TypeKind::Real(_) => call(Runtime::LoadReal48, [bytes]),
            _ => {
                let (c_type, zero) = (self.file.c_type(ty), self.file.zero(ty));
                let empty = if zero == zeroes() {
                    c::Expr::Compound(Box::new(c_type.clone()), Box::new(zero))
                } else {
                    zero
                };
                let set = self.keep("members", c_type, empty);
                let (start, size) = self.stored_bytes(set.clone(), ty);
                self.emit(library_call("memcpy", [start, bytes, size]));
                set
            }
        }
    }

    pub fn store_bytes(&mut self, ty: TypeId, bytes: c::Expr, value: c::Expr) {
        let store = match self.program.kind(ty) {
            TypeKind::Real(Precision::Extended) => call(Runtime::StoreExtended, [bytes, value]),
            TypeKind::Real(Precision::Comp) => call(Runtime::StoreComp, [bytes, value]),
            TypeKind::Real(_) => call(Runtime::StoreReal48, [bytes, value]),
            _ => {
                let c_type = self.file.c_type(ty);
                let set = self.keep("members", c_type, value);
                let (start, size) = self.stored_bytes(set, ty);
                library_call("memcpy", [bytes, start, size])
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
        (start, int(self.program.turbo_size(ty).into()))
    }
}
