//! The C types of the variables that have Turbo Pascal's bytes, where no type of C's has them.

use super::debugging::SetStorage;
use super::{Entity, FileWriter, integer_type};
use crate::c::build::{field, int, structure};
use crate::c::{self, Name};
use crate::program::{IntegerType, Kin, Layout, Precision, TypeId};

impl FileWriter<'_> {
    /// The type of a variable or a component that has the given layout.
    pub fn component_type(&mut self, ty: TypeId, layout: Layout) -> c::Type {
        if !self.program.is_image(ty, layout) && !self.is_file_image(ty, layout) {
            return self.c_type(ty);
        }
        match self.program.kin(ty) {
            Kin::Boolean(size) => integer_type(IntegerType::unsigned(8 * size as u8)),
            Kin::Real(Precision::Extended) => c::Type::Builtin("p2c_extended_bytes"),
            Kin::Real(Precision::Comp) => c::Type::Builtin("p2c_comp_bytes"),
            Kin::Real(_) => c::Type::Builtin("p2c_real48_bytes"),
            _ => {
                let bytes = self.program.turbo_size(ty);
                let first = self.program.base_interval(ty).low.max(0) / 8 * 8;
                let plain = self.bytes_type(bytes);
                self.described_set(
                    ty,
                    SetStorage {
                        is_image: true,
                        first,
                        bytes,
                    },
                    plain,
                )
            }
        }
    }

    /// Whether it is a file among bytes that only keep its place.
    pub fn is_file_image(&self, ty: TypeId, layout: Layout) -> bool {
        layout == Layout::Turbo && self.program.is_file_type(ty)
    }

    fn bytes_type(&mut self, size: u64) -> c::Type {
        let tag = self.fixed_name(Entity::Bytes(size), || format!("p2c_bytes{size}"));
        if self.output.is_first_use(Entity::Bytes(size)) {
            let bytes = c::Type::BYTE.array(int(size.into()));
            let members = vec![field(&Name::word("bytes"), bytes)];
            self.in_prelude(&tag, |this| this.output.declare(structure(&tag, members)));
        }
        c::Type::Struct(tag)
    }
}
