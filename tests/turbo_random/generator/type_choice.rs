//! Declares random types.

use super::Generator;
use super::types::{BYTE, Field, Kind, PREDEFINED, TypeId};
use super::ways::Way;

/// The fields of a record or an object under construction.
#[derive(Default)]
pub struct FieldList {
    pub fields: Vec<Field>,
    pub size: usize,
    pub text: String,
}

impl Generator {
    pub fn declare_type(&mut self, text: &str, size: usize, kind: Kind) -> TypeId {
        let id = self.types.add(size, kind);
        self.source.types.push(format!("T{id} = {text};"));
        id
    }

    pub fn pointer_to(&mut self, target: TypeId) -> TypeId {
        let kind = Kind::Pointer(target);
        match self.types.matching(|ty| ty.kind == kind).first() {
            Some(&id) => id,
            None => self.declare_type(&format!("^{}", self.types[target].name), 4, kind),
        }
    }

    /// A type of at most `limit` bytes, and no object.
    pub fn component_type(&mut self, limit: usize) -> TypeId {
        let mut known = self
            .types
            .matching(|ty| ty.size <= limit && !matches!(ty.kind, Kind::Object(_)));
        match self.dice.below(12) {
            0 if limit >= 2 => {
                let capacity = 1 + self.dice.below(limit.min(9) - 1);
                return self.string_type(capacity);
            }
            1 => {
                let size = 1 + self.dice.below(limit.min(5));
                return self.set_type(size);
            }
            2 if limit >= 4 => {
                let target = self.dice.below(self.types.next_id());
                return self.pointer_to(target);
            }
            3 if self.dice.percent(50) => return self.enumeration_type(),
            4..8 => known.retain(|id| PREDEFINED.contains(id)),
            8..10 if known.iter().any(|id| !PREDEFINED.contains(id)) => {
                known.retain(|id| !PREDEFINED.contains(id))
            }
            _ => {}
        }
        self.dice.pick(&known)
    }

    pub fn structured_type(&mut self) -> TypeId {
        if self.dice.percent(30) {
            let (element, count) = (self.component_type(12), 2 + self.dice.below(3));
            return self.array_of(element, count);
        }
        let mut list = FieldList::default();
        for _ in 0..2 + self.dice.below(3) {
            let ty = self.component_type(16);
            self.add_field(&mut list, ty);
        }
        if self.dice.percent(25) {
            let record = self.types.next_id() + 1;
            let next = self.declare_type(&format!("^T{record}"), 4, Kind::Pointer(record));
            self.add_field(&mut list, next);
        }
        self.record_of(list)
    }

    /// Another type of exactly `size` bytes.
    pub fn twin_type(&mut self, size: usize) -> TypeId {
        let mut fitting = self.types.matching(|ty| size.is_multiple_of(ty.size));
        fitting.retain(|&id| self.types.object(id).is_none());
        let element = self.dice.pick(&fitting);
        match self.dice.below(10) {
            0..3 => self.array_of(BYTE, size),
            3..6 if self.types[element].size == size => element,
            3..6 => self.array_of(element, size / self.types[element].size),
            6 if size <= 16 => self.set_type(size),
            _ => {
                let mut list = FieldList::default();
                while list.size < size {
                    let ty = self.component_type(size - list.size);
                    self.add_field(&mut list, ty);
                }
                self.record_of(list)
            }
        }
    }

    /// A record with a variant for each of two types.
    pub fn variant_type(&mut self, alternatives: [TypeId; 2], way: Way) -> TypeId {
        let mut list = FieldList::default();
        if self.dice.percent(50) {
            let ty = self.component_type(6);
            self.add_field(&mut list, ty);
        }
        list.text += "case ";
        if way == Way::TaggedVariant {
            self.add_field(&mut list, BYTE);
            list.text = list.text.trim_end_matches("; ").to_owned();
        } else {
            list.text += "Byte";
        }
        list.text += " of ";
        let (start, mut end) = (list.size, 0);
        for (label, ty) in alternatives.into_iter().enumerate() {
            list.size = start;
            list.text += &format!("{label}: (");
            if way != Way::PointerVariant && self.dice.percent(25) {
                let before = self.component_type(3);
                self.add_field(&mut list, before);
            }
            self.add_field(&mut list, ty);
            list.text += "); ";
            end = end.max(list.size);
        }
        self.record_of(FieldList { size: end, ..list })
    }

    pub fn add_field(&mut self, list: &mut FieldList, ty: TypeId) {
        let name = self.source.fresh_name("f");
        list.text += &format!("{name}: {}; ", self.types[ty].name);
        list.fields.push(Field {
            name,
            offset: list.size,
            ty,
        });
        list.size += self.types[ty].size;
    }

    fn record_of(&mut self, list: FieldList) -> TypeId {
        self.declare_type(
            &format!("record {}end", list.text),
            list.size,
            Kind::Record(list.fields),
        )
    }

    fn array_of(&mut self, element: TypeId, count: usize) -> TypeId {
        let low = self.dice.pick(&[0, 0, 1, 1, -2, 7]);
        let high = low + count as i64 - 1;
        let text = format!("array[{low}..{high}] of {}", self.types[element].name);
        self.declare_type(
            &text,
            count * self.types[element].size,
            Kind::Array {
                low,
                count,
                element,
            },
        )
    }

    fn string_type(&mut self, capacity: usize) -> TypeId {
        self.declare_type(
            &format!("string[{capacity}]"),
            capacity + 1,
            Kind::String { capacity },
        )
    }

    /// A set has the bytes from that of its first member to that of its last.
    fn set_type(&mut self, size: usize) -> TypeId {
        let first_byte = self.dice.pick(&[0, 0, 1, 8]);
        let low = 8 * first_byte + self.dice.below(4);
        let high = 8 * (first_byte + size) - 1 - self.dice.below(4);
        self.declare_type(
            &format!("set of {low}..{high}"),
            size,
            Kind::Set { low, high },
        )
    }

    fn enumeration_type(&mut self) -> TypeId {
        let (id, count) = (self.types.next_id(), self.dice.between(2, 5));
        let names: Vec<_> = (0..count).map(|value| format!("e{id}_{value}")).collect();
        self.declare_type(
            &format!("({})", names.join(", ")),
            1,
            Kind::Enumeration { count },
        )
    }
}
