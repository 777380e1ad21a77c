//! Which of a Turbo program's types must lie in memory as they did under Turbo Pascal.

mod buffers;
mod counts;
mod reals;

pub use counts::SizeUse;

use super::reports::Reports;
use super::types::Types;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::program::{FieldList, Layout, TypeId, TypeKind};
use crate::span::Span;
use rustc_hash::{FxHashMap, FxHashSet};

/// The sizes that these had under Turbo Pascal, and do not have in C.
pub const TURBO_POINTER_SIZE: u64 = 4;
pub const TURBO_REAL_SIZE: u64 = 6;

/// What one pass decides for the next.
#[derive(Default)]
pub struct Choice {
    /// The layouts other than the natural one, by the span of the type.
    layouts: FxHashMap<Span, Layout>,
    /// Real numbers outside records keep their C size, even in files.
    has_full_reals: bool,
    /// By how much to multiply the size of a block for an untyped pointer, by the span of the size.
    growths: FxHashMap<Span, u64>,
}

#[derive(Default)]
pub struct Layouts {
    pub choice: Choice,
    /// The program relies on the size that a real number has in a variable.
    needs_full_reals: bool,
    /// The program has bytes in Turbo's form: from a file, or counted by a literal size.
    has_turbo_bytes: bool,
    observed: Vec<(TypeId, Layout)>,
    /// What goes through `BlockRead` or `BlockWrite`.
    buffers: Vec<(TypeId, Span)>,
    /// What is reached without its type, so that its bytes may come from anywhere.
    exposed: Vec<(TypeId, Span)>,
    /// A type, and another as which its bytes are seen.
    overlays: Vec<(TypeId, TypeId, Span)>,
    /// The sizes without `SizeOf` that are allocated for untyped pointers, and their constant parts.
    untyped_blocks: Vec<(Span, i128)>,
}

/// Notes where the program looks at bytes, and decides the layouts from that.
pub struct LayoutObserver<'c> {
    layouts: &'c mut Layouts,
    types: Types<'c>,
    reports: &'c mut Reports,
}

impl<'c> LayoutObserver<'c> {
    pub fn new(layouts: &'c mut Layouts, types: Types<'c>, reports: &'c mut Reports) -> Self {
        LayoutObserver {
            layouts,
            types,
            reports,
        }
    }
}

impl Layouts {
    pub fn layout_at(&self, span: Span) -> Layout {
        self.choice.layouts.get(&span).copied().unwrap_or_default()
    }
}

