//! The required procedures (6.6.5) and the irregular ones of the other dialects.

use crate::analysis::Interval;
use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{call, int};
use crate::lower::Lowerer;
use crate::lower::expr::{Ordinal, Place, Real, Width};
use crate::program::{Expr, Procedure};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::{Builtin, Operation};

impl<'p> Lowerer<'p> {
    pub(super) fn builtin(&mut self, builtin: &'p Builtin<'p>) {
        let span = builtin.span;
        self.forget(|_| builtin.changes);
        match builtin.operation {
            Operation::Read {
                file,
                targets,
                line,
            } => self.read(builtin, file, targets, line),
            Operation::Write {
                file, items, line, ..
            } => self.write(builtin, file, items, line),
            Operation::Str { item, target } => self.number_to_string(item, target),
            // What it has learnt of the pointer holds afterwards.
            Operation::New {
                pointer,
                tags,
                constructor,
            } => {
                return self.new_statement(pointer, tags, constructor, span);
            }
            Operation::Dispose {
                pointer,
                tags,
                destructor,
            } => self.dispose(pointer, tags, destructor, span),
            Operation::Procedure(procedure, arguments) => {
                self.procedure(builtin, procedure, arguments)
            }
        }
        self.forget(|_| builtin.changes);
    }

    fn procedure(&mut self, builtin: &Builtin, procedure: Procedure, arguments: &'p [Expr]) {
        let span = builtin.span;
        match procedure {
            Procedure::Pack => self.pack([&arguments[0], &arguments[1], &arguments[2]], true, span),
            Procedure::Unpack => {
                self.pack([&arguments[1], &arguments[2], &arguments[0]], false, span)
            }
            Procedure::Halt => {
                let status = arguments.first().map_or(int(0), |status| {
                    self.ordinal(status).wrapped(Width::Int.integer()).expr
                });
                self.emit(call(Runtime::Halt, [status]));
            }
            Procedure::Mark | Procedure::Release | Procedure::GetMem | Procedure::FreeMem => {
                self.heap_procedure(procedure, arguments, span)
            }
            Procedure::Date | Procedure::Time | Procedure::Argv | Procedure::Remove => {
                self.system_procedure(procedure, arguments, span)
            }
            Procedure::Val => self.string_to_number(arguments, span),
            Procedure::Insert | Procedure::Delete => self.edit_string(procedure, arguments),
            _ => self.file_procedure(builtin, procedure, arguments),
        }
    }

    /// For each argument of a procedure, whether it goes before the later ones.
    pub(in crate::lower) fn early_of(&self, procedure: Procedure, arguments: &[Expr]) -> Vec<bool> {
        let accesses = crate::analysis::walk::procedure_accesses(procedure);
        let access = |position: usize| {
            if accesses.get(position).is_some_and(|it| it.may_write()) {
                Access::Locate
            } else {
                Access::Read
            }
        };
        self.early_operands(
            &arguments
                .iter()
                .enumerate()
                .map(|(position, it)| (it, access(position)))
                .collect::<Vec<_>>(),
        )
    }

