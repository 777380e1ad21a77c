//! `read` and `readln` (6.6.5.2, 6.9.1, 6.9.2).

use super::Transput;
use crate::analysis::Interval;
use crate::analysis::checking::Check as Switch;
use crate::analysis::walk::Access;
use crate::expand::Expander;
use crate::expand::ordinal::wrapped;
use crate::program::{Expr, IntegerType, Kin, Layout, Stmt, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::steps::build::{detail, flag, node, store, then};
use crate::steps::{Alignment, Detail, Kind, Place, Purpose, StepKind, Value};

impl Expander<'_, '_> {
    pub(in crate::expand) fn read(
        &mut self,
        stmt: &Stmt,
        file: &Expr,
        targets: &[Expr],
        is_line: bool,
    ) -> StepKind {
        let mut transput = self.start_transput(stmt, file, Purpose::Other, true);
        self.add_for_driver(&mut transput, Runtime::HeedRecord);
        let is_turbo = self.facts.has_turbo_files();
        for target in targets {
            let action = match transput.file.component {
                Some(component) => self.read_component(&mut transput, target, component),
                None if self.program.is_sequence(target.ty) => {
                    self.read_text(&mut transput, target)
                }
                None => {
                    let place = self.place(target, Access::Write);
                    store(place, self.read_value(&mut transput, target), target.span)
                }
            };
            transput.add_item(action, None);
        }
        if is_line {
            transput.add_call(
                if is_turbo {
                    Runtime::TpReadln
                } else {
                    Runtime::Readln
                },
                [],
            );
        }
        self.finish_transput(transput, true)
    }

    fn read_text(&mut self, transput: &mut Transput, target: &Expr) -> Value {
        let [start, count] = self.letters(target);
        match self.facts.has_turbo_files() {
            true if self.program.is_string(target.ty) => {
                transput.call(Runtime::TpReadStr, [start, self.capacity(target)])
            }
            true => {
                let is_terminated = flag(self.program.starts_at_zero(target.ty));
                transput.call(Runtime::TpReadChars, [start, count, is_terminated])
            }
            false => transput.call(Runtime::ReadChars, [start, count]),
        }
    }

    /// A number or a character from a text file, for `target`.
    fn read_value(&self, transput: &mut Transput, target: &Expr) -> Value {
        let (program, ty, span) = (self.program, target.ty, target.span);
        let is_turbo = self.facts.has_turbo_files();
        let value = match program.kind(program.host(ty)) {
            TypeKind::Real(_) if is_turbo => {
                let functions = [
                    Runtime::TpReadReal48,
                    Runtime::TpReadReal,
                    Runtime::TpReadExtended,
                ];
                return self.real_result(functions, target, |it| transput.call(it, []));
            }
            TypeKind::Real(_) => {
                return self.rounded(transput.call(Runtime::ReadReal, []).typed(ty, span), span);
            }
            TypeKind::Char => {
                let function = if is_turbo {
                    Runtime::TpReadChar
                } else {
                    Runtime::ReadChar
                };
                Value {
                    range: Interval::BYTE,
                    ..transput
                        .call(function, [])
                        .typed(program.required.char, span)
                }
            }
            _ => self.read_integer(transput, ty),
        };
        self.converted(value, ty, span)
    }

    fn read_integer(&self, transput: &mut Transput, ty: TypeId) -> Value {
        let limits = self.program.interval(ty);
        let (function, integer) = match self.facts.has_turbo_files() {
            true if self.scans_as_long(ty) => (Runtime::TpReadLong, IntegerType::INT32),
            true if self.program.held_by(ty).is_within(Interval::INT64) => {
                (Runtime::TpReadInt, IntegerType::INT64)
            }
            true => (Runtime::TpReadUnsigned, IntegerType::unsigned(64)),
            false if limits == Interval::INT32 => (Runtime::ReadInt, IntegerType::INT32),
            false if limits == Interval::INT64 => (Runtime::ReadInt64, IntegerType::INT64),
            false => {
                let bounds = [Detail::Lowest, Detail::Highest].map(|it| detail(it, ty));
                let call = transput.call(Runtime::ReadRange, bounds);
                return self.integer_result(call, IntegerType::INT64, limits);
            }
        };
        self.integer_result(transput.call(function, []), integer, integer.into())
    }

    fn read_component(
        &mut self,
        transput: &mut Transput,
        target: &Expr,
        component: TypeId,
    ) -> Value {
        let (program, span) = (self.program, target.span);
        let mut place = self.place(target, Access::Write);
        let is_truth = program.kin(component) != Kin::Boolean(1)
            && program.kin(target.ty) == Kin::Boolean(1)
            && !self.view_as_byte(&mut place);
        // A file from elsewhere may hold any bytes, so a subrange is checked on its way in.
        let (is_ordinal, ty) = (program.is_ordinal(component), place.ty);
        let is_narrowed = is_ordinal
            && !program.held_by(component).is_within(program.interval(ty))
            && self.checks(Switch::Range, span);
        let is_direct = program.canonical(component) == program.canonical(ty)
            && !is_narrowed
            && !place.is_image(program)
            && (place.site.alignment == Alignment::Natural
                || self.facts.is_flat(component, Layout::Natural));
        if is_direct {
            return self.transfer_component(
                transput,
                place.address(Access::Write),
                component,
                true,
            );
        }
        let item = Place::Temporary {
            hint: "item",
            // Turbo Pascal reads nothing after an error, which a C compiler can see.
            is_zeroed: self.facts.has_turbo_files() && !program.is_sequence(component),
        };
        let [made, item] = self.named(node(Kind::Place(item), [], component, span));
        // The sanitizer need not hear of an ordinal, since it does not copy its marks.
        let access = if is_ordinal {
            Access::Escape
        } else {
            Access::Write
        };
        let reading =
            self.transfer_component(transput, item.clone().address(access), component, true);
        let mut value = self.peek(item);
        if is_ordinal {
            value.range = program.held_by(component);
        }
        if is_truth {
            value = wrapped(value, ty, span);
        }
        store(
            place,
            then([made, reading], self.assignable(value, ty, span)),
            span,
        )
    }

    /// Reads or writes the component at `address`.
    pub(super) fn transfer_component(
        &self,
        transput: &mut Transput,
        address: Value,
        component: TypeId,
        is_read: bool,
    ) -> Value {
        let is_flat = self.facts.is_flat(component, Layout::Natural);
        let functions = match (self.facts.has_turbo_files(), is_flat) {
            (true, true) => [Runtime::TpReadItem, Runtime::TpWriteItem],
            (true, false) => [Runtime::TpReadCoded, Runtime::TpWriteCoded],
            (false, true) => [Runtime::ReadItem, Runtime::WriteItem],
            (false, false) => [Runtime::ReadCoded, Runtime::WriteCoded],
        };
        let size = is_flat.then(|| detail(Detail::Size, component));
        transput.call(
            functions[usize::from(!is_read)],
            [address].into_iter().chain(size),
        )
    }
}
