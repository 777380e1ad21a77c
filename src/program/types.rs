//! Pascal's types (6.4).

use super::{ConstId, Definition, Expr, FieldId, Passing, Program, RoutineId, TypeId, VarId};
use crate::dialect::Rules;
use crate::span::Span;

#[derive(Debug)]
pub struct Type {
    pub kind: TypeKind,
    /// The type-definition that names it.
    pub definition: Option<Definition>,
    /// The type-denoter.
    pub span: Span,
}

#[derive(Debug)]
pub enum TypeKind {
    /// `type A = B`: the same type under a second name.
    Alias(TypeId),
    Integer(IntegerType),
    Real(Precision),
    Boolean,
    Char,
    Enum(Vec<ConstId>),
    /// The bounds are constant expressions, kept so that their names survive.
    Subrange {
        host: TypeId,
        low: Box<Expr>,
        high: Box<Expr>,
    },
    /// One dimension; `array [a, b] of T` is an array of arrays.
    Array {
        index: TypeId,
        element: TypeId,
        packed: bool,
        layout: Layout,
    },
    /// The type of a string constant in the standard's family (6.1.7), of this length.
    CharString(u32),
    /// One dimension of a conformant array (6.6.3.7). An open array has no `low` and starts at 0.
    /// Parameters of one section share the type, and so the bounds.
    Conformant {
        index: TypeId,
        low: Option<VarId>,
        high: VarId,
        element: TypeId,
        packed: bool,
    },
    /// Turbo's `string[capacity]`. String constants and expressions have a capacity of 255.
    /// `written` is the constant between the brackets.
    String {
        capacity: u8,
        written: Option<Box<Expr>>,
    },
    Record(Record),
    /// `base` is `None` for `[]`, and a host type such as `integer` for other expressions.
    Set {
        base: Option<TypeId>,
        packed: bool,
    },
    Text,
    /// `component` is `None` for Turbo's untyped file.
    File {
        component: Option<TypeId>,
    },
    /// The domain is `None` for Turbo's `Pointer`, for `nil` and for `@x`.
    Pointer(Option<TypeId>),
    /// A procedural parameter (6.6.3.4) or a Turbo procedural type.
    Routine(Signature),
    /// An untyped parameter, or `p^` for an untyped pointer.
    Untyped,
    /// Stands in after an error; never reaches lowering.
    Invalid,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct IntegerType {
    pub bits: u8,
    pub signed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Precision {
    Single,
    /// `real`: a `double`, which Turbo prints in its own way and stores in six bytes.
    Real,
    Double,
    Extended,
    Comp,
}

/// How the scalars in an array, a record or a variable lie in memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layout {
    /// In C's own types, with its alignment.
    #[default]
    Natural,
    /// In Turbo Pascal's bytes, with no padding.
    Turbo,
}

impl Layout {
    pub fn turbo_if(is_turbo: bool) -> Layout {
        if is_turbo {
            Layout::Turbo
        } else {
            Layout::Natural
        }
    }
}

#[derive(Debug)]
pub struct Record {
    /// An object's own fields, without those that it inherits.
    pub fields: FieldList,
    pub packed: bool,
    pub layout: Layout,
    pub object: Option<Object>,
}

#[derive(Debug)]
pub struct Object {
    pub parent: Option<TypeId>,
    /// The methods that it declares or overrides, in order.
    pub methods: Vec<RoutineId>,
    /// It or an ancestor declares a virtual method, a constructor or a destructor.
    pub has_method_table: bool,
}

#[derive(Debug, Default)]
pub struct FieldList {
    pub fixed: Vec<FieldId>,
    pub variants: Option<VariantPart>,
}

#[derive(Debug)]
pub struct VariantPart {
    /// Not repeated in `fixed`.
    pub tag: Option<FieldId>,
    pub tag_type: TypeId,
    pub variants: Vec<Variant>,
    /// From `case` to `of`.
    pub span: Span,
}

#[derive(Debug)]
pub struct Variant {
    /// Empty for `otherwise`.
    pub labels: Vec<Member>,
    pub fields: FieldList,
    /// From the first label to the `)`.
    pub span: Span,
}

/// A value or a range of values: in a set-constructor, or as a case label.
#[derive(Clone, Debug)]
pub struct Member {
    pub low: Expr,
    pub high: Option<Expr>,
}

#[derive(Debug)]
pub struct Field {
    pub name: Box<str>,
    /// From the name to the end of its record-section.
    pub span: Span,
    pub ty: TypeId,
    /// The record or object that declares it.
    pub record: TypeId,
    /// Which variant holds it at each level, from the outside in; empty in the fixed part.
    pub variant_path: Vec<u32>,
    pub is_tag: bool,
}

#[derive(Debug)]
pub struct Signature {
    pub parameters: Vec<Formal>,
    pub result: Option<TypeId>,
}

#[derive(Clone, Debug)]
pub struct Formal {
    pub name: Box<str>,
    pub passing: Passing,
    pub ty: TypeId,
}

impl Program {
    /// Those of the module in which the routine is written.
    pub fn rules_of(&self, routine: RoutineId) -> &Rules {
        &self[self[routine].module].rules
    }

