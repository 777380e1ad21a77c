//! The classes of types that the rules ask for.

use super::Types;
use crate::dialect::Feature;
use crate::program::{TypeId, TypeKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    Boolean,
    Char,
    Integer,
    Real,
    Number,
    Ordinal,
    /// What `Inc` and `Dec` change.
    Steppable,
    Pointer,
    TypedPointer,
    Set,
    Record,
    Object,
    PackedArray,
    UnpackedArray,
    File,
    Text,
    UntypedFile,
    /// One of Turbo's strings.
    String,
    /// Anything that Turbo turns into a string.
    Characters,
    /// A constant or an array that holds a name or the like.
    CharArray,
    /// What can be read from a text file.
    Readable,
    /// What can be written to a text file.
    Writable,
}

impl Need {
    pub fn words(self) -> &'static str {
        match self {
            Need::Boolean => "`Boolean`",
            Need::Char => "a character",
            Need::Integer => "an integer",
            Need::Real => "a real number",
            Need::Number => "a number",
            Need::Ordinal => "a value of an ordinal type",
            Need::Steppable => "a variable of an ordinal or pointer type",
            Need::Pointer => "a pointer",
            Need::TypedPointer => "a pointer to some type",
            Need::Set => "a set",
            Need::Record => "a record",
            Need::Object => "an object with virtual methods",
            Need::PackedArray => "a packed array",
            Need::UnpackedArray => "an array that is not packed",
            Need::File => "a file",
            Need::Text => "a file of type `text`",
            Need::UntypedFile => "an untyped file",
            Need::String | Need::Characters => "a string",
            Need::CharArray => "an array of characters",
            Need::Readable => "a variable that can be read from text",
            Need::Writable => "a value that can be written as text",
        }
    }
}

impl Types<'_> {
    pub fn satisfies(&self, ty: TypeId, need: Need) -> bool {
        match need {
            Need::Boolean => self.is_boolean(ty),
            Need::Char => self.is_char(ty),
            Need::Integer => self.is_integer(ty),
            Need::Real => self.is_real(ty),
            Need::Number => self.is_number(ty),
            Need::Ordinal => self.is_ordinal(ty),
            Need::Steppable => self.is_ordinal(ty) || self.is_pointer(ty),
            Need::Pointer => self.is_pointer(ty),
            Need::TypedPointer => self.domain(ty).is_some(),
            Need::Set => self.is_set(ty),
            Need::Record => self.record(ty).is_some(),
            Need::Object => self
                .object(ty)
                .is_some_and(|object| object.has_method_table),
            Need::PackedArray | Need::UnpackedArray if self.source.has(Feature::IgnoredPacking) => {
                self.array_parts(ty).is_some()
            }
            Need::PackedArray => matches!(self.array_parts(ty), Some((_, _, true))),
            Need::UnpackedArray => matches!(self.array_parts(ty), Some((_, _, false))),
            Need::File => self.is_file(ty),
            Need::Text => match *self.kind(ty) {
                TypeKind::File {
                    component: Some(component),
                } => {
                    matches!(self.kind(component), TypeKind::Char)
                        && self.source.has(Feature::TextOnFileOfChar)
                }
                ref kind => matches!(kind, TypeKind::Text),
            },
            Need::UntypedFile => matches!(self.kind(ty), TypeKind::File { component: None }),
            Need::String => self.is_string(ty),
            Need::Characters => self.is_textual(ty) || self.is_pchar(ty),
            Need::CharArray => match *self.kind(ty) {
                TypeKind::Array { element, .. } | TypeKind::Conformant { element, .. } => {
                    self.is_char(element)
                }
                ref kind => matches!(kind, TypeKind::CharString(_)),
            },
            Need::Readable => {
                self.is_number(ty)
                    || self.is_char(ty)
                    || self.has_short_strings() && self.is_textual(ty)
            }
            Need::Writable => {
                self.is_ordinal(ty) || self.is_real(ty) || self.satisfies(ty, Need::Characters)
            }
        }
    }
}
