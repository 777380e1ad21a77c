//! The operations on pointers.

use crate::program::{BinaryOp, RoutineId, TypeId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PointerOp {
    /// If `is_bare`, only its code, for a routine in C.
    Routine { id: RoutineId, is_bare: bool },
    /// `[place]`
    Address,
    /// `[array]`: the address of its first character.
    Start,
    /// `[characters]`, of a constant.
    Letters { is_writable: bool },
    /// The table of methods of this type.
    Table(TypeId),
    /// `[object]`
    TableOf,
    /// `[pointer or routine]`
    Cast { is_implicit: bool },
    /// `[ordinal]`
    FromOrdinal,
    /// `[pointer, integer]`: `+` or `-`, in characters.
    Offset(BinaryOp),
    /// The same, in variables of the pointer's domain.
    Step(BinaryOp),
    /// `[block]`, filled with zeroes.
    Zeroed,
    /// `[block]`, which has just been made and so is not nil.
    Fresh,
    /// `[bound block, call of its constructor]`: the block is freed, and nil, if the call fails.
    Undone,
}
