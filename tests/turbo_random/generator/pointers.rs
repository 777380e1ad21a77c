//! The heap, addresses, and the routes by which a pointer gets another type.

use super::Generator;
use super::memory::Target;
use super::place::Place;
use super::printing::truth_item;
use super::types::{Kind, LONGINT, TypeId};
use super::ways::Way;

impl Generator {
    /// `New` or `GetMem`; the latter can have its size as a number.
    pub fn allocate(&mut self, with_literal: bool) -> Option<()> {
        let ty = if with_literal {
            self.seen_place()?.0.ty
        } else {
            self.any_place()?.ty
        };
        let pointer = self.pointer_variable(ty);
        let (text, room) = (&pointer.text, self.types[ty].size);
        let size = if with_literal {
            room.to_string()
        } else {
            format!("SizeOf({})", self.types[ty].name)
        };
        let [allocation, release] = if with_literal || self.dice.percent(40) {
            ["GetMem", "FreeMem"].map(|name| format!("{name}({text}, {size})"))
        } else {
            ["New", "Dispose"].map(|name| format!("{name}({text})"))
        };
        self.source.statement(allocation);
        let address = self.memory.allocate(room);
        self.memory
            .set_target(pointer.address, Target { address, room });
        let variable = self.dereference(&pointer)?;
        self.initialize(&variable);
        self.print(&variable);
        if self.dice.percent(25) {
            self.source.statement(release);
            self.memory.free(address);
        }
        Some(())
    }

    /// Gives most of the pointers in a variable something to point to.
    pub fn allocate_within(&mut self, place: &Place) -> Option<()> {
        for part in self.parts(place) {
            self.allocate_within(&part);
        }
        let Kind::Pointer(ty) = self.types[place.ty].kind else {
            return None;
        };
        self.dice.percent(70).then_some(())?;
        self.source.statement(format!("New({})", place.text));
        let room = self.types[ty].size;
        let address = self.memory.allocate(room);
        self.memory
            .set_target(place.address, Target { address, room });
        self.initialize(&self.dereference(place)?);
        Some(())
    }

    pub fn compare_pointers(&mut self) -> Option<()> {
        let one = self.place_where(|this, place| this.dereference(place).is_some())?;
        let other = self
            .place_where(|this, place| place.ty == one.ty && this.dereference(place).is_some())?;
        let are_equal = self.dereference(&one)?.address == self.dereference(&other)?.address;
        self.write_line(vec![truth_item(
            format!("{} = {}", one.text, other.text),
            are_equal,
        )]);
        Some(())
    }

    /// Makes a pointer, often one in a record, point to a variable of its own type.
    pub fn point_at_variable(&mut self) -> Option<()> {
        let pointer =
            self.place_where(|this, place| matches!(this.types[place.ty].kind, Kind::Pointer(_)))?;
        let Kind::Pointer(ty) = self.types[pointer.ty].kind else {
            return None;
        };
        let variable = self.place_where(|this, place| this.types.accepts(ty, place.ty))?;
        self.point(
            &pointer,
            &format!("@{}", variable.text),
            self.target_of(&variable),
        );
        self.is_current(&pointer).then_some(())?;
        self.print(&self.dereference(&pointer)?)
    }

    pub fn convert_pointer(&mut self, way: Way) -> Option<()> {
        let (variable, twin) = self.seen_place()?;
        let target = self.target_of(&variable);
        let (own, other) = (
            self.pointer_variable(variable.ty),
            self.pointer_variable(twin),
        );
        let cast = self.types[other.ty].name.clone();
        let address = format!("@{}", variable.text);
        if way != Way::AddressOperator {
            self.point(&own, &address, target);
        }
        let converted = match way {
            Way::AddressOperator => address,
            Way::PointerCast if self.dice.percent(50) => {
                let view =
                    self.dereference(&own.part(format!("{cast}({})", own.text), other.ty, 0))?;
                return self.interleave(&variable, &view);
            }
            Way::PointerCast => format!("{cast}({})", own.text),
            Way::PlainPointer => {
                let plain = self.source.variable("p", "Pointer");
                self.source.statement(format!("{plain} := {}", own.text));
                plain
            }
            Way::PointerInLongInt => {
                let number = self.global(LONGINT);
                self.point(&number, &format!("LongInt({})", own.text), target);
                format!("{}({})", self.dice.pick(&[&cast, "Pointer"]), number.text)
            }
            _ => {
                let ty = self.variant_type([own.ty, other.ty], way);
                let record = self.global(ty);
                let mut fields = self.parts(&record);
                let (read, written) = (fields.pop()?, fields.pop()?);
                self.point(&written, &own.text, target);
                read.text
            }
        };
        self.point(&other, &converted, target);
        self.interleave(&variable, &self.dereference(&other)?)
    }

    /// Points into a variable with `Ptr(Seg(x), Ofs(x) + n)`.
    pub fn offset_pointer(&mut self) -> Option<()> {
        let (variable, twin) = self.seen_place()?;
        let ty = match self.parts(&variable.part(String::new(), twin, 0))[..] {
            [] => twin,
            ref parts => self.dice.pick(parts).ty,
        };
        let room = self.types[ty].size;
        let offset = self.dice.below(self.size_of(&variable) - room + 1);
        let pointer = self.pointer_variable(ty);
        let text = format!("Ptr(Seg({0}), Ofs({0}) + {offset})", variable.text);
        self.point(
            &pointer,
            &text,
            Target {
                address: variable.address.plus(offset),
                room,
            },
        );
        self.interleave(&variable, &self.dereference(&pointer)?)
    }

    fn pointer_variable(&mut self, target: TypeId) -> Place {
        let ty = self.pointer_to(target);
        self.global_of(ty)
    }

    fn target_of(&self, variable: &Place) -> Target {
        Target {
            address: variable.address,
            room: self.size_of(variable),
        }
    }

    fn point(&mut self, pointer: &Place, expression: &str, target: Target) {
        self.source
            .statement(format!("{} := {expression}", pointer.text));
        self.memory.set_target(pointer.address, target);
    }
}
