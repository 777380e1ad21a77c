//! `read` and `readln` (6.6.5.2, 6.9.1, 6.9.2).

use super::File;
use crate::analysis::Interval;
use crate::analysis::checking::Check;
use crate::analysis::walk::Access;
use crate::c;
use crate::c::build::{boolean, call, zeroes};
use crate::lower::Lowerer;
use crate::lower::expr::{Alignment, Ordinal, Place, Width};
use crate::program::{Expr, Layout, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::span::Span;
use crate::steps::Builtin;

impl<'p> Lowerer<'p> {
    pub(in crate::lower) fn read(
        &mut self,
        builtin: &Builtin,
        source: &'p Expr,
        targets: &'p [Expr],
        is_line: bool,
    ) {
        let mut file = self.changed_file(builtin, source, false);
        for target in targets {
            let mark = self.body.mark();
            let is_early = self
                .effects(target, Access::Locate)
                .conflicts(&self.effects(source, Access::Update));
            let place = self.place_operand(target, Access::Write, is_early);
            match self.component(source.ty) {
                Some(component) => self.read_component(&mut file, place, component, target.span),
                None if self.has_turbo_files() => self.read_turbo_item(&mut file, place, target),
                None => self.read_item(&mut file, place, target.span),
            }
            self.body.release(mark);
            self.forget(|this| this.using(target, Access::Write));
        }
        if is_line {
            self.emit_file_call(
                if self.has_turbo_files() {
                    Runtime::TpReadln
                } else {
                    Runtime::Readln
                },
                &mut file,
                [],
            );
        }
    }

    fn read_item(&mut self, file: &mut File, target: Place<'p>, span: Span) {
        let limits = self.program.interval(target.ty);
        let value = match self.program.kind(self.program.host(target.ty)) {
            TypeKind::Real(_) => {
                let value = self.file_call(Runtime::ReadReal, file, []);
                return self.store(target, value, None, span);
            }
            TypeKind::Array { .. } | TypeKind::Conformant { .. } => {
                let target = self.repeatable_place("target", target);
                let arguments = [target.expr.clone(), self.character_count(target.ty)];
                self.emit_file_call(Runtime::ReadChars, file, arguments);
                return self.note_filled(&target, span);
            }
            TypeKind::Char => {
                Ordinal::narrow(self.file_call(Runtime::ReadChar, file, []), Interval::BYTE)
            }
            _ if limits == Interval::INT32 => Ordinal::new(
                self.file_call(Runtime::ReadInt, file, []),
                limits,
                Width::Int,
            ),
            _ if limits == Interval::INT64 => Ordinal::new(
                self.file_call(Runtime::ReadInt64, file, []),
                limits,
                Width::Int64,
            ),
            _ => {
                let bounds = self.type_bounds(target.ty);
                Ordinal::new(
                    self.file_call(Runtime::ReadRange, file, bounds),
                    limits,
                    Width::Int64,
                )
            }
        };
        let value = self.converted(value, target.ty, span);
        self.store_ordinal(target, value, span);
    }

    fn read_turbo_item(&mut self, file: &mut File, target: Place<'p>, variable: &Expr) {
        let (ty, span, address) = (target.ty, variable.span, file.address.clone());
        let value = match self.program.kind(self.program.host(ty)) {
            TypeKind::Real(_) => {
                let read = |is_long| {
                    call(
                        if is_long {
                            Runtime::TpReadExtended
                        } else {
                            Runtime::TpReadReal
                        },
                        [address],
                    )
                };
                return self.store_read_real(target, read, span);
            }
            TypeKind::String { .. } => {
                let capacity = self.capacity(variable);
                return self.emit(call(Runtime::TpReadStr, [address, target.expr, capacity]));
            }
            TypeKind::Array { .. } | TypeKind::Conformant { .. } => {
                let is_terminated = self.array_bounds(ty)[0].held == Interval::point(0);
                let count = self.character_count(ty);
                return self.emit(call(
                    Runtime::TpReadChars,
                    [address, target.expr, count, boolean(is_terminated)],
                ));
            }
            TypeKind::Char => Ordinal::narrow(call(Runtime::TpReadChar, [address]), Interval::BYTE),
            _ if self.held_by(ty).is_within(Interval::INT64) => Ordinal::new(
                call(Runtime::TpReadInt, [address]),
                Interval::INT64,
                Width::Int64,
            ),
            _ => Ordinal::new(
                call(Runtime::TpReadUnsigned, [address]),
                Width::Unsigned64.bounds(),
                Width::Unsigned64,
            ),
        };
        let value = self.converted(value, ty, span);
        self.store_ordinal(target, value, span);
    }

    fn read_component(
        &mut self,
        file: &mut File,
        target: Place<'p>,
        component: TypeId,
        span: Span,
    ) {
        let program = self.program;
        // A file from elsewhere may hold any bytes, so a subrange is checked on its way in.
        let is_narrowed = program.bounds(component).is_some()
            && !self
                .held_by(component)
                .is_within(program.interval(target.ty))
            && self.checks(Check::Range, span);
        let is_direct = program.canonical(component) == program.canonical(target.ty)
            && !is_narrowed
            && self.image_size(target.ty, target.layout).is_none()
            && (target.alignment == Alignment::Natural || self.is_flat(component, Layout::Natural));
        let item = match is_direct {
            true if self.is_strict() => self.repeatable_place("target", target.clone()),
            true => target.clone(),
            false => {
                let ty = self.c_type(component);
                let zero = c::Expr::Compound(Box::new(ty.clone()), Box::new(zeroes()));
                // Turbo Pascal reads nothing after an error, which a C compiler can see.
                let is_scalar = !program.is_sequence(component);
                let item = if self.has_turbo_files() && is_scalar {
                    self.keep("item", ty, zero)
                } else {
                    self.scratch("item", ty, program.size_of(component))
                };
                Place::new(item, component)
            }
        };
        let address = self.address(item.clone());
        self.transfer_component(file, address, component, true);
        match program.bounds(component).zip(program.bounds(target.ty)) {
            _ if is_direct => self.note_filled(&item, span),
            Some(_) => {
                let value = self.typed_ordinal(item.expr, component);
                let value = self.converted(
                    Ordinal {
                        range: value.held,
                        ..value
                    },
                    target.ty,
                    span,
                );
                self.store_ordinal(target, value, span);
            }
            None => {
                self.note_filled(&item, span);
                self.transfer(target, item, span);
            }
        }
    }

    /// Reads or writes the component at `address`.
    pub(super) fn transfer_component(
        &mut self,
        file: &mut File,
        address: c::Expr,
        component: TypeId,
        is_read: bool,
    ) {
        let size = self
            .is_flat(component, Layout::Natural)
            .then(|| self.byte_size(component));
        let functions = match (self.has_turbo_files(), size.is_some()) {
            (true, true) => [Runtime::TpReadItem, Runtime::TpWriteItem],
            (true, false) => [Runtime::TpReadCoded, Runtime::TpWriteCoded],
            (false, true) => [Runtime::ReadItem, Runtime::WriteItem],
            (false, false) => [Runtime::ReadCoded, Runtime::WriteCoded],
        };
        self.emit_file_call(
            functions[usize::from(!is_read)],
            file,
            [address].into_iter().chain(size),
        );
    }
}
