//! The items of a write statement that go out in one call (6.9.3).

use std::rc::Rc;

use super::Value;
use crate::program::Precision;

#[derive(Clone)]
pub struct Print {
    pub printer: Printer,
    pub pieces: Vec<Piece>,
}

/// Whose forms the items have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Printer {
    Standard,
    /// Turbo Pascal's, but each real has the digits of its C type.
    Native,
    /// Turbo Pascal's under `{$N-}`, under `{$N+}`, and in version 3.
    Software,
    Coprocessor,
    Version3,
}

#[derive(Clone)]
pub enum Piece {
    /// It has no NUL.
    Text(Rc<[u8]>),
    /// Its operands are the value, and then the width and the places if it has them.
    Item {
        form: Form,
        has_width: bool,
        has_places: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Integer,
    /// With a precision, it has the digits and the negative zero of that type.
    Real(Option<Precision>),
    Boolean,
    Character,
    CString,
    CountedString,
    Characters,
}

/// The value, the width and the places of an item, from the operands that start with its own.
pub fn item_operands<'v>(
    operands: &mut impl Iterator<Item = &'v Value>,
    has_width: bool,
    has_places: bool,
) -> [Option<&'v Value>; 3] {
    [true, has_width, has_places].map(|is_there| is_there.then(|| operands.next()).flatten())
}