    /// 6.6.5.4. Packing changes no element's size, so either direction is a copy.
    fn pack(&mut self, [unpacked, start, packed]: [&'p Expr; 3], is_pack: bool, span: Span) {
        let is_early = [unpacked, start, packed]
            .iter()
            .any(|it| self.effects(it, Access::Locate).changes_anything());
        let early_packed = (!is_pack).then(|| self.place_operand(packed, Access::Read, is_early));
        let array = self.place_operand(
            unpacked,
            if is_pack { Access::Read } else { Access::Write },
            is_early,
        );
        let index = self.ordinal_operand(start, is_early);
        let packed_array =
            early_packed.unwrap_or_else(|| self.place_operand(packed, Access::Write, is_early));
        let (count, [low, high]) = (
            self.character_count(packed.ty),
            self.array_bounds(unpacked.ty),
        );
        let [first, last] = self.array_bounds(packed.ty);
        let length = last.range.minus(first.range);
        let is_safe = index
            .range
            .hull(index.range.plus(length))
            .is_within(Interval::new(low.range.high, high.range.low));
        let offset = if !is_safe && (self.checks(Check::Range, span) || index.is_constant()) {
            self.check(
                Runtime::PackOffset,
                [index.expr, count.clone(), low.expr, high.expr],
                span,
            )
        } else {
            index.signed().expr.minus(low.signed().expr)
        };
        let (part, whole) = (array.expr.plus(offset), packed_array.expr);
        let element = self.stored_element(packed.ty);
        let (target, source) = if is_pack {
            (whole, part)
        } else {
            (part, whole)
        };
        let source = self.use_every_element(
            source,
            count,
            element,
            if is_pack { unpacked } else { packed },
        );
        let size = self.byte_size(packed.ty);
        self.copy_bytes(
            target,
            source,
            size,
            array.is_overlaid && packed_array.is_overlaid,
        );
    }

    /// The classic `date`, `time`, `argv` and `remove`.
    fn system_procedure(&mut self, procedure: Procedure, arguments: &'p [Expr], span: Span) {
        if procedure == Procedure::Remove {
            let (start, length) = self.characters(&arguments[0]);
            return self.emit_check(Runtime::Remove, [start, length], span);
        }
        let is_early = self.early_of(procedure, arguments)[0];
        let number = (procedure == Procedure::Argv)
            .then(|| self.ordinal_operand(&arguments[0], is_early).expr);
        let array = self.place(&arguments[arguments.len() - 1], Access::Write);
        let array = self.repeatable_place("target", array);
        let letters = [array.expr.clone(), self.character_count(array.ty)];
        match number {
            Some(number) => {
                self.emit_check(Runtime::Argument, [number].into_iter().chain(letters), span)
            }
            None => self.emit(call(
                if procedure == Procedure::Date {
                    Runtime::Date
                } else {
                    Runtime::Time
                },
                letters,
            )),
        }
        self.note_filled(&array, span);
    }

    fn edit_string(&mut self, procedure: Procedure, arguments: &'p [Expr]) {
        let early = self.early_of(procedure, arguments);
        let edit = if procedure == Procedure::Insert {
            let part = self.string_operand(&arguments[0], early[0]);
            let string = self
                .place_operand(&arguments[1], Access::Update, early[1])
                .expr;
            call(
                Runtime::StrInsert,
                [
                    string,
                    self.capacity(&arguments[1]),
                    part,
                    self.ordinal(&arguments[2]).expr,
                ],
            )
        } else {
            let string = self
                .place_operand(&arguments[0], Access::Update, early[0])
                .expr;
            call(
                Runtime::StrDelete,
                [
                    string,
                    self.ordinal_operand(&arguments[1], early[1]).expr,
                    self.ordinal(&arguments[2]).expr,
                ],
            )
        };
        self.emit(edit);
    }

    /// `Val(text, variable, code)`
    fn string_to_number(&mut self, arguments: &'p [Expr], span: Span) {
        let early = self.early_of(Procedure::Val, arguments);
        let digits = self.string_operand(&arguments[0], early[0]);
        let target = self.place_operand(&arguments[1], Access::Write, early[1]);
        let status = self.place(&arguments[2], Access::Write);
        let status = self.found_once(&arguments[2], status);
        let code = self.scratch("code", c::Type::INT, 4);
        let operands = [digits, code.clone().address()];
        match self.program.storage(target.ty) {
            Some(integer) => {
                let (function, width) = if integer.signed {
                    (Runtime::ValInt, Width::Int64)
                } else {
                    (Runtime::ValUnsigned, Width::Unsigned64)
                };
                let value =
                    Ordinal::new(call(function, operands), width.bounds(), width).wrapped(integer);
                self.store_ordinal(target, value, span);
            }
            None => self.store_read_real(
                target,
                |is_long| {
                    call(
                        if is_long {
                            Runtime::ValExtended
                        } else {
                            Runtime::ValReal
                        },
                        operands,
                    )
                },
                span,
            ),
        }
        self.store_ordinal(status, Ordinal::new(code, Interval::BYTE, Width::Int), span);
    }

    /// Stores the real that `read` gives, in `long double` if its argument is true.
    pub(in crate::lower) fn store_read_real(
        &mut self,
        target: Place<'p>,
        read: impl FnOnce(bool) -> c::Expr,
        span: Span,
    ) {
        let format = self.format(target.ty);
        let value = if format.is_long() {
            Real {
                expr: read(true),
                format,
            }
        } else {
            Real::double(read(false))
        };
        let value = self.stored_real(value, target.ty, target.ty);
        self.store(target, value.expr, None, span);
    }
}
