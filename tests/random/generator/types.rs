//! The types of a program, each with a procedure that fills a variable and one that sums it.

use std::fmt;

use super::Generator;
use super::integer::{MAXINT, Range};

#[derive(Clone, Copy, PartialEq)]
pub struct TypeId(usize);

pub const INTEGER: TypeId = TypeId(0);
pub const BOOLEAN: TypeId = TypeId(1);
pub const CHAR: TypeId = TypeId(2);

/// The longest string type, which in Turbo holds any string value.
pub const STRING: TypeId = TypeId(3);

#[derive(Clone)]
pub enum Type {
    Integer(Range),
    Boolean,
    Char,
    String(i64),
    Set(Range),
    Array(Range, TypeId),
    Record(Vec<TypeId>),
    /// `case tag: Boolean of false: (off: ..); true: (on: ..)`
    Variant([TypeId; 2]),
    Pointer(TypeId),
}

impl fmt::Display for TypeId {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "y{}", self.0)
    }
}

impl TypeId {
    pub fn field(self, index: usize) -> String {
        format!("{self}f{index}")
    }
}

/// The tag value and the field of each variant.
pub const VARIANTS: [(&str, &str); 2] = [("false", "vacant"), ("true", "taken")];

const MACHINE_RANGES: [(i64, i64); 5] = [
    (0, 255),
    (-128, 127),
    (0, 65535),
    (-32768, 32767),
    (0, MAXINT),
];
const BYTE_SETS: [(i64, i64); 7] = [
    (0, 7),
    (0, 31),
    (1, 32),
    (0, 63),
    (60, 70),
    (9, 200),
    (0, 255),
];
const WIDE_SETS: [(i64, i64); 4] = [(-5, 5), (-64, 63), (250, 300), (-300, 700)];

impl Generator<'_> {
    pub fn invent_types(&mut self, byte_sets_only: bool) {
        let longest = if self.turbo { 255 } else { 4 };
        self.types = vec![
            Type::Integer(Range::INTEGER),
            Type::Boolean,
            Type::Char,
            Type::String(longest),
        ];
        if self.turbo {
            self.types.push(Type::String(self.dice.between(1, 12)));
        }
        for _ in 0..2 {
            let machine = self.dice.pick(&MACHINE_RANGES).into();
            self.types.push(Type::Integer(machine));
            let base = if byte_sets_only || self.dice.percent(30) {
                self.dice.pick(&BYTE_SETS)
            } else {
                self.dice.pick(&WIDE_SETS)
            };
            self.types.push(Type::Set(base.into()));
        }
        let small = self.short_range(40);
        self.types.push(Type::Integer(small));
        for _ in 0..5 {
            let newest = TypeId(self.types.len() - 1);
            let structure = match self.dice.below(7) {
                0 | 1 => Type::Array(self.short_range(3), self.any_type()),
                2 | 3 => Type::Record(vec![INTEGER, self.any_type(), self.any_type()]),
                4 => Type::Variant([self.any_type(), self.any_type()]),
                _ => Type::Pointer(newest),
            };
            self.types.push(structure);
        }
    }

    fn short_range(&mut self, most: i64) -> Range {
        let low = self.dice.pick(&[0, 1, 1, -2, 7, -100, 254]);
        (low, low + self.dice.between(1, most)).into()
    }

    pub fn any_type(&mut self) -> TypeId {
        TypeId(self.dice.below(self.types.len()))
    }

    pub fn type_ids(&self) -> impl Iterator<Item = TypeId> + use<> {
        (0..self.types.len()).map(TypeId)
    }

    pub fn kind(&self, id: TypeId) -> Type {
        self.types[id.0].clone()
    }

    pub fn type_definition(&self, id: TypeId) -> String {
        let denoter = match self.kind(id) {
            Type::Integer(Range::INTEGER) if self.turbo => "LongInt".into(),
            Type::Integer(Range::INTEGER) => "integer".into(),
            Type::Integer(range) => range.to_string(),
            Type::Boolean => "Boolean".into(),
            Type::Char => "char".into(),
            Type::String(length) if self.turbo => format!("string[{length}]"),
            Type::String(length) => format!("packed array [1..{length}] of char"),
            Type::Set(base) => format!("set of {base}"),
            Type::Array(index, of) => format!("array [{index}] of {of}"),
            Type::Record(fields) => {
                let declare = |(n, of)| format!("{}: {of}; ", id.field(n));
                let fields: String = fields.iter().enumerate().map(declare).collect();
                format!("record {fields}end")
            }
            Type::Variant(of) => {
                let [vacant, taken] = of;
                format!(
                    "record case tag: Boolean of false: (vacant: {vacant}); true: (taken: {taken}) end"
                )
            }
            Type::Pointer(to) => format!("^{to}"),
        };
        format!("  {id} = {denoter};\n")
    }

    /// A statement that gives `variable` a constant value.
    pub fn fill(&mut self, variable: &str, of: TypeId) -> String {
        match self.literal(of) {
            Some(value) => format!("{variable} := {value}"),
            None => format!("fill{of}({variable})"),
        }
    }

    /// A statement that adds `variable` to the checksum.
    pub fn sum(&self, variable: &str, of: TypeId) -> String {
        match self.kind(of) {
            Type::Integer(_) => format!("mix({variable})"),
            Type::Boolean | Type::Char => format!("mix(ord({variable}))"),
            _ => format!("sum{of}({variable})"),
        }
    }

    pub fn fill_procedure(&mut self, id: TypeId) -> Option<String> {
        let body = match self.kind(id) {
            Type::Array(index, of) => for_each(index, &self.fill("x[i]", of)),
            Type::Record(fields) => each_field(id, &fields, |field, of| self.fill(field, of)),
            Type::Variant([_, of]) => format!("x.tag := true; {}", self.fill("x.taken", of)),
            Type::Pointer(to) => format!("new(x); {}", self.fill("x^", to)),
            _ => return None,
        };
        Some(procedure("fill", id, &body))
    }

    pub fn sum_procedure(&self, id: TypeId) -> Option<String> {
        let body = match self.kind(id) {
            Type::String(_) if self.turbo => "for i := 1 to Length(x) do mix(ord(x[i]))".into(),
            Type::String(length) => for_each((1, length).into(), "mix(ord(x[i]))"),
            Type::Set(base) => for_each(base, "if i in x then mix(i)"),
            Type::Array(index, of) => for_each(index, &self.sum("x[i]", of)),
            Type::Record(fields) => each_field(id, &fields, |field, of| self.sum(field, of)),
            Type::Variant([vacant, taken]) => format!(
                "if x.tag then {} else {}",
                self.sum("x.taken", taken),
                self.sum("x.vacant", vacant)
            ),
            Type::Pointer(to) => self.sum("x^", to),
            _ => return None,
        };
        Some(procedure("sum", id, &body))
    }
}

fn for_each(range: Range, statement: &str) -> String {
    format!("for i := {} to {} do {statement}", range.low, range.high)
}

fn each_field(
    record: TypeId,
    fields: &[TypeId],
    mut statement: impl FnMut(&str, TypeId) -> String,
) -> String {
    let visit = |(n, &of)| statement(&format!("x.{}", record.field(n)), of) + "; ";
    fields.iter().enumerate().map(visit).collect()
}

fn procedure(verb: &str, of: TypeId, body: &str) -> String {
    format!("procedure {verb}{of}(var x: {of}); var i: {INTEGER}; begin {body} end;\n")
}
