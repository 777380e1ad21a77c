//! The counts of bytes that cannot tell one layout from another. This is the whole list:
//!
//! - `FillChar(x, count, 0)`,
//! - `Move(x, y, count)`, where `x` and `y` are made of the same type, and
//! - `GetMem(p, count)`,
//!
//! where the count is the `SizeOf` of the variable, or a number of its elements times theirs.

use crate::program::{BinaryOp, Expr, ExprKind, Function, Program, Role, TypeId, TypeKind};

/// A count of whole variables of one type.
#[derive(Clone, Copy)]
pub struct Measure<'e> {
    pub unit: TypeId,
    /// Without one, there is one variable.
    pub factor: Option<&'e Expr>,
}

impl<'e> Measure<'e> {
    fn of(program: &Program, count: &'e Expr) -> Option<Measure<'e>> {
        let count = unconverted(count);
        let ExprKind::Binary(BinaryOp::Multiply, left, right) = &count.kind else {
            let (unit, factor) = (unit_of(program, count)?, None);
            return Some(Measure { unit, factor });
        };
        let mut orders = [(left, right), (right, left)].into_iter();
        orders.find_map(|(size, factor)| {
            let (unit, factor) = (unit_of(program, size)?, Some(&**factor));
            Some(Measure { unit, factor })
        })
    }

    /// The size for `GetMem` of a pointer to `domain`, if it is in the list.
    pub fn of_block(program: &Program, domain: TypeId, size: &'e Expr) -> Option<Measure<'e>> {
        let measure = Measure::of(program, size)?;
        let mut levels = levels(program, domain);
        (levels.any(|it| it == measure.unit)).then_some(measure)
    }

    /// The type that holds all the variables that are counted from `buffer` on.
    fn container(self, program: &Program, buffer: &Expr) -> Option<TypeId> {
        let has_unit = levels(program, buffer.ty).any(|it| it == self.unit);
        let is_whole = program.canonical(buffer.ty) == self.unit;
        match &buffer.kind {
            _ if !has_unit => None,
            ExprKind::Index { array, .. } if program.is_sequence(array.ty) => Some(array.ty),
            _ if is_whole && self.factor.is_some() => None,
            _ => Some(buffer.ty),
        }
    }
}

/// If a call of a routine with this role is in the list: its count, and for each variable the type
/// that holds what is counted.
pub fn measured_buffers<'e>(
    program: &Program,
    role: Role,
    arguments: &'e [Expr],
) -> Option<(Measure<'e>, Vec<TypeId>)> {
    let (buffers, count) = match (role, arguments) {
        (Role::Fill, [_, count, value]) if value.ordinal() == Some(0) => (&arguments[..1], count),
        (Role::Move, [_, _, count]) => (&arguments[..2], count),
        _ => return None,
    };
    let measure = Measure::of(program, count)?;
    let containers = buffers.iter().map(|it| measure.container(program, it));
    let containers: Vec<_> = containers.collect::<Option<_>>()?;
    // Each lone scalar that has an image may be in either form.
    let is_lone = |&ty: &TypeId| program.has_image(ty);
    (!containers.iter().any(is_lone)).then_some((measure, containers))
}

fn unit_of(program: &Program, size: &Expr) -> Option<TypeId> {
    match &unconverted(size).kind {
        &ExprKind::SizeOf(ty) => Some(program.canonical(ty)),
        ExprKind::Constant(id) => unit_of(program, &program[*id].expr),
        ExprKind::Function(Function::SizeOf, operands) if program.is_conformant(operands[0].ty) => {
            Some(program.canonical(operands[0].ty))
        }
        _ => None,
    }
}

/// A type, its elements, their elements, and so on.
fn levels(program: &Program, ty: TypeId) -> impl Iterator<Item = TypeId> {
    std::iter::successors(Some(program.canonical(ty)), |&ty| match *program.kind(ty) {
        TypeKind::Array { element, .. } | TypeKind::Conformant { element, .. } => {
            Some(program.canonical(element))
        }
        _ => None,
    })
}

fn unconverted(mut expr: &Expr) -> &Expr {
    while let ExprKind::Convert(operand) = &expr.kind {
        expr = operand;
    }
    expr
}
