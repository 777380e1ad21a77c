//! The ways in which a program can see the bytes of a type.
//!
//! p2c gives a type Turbo's bytes only if the program can see them. A way that it overlooks shows
//! only where no other way reveals the same type, so each program has very few.

use crate::dice::Dice;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    VariableCast,
    Absolute,
    Variant,
    TaggedVariant,
    AddressOperator,
    PointerCast,
    PlainPointer,
    PointerInLongInt,
    PointerArithmetic,
    PointerVariant,
    UntypedCast,
    UntypedAbsolute,
    UntypedMove,
    MoveWhole,
    MoveLiteral,
    MoveParts,
    MoveAcrossParts,
    FillWhole,
    FillLiteral,
    FillAcrossParts,
    SizeOf,
    GetMemLiteral,
    TypedFile,
    UntypedFile,
}

const ALL: [Way; 24] = [
    Way::VariableCast,
    Way::Absolute,
    Way::Variant,
    Way::TaggedVariant,
    Way::AddressOperator,
    Way::PointerCast,
    Way::PlainPointer,
    Way::PointerInLongInt,
    Way::PointerArithmetic,
    Way::PointerVariant,
    Way::UntypedCast,
    Way::UntypedAbsolute,
    Way::UntypedMove,
    Way::MoveWhole,
    Way::MoveLiteral,
    Way::MoveParts,
    Way::MoveAcrossParts,
    Way::FillWhole,
    Way::FillLiteral,
    Way::FillAcrossParts,
    Way::SizeOf,
    Way::GetMemLiteral,
    Way::TypedFile,
    Way::UntypedFile,
];

pub fn choose(dice: &mut Dice) -> Vec<Way> {
    let count = dice.pick(&[1, 1, 1, 2, 2, 3]);
    (0..count).map(|_| dice.pick(&ALL)).collect()
}