impl LayoutObserver<'_> {
    pub fn observe(&mut self, ty: TypeId, layout: Layout) {
        if self.types.program.rules.keeps_turbo_layouts {
            self.layouts.observed.push((ty, layout));
        }
    }

    /// What is left of a type without the dimensions of its arrays.
    fn innermost_element(&self, mut ty: TypeId) -> TypeId {
        while let Some((_, element, _)) = self.types.array_parts(ty) {
            ty = element;
        }
        ty
    }

    /// The variants of a typed file's component overlay each other as they do in the file.
    pub fn note_file_component(&mut self, component: TypeId, span: Span) {
        if !self.types.program.rules.keeps_turbo_layouts {
            return;
        }
        let element = self.innermost_element(component);
        self.layouts.has_turbo_bytes |= self.types.program.size_of(element) == 1;
        let mut pending = vec![component];
        let mut seen = FxHashSet::default();
        while let Some(ty) = pending.pop() {
            if !self.types.contents(ty).variants || !seen.insert(ty) {
                continue;
            }
            match self.types.record(ty) {
                Some(record) if record.fields.variants.is_some() => {
                    self.observe(ty, Layout::Disk);
                    self.warn_of_stored_pointers(ty, span);
                }
                _ => pending.extend(self.types.components(ty)),
            }
        }
    }

    fn warn_of_stored_pointers(&mut self, ty: TypeId, span: Span) {
        if self.types.contents(ty).address {
            self.reports
                .add(problem::PointersInFile(self.types.describe(ty)).at(span));
        }
    }

    /// What another pass must do differently, if anything.
    pub fn choose_layouts(&mut self) -> Option<Choice> {
        let mut pending = std::mem::take(&mut self.layouts.observed);
        for (_, layout) in pending.iter_mut().filter(|it| self.takes_real_apart(it.0)) {
            *layout = Layout::Disk;
        }
        let mut sizes = FxHashMap::default();
        let mut differs = |ty| {
            self.turbo_size_with(ty, Layout::Disk, &mut sizes) != self.types.program.size_of(ty)
        };
        if self.layouts.has_turbo_bytes {
            let exposed = self.layouts.exposed.iter().map(|&(ty, _)| ty);
            let storable = exposed.filter(|&ty| !self.types.contents(ty).address && differs(ty));
            pending.extend(storable.map(|ty| (ty, Layout::Disk)));
        }
        let mut sizes = FxHashMap::default();
        pending.retain(|&(ty, layout)| {
            let contents = self.types.contents(ty);
            match layout {
                _ if contents.file => false,
                Layout::Disk if self.bare_real(ty).is_some() => !self.layouts.needs_full_reals,
                Layout::Disk => true,
                _ if contents.address || contents.object => false,
                _ => self.turbo_size_with(ty, layout, &mut sizes) != self.types.program.size_of(ty),
            }
        });
        let layouts = self.with_components(pending);
        let has_full_reals = self.layouts.needs_full_reals;
        let growths = self.growths_of_untyped_blocks();
        let is_new = !layouts.is_empty()
            || !growths.is_empty()
            || has_full_reals && self.layouts.has_turbo_bytes;
        is_new.then_some(Choice {
            layouts,
            has_full_reals,
            growths,
        })
    }

    /// A component's layout is at least its container's.
    fn with_components(&self, mut pending: Vec<(TypeId, Layout)>) -> FxHashMap<Span, Layout> {
        let mut layouts: FxHashMap<Span, Layout> = FxHashMap::default();
        while let Some((ty, layout)) = pending.pop() {
            let ty = self.types.program.canonical(ty);
            let is_container = matches!(
                self.types.kind(ty),
                TypeKind::Array { .. } | TypeKind::Record(_)
            );
            let has_method_table = self.types.object(ty).is_some_and(|it| it.has_method_table);
            if !is_container || has_method_table || self.is_library_type(ty) {
                continue;
            }
            let current = layouts.entry(self.types.program[ty].span).or_default();
            if *current < layout {
                *current = layout;
                pending.extend(
                    self.types
                        .components(ty)
                        .into_iter()
                        .map(|inner| (inner, layout)),
                );
            }
        }
        layouts
    }

    /// The runtime's own records are laid out by its headers.
    fn is_library_type(&self, ty: TypeId) -> bool {
        let mut libraries = self
            .types
            .source
            .parsed
            .modules
            .iter()
            .filter(|module| module.is_library);
        libraries.any(|module| module.span.contains(self.types.program[ty].span))
    }

    /// The size that a type had under Turbo Pascal.
    fn turbo_size(&self, ty: TypeId) -> u64 {
        self.turbo_size_with(ty, Layout::Disk, &mut FxHashMap::default())
    }

    /// The size of a type with no padding, Turbo's pointers, and the scalars of `layout`.
    fn turbo_size_with(
        &self,
        ty: TypeId,
        layout: Layout,
        known: &mut FxHashMap<TypeId, u64>,
    ) -> u64 {
        if let Some(&size) = known.get(&ty) {
            return size;
        }
        let size = match self.types.kind(ty) {
            &TypeKind::Array {
                element,
                layout: own,
                ..
            } => {
                let stride = self.types.program.component_extent(element, own).size;
                self.types.program.size_of(ty) / stride.max(1)
                    * self.turbo_size_with(element, layout, known)
            }
            TypeKind::Record(record) => {
                let inherited = self
                    .types
                    .parent(ty)
                    .map_or(0, |it| self.turbo_size_with(it, layout, known));
                (inherited + self.turbo_fields_size(&record.fields, layout, known)).max(1)
            }
            TypeKind::Pointer(_) | TypeKind::Routine(_) => TURBO_POINTER_SIZE,
            _ => self.types.program.component_extent(ty, layout).size,
        };
        known.insert(ty, size);
        size
    }

    fn turbo_fields_size(
        &self,
        fields: &FieldList,
        layout: Layout,
        known: &mut FxHashMap<TypeId, u64>,
    ) -> u64 {
        let tag = fields.variants.as_ref().and_then(|part| part.tag);
        let fixed = fields.fixed.iter().copied().chain(tag);
        let fixed: u64 = fixed
            .map(|field| self.turbo_size_with(self.types.program[field].ty, layout, known))
            .sum();
        let variants = fields.variants.iter().flat_map(|part| &part.variants);
        let sizes = variants.map(|variant| self.turbo_fields_size(&variant.fields, layout, known));
        fixed + sizes.max().unwrap_or(0)
    }
}
