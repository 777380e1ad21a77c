//! The ways in which a variable is reached as bytes.
//!
//! Bytes are not followed from one variable to the next. In a program that has any in Turbo's
//! form, they are taken to reach every type that is exposed in one of these ways.

use super::{LayoutObserver, SizeUse};
use crate::check::expr::node;
use crate::diagnostics::semantic as problem;
use crate::program::{Expr, ExprKind, Layout, RoutineId, TypeId};
use crate::span::Span;

impl LayoutObserver<'_> {
    fn expose(&mut self, ty: TypeId, span: Span) {
        if self.types.program.rules.keeps_turbo_layouts {
            self.layouts.needs_full_reals |= self.is_wide_real(ty);
            self.layouts.exposed.push((ty, span));
        }
    }

    /// The bytes of one type are seen as those of another.
    pub fn observe_overlay(&mut self, a: TypeId, b: TypeId, span: Span) {
        if self.types.same_type(a, b) {
            return;
        }
        let is_typed = !self.types.is_untyped(a) && !self.types.is_untyped(b);
        for (one, other) in [(a, b), (b, a)] {
            self.expose(one, span);
            if is_typed {
                self.observe(one, Layout::Packed);
                self.layouts.overlays.push((one, other, span));
            }
        }
    }

    /// A pointer may gain or lose its domain by becoming one of type `to`.
    pub fn note_pointer_conversion(&mut self, pointer: &Expr, to: TypeId) {
        if !self.types.is_pointer(to)
            || !self.types.is_pointer(pointer.ty)
            || pointer.value.is_some()
        {
            return;
        }
        let target = self.types.domain(to);
        let source = match &pointer.kind {
            ExprKind::Address(place)
                if target.is_some_and(|it| self.types.same_type(it, place.ty)) =>
            {
                return;
            }
            ExprKind::Address(place) => Some(self.buffer(place)),
            _ => self.types.domain(pointer.ty),
        };
        match (source, target) {
            (Some(a), Some(b)) if self.types.same_type(a, b) => {}
            _ => source
                .into_iter()
                .chain(target)
                .for_each(|ty| self.expose(ty, pointer.span)),
        }
    }

    /// What an untyped argument stands for. An element stands for the rest of its array.
    pub(super) fn buffer(&self, argument: &Expr) -> TypeId {
        match &argument.kind {
            ExprKind::Index { array, .. } if self.types.array_parts(array.ty).is_some() => array.ty,
            ExprKind::Field { field, .. }
                if self.lies_as_on_disk(argument) && self.short_size(argument.ty).is_some() =>
            {
                self.types.program[*field].record
            }
            _ => argument.ty,
        }
    }

    /// `size_use` is that of the arguments which follow.
    pub fn note_untyped_argument(
        &mut self,
        routine: Option<RoutineId>,
        argument: &Expr,
        size_use: &mut SizeUse,
    ) {
        if routine.is_some_and(|id| self.types.program.is_library_routine(id)) {
            if *size_use == SizeUse::Memory && self.bare_real(argument.ty).is_some() {
                let has_short_reals = self.lies_as_on_disk(argument);
                *size_use = SizeUse::Reals { has_short_reals };
            }
            return;
        }
        self.expose(self.buffer(argument), argument.span);
        if self.layouts.choice.has_full_reals {
            self.warn_if_short(argument);
        }
    }

    /// `Move` copies the bytes of one variable to another.
    pub fn note_move(&mut self, source: &Expr, target: &Expr, count: &Expr) {
        let reports = self.reports.count();
        self.note_count(source, count);
        self.note_count(target, count);
        self.reports.truncate(reports + 1);
        let [a, b] =
            [source, target].map(|it| self.spanned_record(it, count).unwrap_or(self.buffer(it)));
        let [from, to] = [source, target].map(|it| self.innermost_element(it.ty));
        if self.types.same_type(from, to) && self.short_size(from).is_none() {
            return;
        }
        let are_reals = self
            .bare_real(source.ty)
            .and(self.bare_real(target.ty))
            .is_some();
        if are_reals && self.lies_as_on_disk(source) != self.lies_as_on_disk(target) {
            self.warn_if_short(source);
            self.warn_if_short(target);
        }
        self.observe_overlay(a, b, source.span.to(target.span));
    }

    /// Warns of real numbers in Turbo's size that are counted like those in variables.
    fn warn_if_short(&mut self, access: &Expr) {
        if self.is_wide_real(access.ty) && self.lies_as_on_disk(access) {
            let (short, full) = (
                self.turbo_size(access.ty),
                self.types.program.size_of(access.ty),
            );
            self.reports.error(
                access.span,
                problem::CountAssumesSize(self.types.describe(access.ty), short, full),
            );
        }
    }

    /// The buffer of a `BlockRead` or `BlockWrite`. It stays a real number or a set only if it is
    /// to be converted on the way.
    pub fn block_buffer(&mut self, buffer: Expr, count: &Expr) -> Expr {
        self.layouts.has_turbo_bytes = true;
        let (short_size, span) = (self.short_size(buffer.ty), buffer.span);
        let is_whole = |size: u64| count.ordinal() == Some(size.into());
        let is_full = self.layouts.choice.has_full_reals && self.types.is_real(buffer.ty);
        let ty = match (&buffer.kind, short_size) {
            (ExprKind::Index { .. }, _) => self.buffer(&buffer),
            (_, Some(size)) if is_whole(size) => return buffer,
            (ExprKind::Field { field, .. }, Some(_)) if !is_full => {
                self.types.program[*field].record
            }
            // The file's record size is then that of the variable.
            (_, Some(_)) if is_whole(1) && !is_full => return buffer,
            _ => self
                .spanned_record(&buffer, count)
                .unwrap_or(self.buffer(&buffer)),
        };
        self.layouts.needs_full_reals |= self.is_wide_real(ty);
        self.layouts.buffers.push((ty, span));
        self.observe(ty, Layout::Disk);
        self.warn_of_stored_pointers(ty, span);
        match short_size {
            Some(_) => node(
                ExprKind::Reinterpret(Box::new(buffer)),
                self.types.basic.untyped,
                span,
            ),
            None => buffer,
        }
    }
}
