//! The types of a program, with Turbo Pascal's sizes and offsets.

use std::ops::{Index, Range};

use super::width::Width;

pub type TypeId = usize;

pub const INTEGERS: Range<TypeId> = 0..5;
pub const BYTE: TypeId = 1;
pub const LONGINT: TypeId = 4;
pub const CHAR: TypeId = 5;
/// The integers, `Char`, `Boolean` and `Real`.
pub const PREDEFINED: Range<TypeId> = 0..8;

#[derive(Clone)]
pub struct Type {
    pub name: String,
    pub size: usize,
    pub kind: Kind,
}

#[derive(Clone, PartialEq)]
pub enum Kind {
    Integer(Width),
    Char,
    Boolean,
    Real,
    Enumeration {
        count: i64,
    },
    String {
        capacity: usize,
    },
    Set {
        low: usize,
        high: usize,
    },
    Array {
        low: i64,
        count: usize,
        element: TypeId,
    },
    /// The fields of variants overlap.
    Record(Vec<Field>),
    Object(Object),
    Pointer(TypeId),
}

#[derive(Clone, PartialEq)]
pub struct Field {
    pub name: String,
    pub offset: usize,
    pub ty: TypeId,
}

#[derive(Clone, PartialEq)]
pub struct Object {
    /// The type itself, then its ancestors.
    pub lineage: Vec<TypeId>,
    /// With those that it inherits.
    pub fields: Vec<Field>,
    /// The offset of the link to the virtual methods, if there are any.
    pub link: Option<usize>,
    /// The integer fields that the method `Step` increments.
    pub counters: Vec<Field>,
}

pub struct Types(Vec<Type>);

impl Types {
    pub fn new() -> Self {
        let predefined = [
            ("ShortInt", 1, Kind::Integer(Width::ShortInt)),
            ("Byte", 1, Kind::Integer(Width::Byte)),
            ("Integer", 2, Kind::Integer(Width::Integer)),
            ("Word", 2, Kind::Integer(Width::Word)),
            ("LongInt", 4, Kind::Integer(Width::LongInt)),
            ("Char", 1, Kind::Char),
            ("Boolean", 1, Kind::Boolean),
            ("Real", 6, Kind::Real),
        ];
        Self(
            predefined
                .map(|(name, size, kind)| Type {
                    name: name.into(),
                    size,
                    kind,
                })
                .into(),
        )
    }

    pub fn next_id(&self) -> TypeId {
        self.0.len()
    }

    pub fn add(&mut self, size: usize, kind: Kind) -> TypeId {
        let id = self.next_id();
        self.0.push(Type {
            name: format!("T{id}"),
            size,
            kind,
        });
        id
    }

    pub fn matching(&self, wanted: impl Fn(&Type) -> bool) -> Vec<TypeId> {
        (0..self.0.len()).filter(|&id| wanted(&self[id])).collect()
    }

    pub fn object(&self, id: TypeId) -> Option<&Object> {
        match &self[id].kind {
            Kind::Object(object) => Some(object),
            _ => None,
        }
    }

    /// Whether a `var` parameter of the type `formal`, or a pointer to it, accepts `actual`.
    pub fn accepts(&self, formal: TypeId, actual: TypeId) -> bool {
        formal == actual
            || self
                .object(actual)
                .is_some_and(|it| it.lineage.contains(&formal))
    }
}

impl Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.0[id]
    }
}
