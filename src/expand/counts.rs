//! The counts of bytes in which `SizeOf` is C's, since the variables keep C's layout.

use super::Expander;
use crate::layout::{Measure, measured_buffers};
use crate::program::{Call, Callee, Expr, IntegerType, Layout, Role, TypeId};
use crate::steps::build::{detail, node};
use crate::steps::{Arithmetic, Detail, IntegerOp, Kind, OrdinalOp, Overflow, Value};

impl Expander<'_, '_> {
    /// The count of a `FillChar` or a `Move`, with its position among the arguments.
    pub(super) fn natural_count(&mut self, call: &Call) -> Option<(usize, Value)> {
        let (program, &Callee::Routine(id)) = (self.program, &call.callee) else {
            return None;
        };
        let role = program.role(id)?;
        let (measure, containers) = measured_buffers(program, role, &call.arguments)?;
        let position = if role == Role::Fill { 1 } else { 2 };
        let count = &call.arguments[position];
        Some((position, self.measured(measure, containers[0], count)?))
    }

    /// The size for a `GetMem` of a pointer to `domain`.
    pub(super) fn block_size(&mut self, domain: Option<TypeId>, size: &Expr) -> Value {
        let measure = domain.and_then(|it| Measure::of_block(self.program, it, size));
        let natural = measure.zip(domain);
        (natural.and_then(|(measure, domain)| self.measured(measure, domain, size)))
            .unwrap_or_else(|| self.ordinal(size))
    }

    /// Nothing, if the count is right as it is written.
    fn measured(&mut self, measure: Measure, container: TypeId, count: &Expr) -> Option<Value> {
        let (program, unit) = (self.program, self.program.stored(measure.unit));
        let is_turbo = match program.is_structured(container) {
            true => {
                program.is_image(unit, program.inner_layout(container))
                    || program.is_file_type(unit)
                        && program.inner_layout(container) == Layout::Turbo
            }
            false => program.addressed_layout(container) == Layout::Turbo,
        };
        if is_turbo || program.has_turbo_size(unit) && !program.is_conformant(unit) {
            return None;
        }
        let Some(factor) = measure.factor else {
            return Some(detail(Detail::Size, unit));
        };
        let (long, span) = (program.required.long, count.span);
        let size = node(Kind::Ordinal(OrdinalOp::SizeOf(unit)), [], long, span);
        let operands = [self.ordinal(factor), size];
        Some(node(exactly(IntegerOp::Multiply), operands, long, span))
    }

    pub(super) fn negated(&self, count: Value) -> Value {
        let span = count.span;
        count.giving(exactly(IntegerOp::Negate), self.program.required.long, span)
    }
}

fn exactly(op: IntegerOp) -> Kind {
    Kind::Ordinal(OrdinalOp::Arithmetic(Arithmetic {
        op,
        integer: IntegerType::INT64,
        overflow: Overflow::Wraps,
    }))
}
