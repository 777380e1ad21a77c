//! Counts of bytes: what `SizeOf` gives in them, and those that spell out Turbo Pascal's sizes.

use super::{LayoutObserver, Layouts};
use crate::check::expr::{operation, ordinal_literal};
use crate::diagnostics::semantic as problem;
use crate::program::{BinaryOp, Expr, ExprKind, Function, Layout, TypeId};
use crate::span::Span;
use rustc_hash::{FxHashMap, FxHashSet};

/// What a `SizeOf` is needed for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SizeUse {
    /// Anything: the program sees the number.
    Observed,
    /// Allocating memory, of which there may be too much.
    Allocation,
    /// Filling or copying memory, which works with any layout.
    Memory,
    /// Filling or copying real numbers, which may have Turbo's sizes.
    Reals { has_short_reals: bool },
    /// Counting the bytes of a file, in which real numbers may have Turbo's sizes.
    Disk { has_short_reals: bool },
}

impl Layouts {
    pub fn counting_file_bytes(&self) -> SizeUse {
        let has_short_reals = !self.choice.has_full_reals;
        SizeUse::Disk { has_short_reals }
    }
}

impl LayoutObserver<'_> {
    pub fn counting_block_of(&self, buffer: &Expr) -> SizeUse {
        match self.lies_as_on_disk(buffer) {
            true => SizeUse::Disk {
                has_short_reals: true,
            },
            false => self.layouts.counting_file_bytes(),
        }
    }

    /// The size of a real or a set type, or of a variable of one, where that is not its size in C.
    pub fn size_as_on_disk(
        &self,
        ty: TypeId,
        access: Option<&Expr>,
        size_use: SizeUse,
    ) -> Option<u64> {
        let layout = match size_use {
            SizeUse::Disk {
                has_short_reals: true,
            } => Layout::Disk,
            SizeUse::Reals {
                has_short_reals: true,
            } => Layout::Disk,
            SizeUse::Disk { .. } => Layout::Packed,
            _ => Layout::Natural,
        };
        let layout = access.map_or(layout, |it| layout.max(self.layout_around(it)));
        let size = self.types.program.component_extent(ty, layout).size;
        (size != self.types.program.size_of(ty)).then_some(size)
    }

    pub fn note_size_of(&mut self, ty: TypeId, size_use: SizeUse) {
        self.layouts.needs_full_reals |=
            matches!(size_use, SizeUse::Observed | SizeUse::Memory) && self.is_wide_real(ty);
        match size_use {
            SizeUse::Observed => self.observe(ty, Layout::Packed),
            SizeUse::Disk { .. } => self.observe(ty, Layout::Disk),
            _ => {}
        }
    }

    /// The record of a field, if the count goes past the field's end.
    pub(super) fn spanned_record(&self, buffer: &Expr, count: &Expr) -> Option<TypeId> {
        let ExprKind::Field { field, .. } = buffer.kind else {
            return None;
        };
        let size = match self.is_measured(count) {
            true => self.types.program.size_of(buffer.ty),
            false => self.turbo_size(buffer.ty),
        };
        (count.ordinal()? > size.into()).then_some(self.types.program[field].record)
    }

    /// `count` bytes are filled or copied, starting at `buffer`.
    pub fn note_count(&mut self, buffer: &Expr, count: &Expr) {
        let record = self.spanned_record(buffer, count);
        if self.is_measured(count) {
            record.inspect(|&record| self.observe(record, Layout::Packed));
            return;
        }
        let ty = record.unwrap_or(self.buffer(buffer));
        let unit = record.unwrap_or(self.innermost_element(buffer.ty));
        let there = self.turbo_size(unit);
        let here = self
            .types
            .program
            .component_extent(unit, self.layout_around(buffer))
            .size;
        let names_own_size = self
            .factors(count)
            .iter()
            .any(|it| it.ordinal() == Some(here.into()));
        let assumes_turbo = match record {
            Some(_) => self.covers_plain_fields(buffer, count) != Some(true),
            None => self.known_product(count) % i128::from(there.max(1)) == 0 && !names_own_size,
        };
        if here != there && assumes_turbo {
            // This pass is the last only if the layout could not be changed.
            self.layouts.has_turbo_bytes = true;
            if !self.types.contents(ty).address {
                self.observe(ty, Layout::Disk);
            }
            self.reports.error(
                count.span,
                problem::CountAssumesSize(self.types.describe(unit), here, there),
            );
        }
    }

    /// Whether the count covers only fields that lie in C as they did under Turbo Pascal.
    fn covers_plain_fields(&self, buffer: &Expr, count: &Expr) -> Option<bool> {
        let ExprKind::Field { field, .. } = buffer.kind else {
            return None;
        };
        let fields = &self
            .types
            .record(self.types.program[field].record)?
            .fields
            .fixed;
        let mut left = count.ordinal()?;
        for &id in fields.iter().skip_while(|&&id| id != field) {
            let ty = self.types.program[id].ty;
            let size = self.types.program.size_of(ty);
            if size != self.turbo_size(ty)
                || self.types.program.align_of(ty) != self.types.program.align_of(buffer.ty)
            {
                break;
            }
            left -= i128::from(size);
        }
        Some(left <= 0)
    }

    /// The size for a `GetMem`, enlarged if it may have been worked out from Turbo's sizes.
    pub fn room_for(&mut self, domain: Option<TypeId>, size: Expr) -> Expr {
        if !self.types.program.rules.keeps_turbo_layouts || self.is_measured(&size) {
            return size;
        }
        let growth = match domain {
            Some(domain) => self.growth(domain),
            None => {
                let product = self.known_product(&size);
                self.layouts.untyped_blocks.push((size.span, product));
                self.layouts
                    .choice
                    .growths
                    .get(&size.span)
                    .copied()
                    .unwrap_or(1)
            }
        };
        if growth <= 1 {
            return size;
        }
        let (ty, span) = (self.types.signed_type(64), size.span);
        let factor = ordinal_literal(growth.into(), self.types.basic.integer, span);
        operation(BinaryOp::Multiply, [size, factor], ty, span)
    }

    /// How many times larger than under Turbo Pascal a variable on the heap can be.
    fn growth(&self, domain: TypeId) -> u64 {
        // The last field of a record is often an array that goes on past its end.
        let last = self
            .types
            .record(domain)
            .and_then(|it| it.fields.fixed.last());
        let tail = last
            .map(|&field| self.types.program[field].ty)
            .filter(|&ty| self.types.array_parts(ty).is_some());
        let growth = |ty| {
            self.types
                .program
                .size_of(ty)
                .div_ceil(self.turbo_size(ty).max(1))
        };
        growth(domain).max(tail.map_or(1, growth))
    }

    /// A block for an untyped pointer may come to hold any exposed type whose size divides its own.
    pub(super) fn growths_of_untyped_blocks(&self) -> FxHashMap<Span, u64> {
        let exposed = self.layouts.exposed.iter();
        let units: FxHashSet<_> = exposed.map(|&(ty, _)| self.innermost_element(ty)).collect();
        let units = units
            .into_iter()
            .filter(|&ty| !self.types.contents(ty).file);
        let units: Vec<_> = units
            .map(|ty| (self.turbo_size(ty), self.growth(ty)))
            .collect();
        let blocks = self.layouts.untyped_blocks.iter();
        let growths = blocks.filter_map(|&(span, product)| {
            let fitting = units
                .iter()
                .filter(|it| it.0 > 1 && product % i128::from(it.0) == 0);
            Some((span, fitting.map(|it| it.1).max().filter(|&it| it > 1)?))
        });
        growths.collect()
    }

    /// The product of those factors of a count that are constant.
    fn known_product(&self, count: &Expr) -> i128 {
        let known = self.factors(count).into_iter().filter_map(Expr::ordinal);
        known.fold(1, i128::saturating_mul)
    }

    /// Whether each term of a count has a `SizeOf` as a factor.
    fn is_measured(&self, count: &Expr) -> bool {
        const DEEPEST: u32 = 4;
        self.is_measured_within(count, DEEPEST)
    }

    fn is_measured_within(&self, count: &Expr, depth: u32) -> bool {
        let is_measured = |term| depth > 0 && self.is_measured_within(term, depth - 1);
        self.factors(count).iter().any(|factor| match &factor.kind {
            ExprKind::SizeOf(_) | ExprKind::Function(Function::SizeOf, _) => true,
            ExprKind::Binary(BinaryOp::Add, left, right) => is_measured(left) && is_measured(right),
            ExprKind::Binary(BinaryOp::Subtract, left, _) => is_measured(left),
            _ => false,
        })
    }

    /// The factors of a product. Named constants are opened, up to a limit.
    fn factors<'e>(&'e self, product: &'e Expr) -> Vec<&'e Expr> {
        const MOST_STEPS: usize = 32;
        let (mut pending, mut factors) = (vec![product], Vec::new());
        for _ in 0..MOST_STEPS {
            let Some(expr) = pending.pop() else { break };
            match &expr.kind {
                ExprKind::Convert(inner) | ExprKind::Cast(inner) => pending.push(inner),
                ExprKind::Constant(id) => pending.push(&self.types.program[*id].expr),
                ExprKind::Binary(BinaryOp::Multiply, left, right) => {
                    pending.extend([&**left, right])
                }
                _ => factors.push(expr),
            }
        }
        factors.append(&mut pending);
        factors
    }
}