    /// The type that `ty` denotes, past any aliases.
    pub fn canonical(&self, mut ty: TypeId) -> TypeId {
        while let TypeKind::Alias(target) = self[ty].kind {
            ty = target;
        }
        ty
    }

    /// Never [`TypeKind::Alias`].
    pub fn kind(&self, ty: TypeId) -> &TypeKind {
        &self[self.canonical(ty)].kind
    }

    /// Whether it is the type of a `var` parameter that takes a string of any capacity.
    pub fn is_open_string(&self, ty: TypeId) -> bool {
        self.open_string == Some(self.canonical(ty))
    }

    /// The host type of a subrange; otherwise the canonical type.
    pub fn host(&self, ty: TypeId) -> TypeId {
        match self.kind(ty) {
            TypeKind::Subrange { host, .. } => self.host(*host),
            _ => self.canonical(ty),
        }
    }

    /// The smallest and largest values of an ordinal type. `integer` includes `-maxint - 1`.
    pub fn bounds(&self, ty: TypeId) -> Option<(i128, i128)> {
        match self.kind(ty) {
            TypeKind::Integer(integer) => Some(integer.bounds()),
            TypeKind::Boolean => Some((0, 1)),
            TypeKind::Char => Some((0, 255)),
            TypeKind::Enum(members) => Some((0, members.len() as i128 - 1)),
            TypeKind::Subrange { low, high, .. } => Some((low.ordinal()?, high.ordinal()?)),
            _ => None,
        }
    }
}

impl Member {
    /// Its first and last values, if both are constants.
    pub fn bounds(&self) -> Option<(i128, i128)> {
        Some((
            self.low.ordinal()?,
            self.high.as_ref().unwrap_or(&self.low).ordinal()?,
        ))
    }
}

impl IntegerType {
    pub const INT32: IntegerType = IntegerType::signed(32);
    pub const INT64: IntegerType = IntegerType::signed(64);

    pub const fn signed(bits: u8) -> IntegerType {
        IntegerType { bits, signed: true }
    }

    pub const fn unsigned(bits: u8) -> IntegerType {
        IntegerType {
            bits,
            signed: false,
        }
    }

    pub fn bounds(self) -> (i128, i128) {
        if self.signed {
            (-(1 << (self.bits - 1)), (1 << (self.bits - 1)) - 1)
        } else {
            (0, (1 << self.bits) - 1)
        }
    }

    /// The narrowest type that holds `low..=high`; it stores subranges in every dialect.
    /// Of two that fit, it takes the unsigned one below 32 bits and the signed one above.
    pub fn holding(low: i128, high: i128) -> IntegerType {
        [
            (8, false),
            (8, true),
            (16, false),
            (16, true),
            (32, true),
            (32, false),
            (64, true),
        ]
        .into_iter()
        .map(|(bits, signed)| IntegerType { bits, signed })
        .find(|candidate| candidate.bounds().0 <= low && high <= candidate.bounds().1)
        .unwrap_or(IntegerType {
            bits: 64,
            signed: false,
        })
    }
}
