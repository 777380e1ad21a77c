//! Which of a Turbo program's types must lie in memory as they did under Turbo Pascal.

mod reals;

use super::{Checker, Kind, problem};
use crate::program::{Expr, ExprKind, FieldList, Layout, TypeId, TypeKind, VarId};
use crate::source::Span;
use rustc_hash::{FxHashMap, FxHashSet};

/// What a `SizeOf` is needed for.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum SizeUse {
    /// Anything: the program sees the number.
    #[default]
    Observed,
    /// Allocating, filling or copying memory, which works with any layout.
    Memory,
    /// Counting the bytes of a file, in which real numbers may have Turbo's sizes.
    Disk { has_short_reals: bool },
}

#[derive(Default)]
pub struct Layouts {
    /// What an earlier pass found, by the span of the type.
    pub chosen: FxHashMap<Span, Layout>,
    pub size_use: SizeUse,
    /// An earlier pass gave Turbo's layout to a plain array of real numbers.
    pub has_short_reals: bool,
    /// The program relies on the size that a real number has in a variable.
    needs_full_reals: bool,
    observed: Vec<(TypeId, Layout)>,
    /// What goes through `BlockRead` or `BlockWrite`.
    buffers: Vec<(TypeId, Span)>,
    /// The untyped parameters that are buffers of `BlockRead` or `BlockWrite`.
    disk_parameters: Vec<VarId>,
    /// What is passed for each untyped parameter.
    passed: FxHashMap<VarId, Vec<(Buffer, Span)>>,
}

#[derive(Clone, Copy)]
enum Buffer {
    Typed(TypeId),
    Parameter(VarId),
}

impl Checker<'_> {
    pub fn layout_at(&self, span: Span) -> Layout {
        self.layouts.chosen.get(&span).copied().unwrap_or_default()
    }

    pub fn observe(&mut self, ty: TypeId, layout: Layout) {
        if self.is_turbo() {
            self.layouts.observed.push((ty, layout));
        }
    }

    /// The bytes of one type are seen as those of another.
    pub fn observe_overlay(&mut self, a: TypeId, b: TypeId) {
        if !self.same_type(a, b) && !self.is_untyped(a) && !self.is_untyped(b) {
            self.observe(a, Layout::Packed);
            self.observe(b, Layout::Packed);
        }
    }

    pub fn with_size_use<T>(&mut self, size_use: SizeUse, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.layouts.size_use, size_use);
        let checked = check(self);
        self.layouts.size_use = outer;
        checked
    }

    /// The size of a real type, or of a variable of one, where that is not its size in C.
    pub fn size_as_on_disk(&self, ty: TypeId, access: Option<&Expr>) -> Option<u64> {
        let is_short = self.layouts.size_use
            == SizeUse::Disk {
                has_short_reals: true,
            }
            || access.is_some_and(|it| self.lies_as_on_disk(it));
        self.short_size(ty).filter(|_| is_short)
    }

    pub fn note_size_of(&mut self, ty: TypeId) {
        let counts_file = matches!(self.layouts.size_use, SizeUse::Disk { .. });
        self.layouts.needs_full_reals |= !counts_file && self.short_size(ty).is_some();
        match self.layouts.size_use {
            SizeUse::Observed => self.observe(ty, Layout::Packed),
            SizeUse::Memory => {}
            SizeUse::Disk { .. } => self.observe(ty, Layout::Disk),
        }
    }

    /// `Move` copies the bytes of one variable to another.
    pub fn note_move(&mut self, source: &Expr, target: &Expr) {
        if let (Buffer::Typed(a), Buffer::Typed(b)) = (self.buffer(source), self.buffer(target))
            && !self.same_type(a, b)
        {
            self.layouts.needs_full_reals |= self.bare_real(a).or(self.bare_real(b)).is_some();
            let element = |ty| self.array_parts(ty).map_or(ty, |(_, element, _)| element);
            if !self.same_type(source.ty, target.ty) {
                self.observe_overlay(element(a), element(b));
            }
        }
    }

    /// What an untyped argument stands for. An element stands for the rest of its array.
    fn buffer(&self, argument: &Expr) -> Buffer {
        match (&argument.kind, self.root(argument)) {
            (ExprKind::Variable(_), Some(root)) if self.is_untyped(argument.ty) => {
                Buffer::Parameter(root)
            }
            (ExprKind::Index { array, .. }, _) if self.array_parts(array.ty).is_some() => {
                Buffer::Typed(array.ty)
            }
            (ExprKind::Field { record, .. }, _) if self.has_disk_layout(record.ty) => {
                Buffer::Typed(record.ty)
            }
            _ => Buffer::Typed(argument.ty),
        }
    }

    pub fn note_untyped_argument(&mut self, formal: VarId, argument: &Expr) {
        let buffer = self.buffer(argument);
        self.layouts
            .passed
            .entry(formal)
            .or_default()
            .push((buffer, argument.span));
    }

    pub fn note_disk_buffer(&mut self, argument: &Expr) {
        self.add_disk_buffer(self.buffer(argument), argument.span);
        self.warn_of_stored_pointers(argument.ty, argument.span);
    }

    fn add_disk_buffer(&mut self, buffer: Buffer, span: Span) {
        match buffer {
            Buffer::Parameter(parameter) => self.layouts.disk_parameters.push(parameter),
            Buffer::Typed(ty) => {
                self.layouts.needs_full_reals |= self.short_size(ty).is_some();
                self.layouts.buffers.push((ty, span));
                self.observe(ty, Layout::Disk);
            }
        }
    }

    /// The variants of a typed file's component overlay each other as they do in the file.
    pub fn note_file_component(&mut self, component: TypeId, span: Span) {
        if !self.is_turbo() {
            return;
        }
        let mut pending = vec![component];
        let mut seen = FxHashSet::default();
        while let Some(ty) = pending.pop() {
            if !self.contents(ty).variants || !seen.insert(ty) {
                continue;
            }
            match self.record(ty) {
                Some(record) if record.fields.variants.is_some() => {
                    self.observe(ty, Layout::Disk);
                    self.warn_of_stored_pointers(ty, span);
                }
                _ => pending.extend(self.components(ty)),
            }
        }
    }

    fn warn_of_stored_pointers(&mut self, ty: TypeId, span: Span) {
        if self.contents(ty).address {
            self.report(problem::PointersInFile(self.describe(ty)).at(span));
        }
    }

    /// The layouts other than the natural one, for each record and array that needs one.
    pub fn observed_layouts(&mut self) -> FxHashMap<Span, Layout> {
        self.follow_untyped_parameters();
        let mut pending = std::mem::take(&mut self.layouts.observed);
        if pending.is_empty() {
            return FxHashMap::default();
        }
        let mut packed_sizes = FxHashMap::default();
        pending.retain(|&(ty, layout)| {
            let contents = self.contents(ty);
            let is_plain = !contents.file && self.object(ty).is_none();
            match layout {
                Layout::Disk if self.bare_real(ty).is_some() => !self.layouts.needs_full_reals,
                Layout::Disk => is_plain,
                _ => {
                    let is_padded =
                        self.packed_size(ty, &mut packed_sizes) != self.program.size_of(ty);
                    is_plain && !contents.address && is_padded
                }
            }
        });
        self.layouts.has_short_reals = pending
            .iter()
            .any(|&(ty, layout)| layout == Layout::Disk && self.bare_real(ty).is_some());
        let mut layouts: FxHashMap<Span, Layout> = FxHashMap::default();
        while let Some((ty, layout)) = pending.pop() {
            let ty = self.program.canonical(ty);
            let is_container =
                matches!(self.kind(ty), TypeKind::Array { .. } | TypeKind::Record(_));
            if !is_container || self.object(ty).is_some() || self.is_library_type(ty) {
                continue;
            }
            let current = layouts.entry(self.program[ty].span).or_default();
            if *current < layout {
                *current = layout;
                pending.extend(self.components(ty).into_iter().map(|inner| (inner, layout)));
            }
        }
        layouts
    }

    /// The runtime's own records are laid out by its headers.
    fn is_library_type(&self, ty: TypeId) -> bool {
        let mut libraries = self
            .parsed
            .modules
            .iter()
            .filter(|module| module.is_library);
        libraries.any(|module| module.span.contains(self.program[ty].span))
    }

    fn follow_untyped_parameters(&mut self) {
        while let Some(parameter) = self.layouts.disk_parameters.pop() {
            for (buffer, span) in self.layouts.passed.remove(&parameter).unwrap_or_default() {
                self.add_disk_buffer(buffer, span);
            }
        }
    }

    /// The size that a component of type `ty` would have if everything were packed.
    fn packed_size(&self, ty: TypeId, known: &mut FxHashMap<TypeId, u64>) -> u64 {
        if let Some(&size) = known.get(&ty) {
            return size;
        }
        let size = match self.kind(ty) {
            TypeKind::Array { element, .. } => {
                let count = self.program.size_of(ty) / self.program.size_of(*element).max(1);
                count * self.packed_size(*element, known)
            }
            TypeKind::Record(record) => self.packed_fields_size(&record.fields, known).max(1),
            _ => self.program.component_extent(ty, Layout::Packed).size,
        };
        known.insert(ty, size);
        size
    }

    fn packed_fields_size(&self, fields: &FieldList, known: &mut FxHashMap<TypeId, u64>) -> u64 {
        let tag = fields.variants.as_ref().and_then(|part| part.tag);
        let fixed = fields.fixed.iter().copied().chain(tag);
        let fixed: u64 = fixed
            .map(|field| self.packed_size(self.program[field].ty, known))
            .sum();
        let variants = fields.variants.iter().flat_map(|part| &part.variants);
        let sizes = variants.map(|variant| self.packed_fields_size(&variant.fields, known));
        fixed + sizes.max().unwrap_or(0)
    }
}
