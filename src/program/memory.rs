//! How variables lie in memory, where that is not C's own way. The pass `layout` decides it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    IntegerType, Layout, Passing, Precision, Program, TypeId, TypeKind, VarId, VariableKind,
};

/// Types that one address can stand for with no conversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kin {
    Ordinal(IntegerType),
    Character,
    /// Of so many bytes.
    Boolean(u64),
    Real(Precision),
    /// With its lowest and its highest byte.
    Set(u8, u8),
    String,
    File,
    /// Any other type. For an object, it is the first of its ancestors.
    Type(TypeId),
}

#[derive(Debug, Default)]
pub struct Memory {
    /// The scalars that have Turbo Pascal's bytes wherever they are reached by address.
    pub images: FxHashSet<Kin>,
    /// The variables that are reached so.
    pub image_variables: FxHashSet<VarId>,
    /// The arrays and records whose bytes are seen, whether or not C lays them out so anyway.
    pub visible: FxHashSet<TypeId>,
    /// For each pointer type whose values are a segment and an offset, the integer type that its
    /// variables have instead.
    pub far_types: FxHashMap<TypeId, TypeId>,
    /// What all of those denote.
    pub far: Option<TypeId>,
    /// The program may take the segment of any block of the heap.
    pub takes_segments: bool,
    /// It may change characters by way of a `PChar`, and so those of a literal.
    pub writes_characters: bool,
    /// It may put a driver's functions into a `TextRec`, so that a file can call it back.
    pub drives_text: bool,
    /// The parameters and the domains of pointers that may stand for variables which are unaligned
    /// or of another type.
    pub viewed_parameters: FxHashSet<VarId>,
    pub viewed_domains: FxHashSet<Kin>,
    /// The objects that name their table of methods by a number, with that number.
    pub table_links: FxHashMap<TypeId, u16>,
}

impl Program {
    #[deny(clippy::wildcard_enum_match_arm)]
    pub fn kin(&self, ty: TypeId) -> Kin {
        match self.kind(self.host(ty)) {
            TypeKind::Boolean => Kin::Boolean(self.turbo_size(ty)),
            TypeKind::Char => Kin::Character,
            TypeKind::Integer(_) | TypeKind::Enum(_) => {
                Kin::Ordinal(self.storage(ty).unwrap_or(IntegerType::INT64))
            }
            &TypeKind::Real(precision) => Kin::Real(precision),
            TypeKind::Set { base, .. } => {
                let (low, high) = base.and_then(|it| self.bounds(it)).unwrap_or_default();
                Kin::Set((low / 8) as u8, (high / 8) as u8)
            }
            TypeKind::String { .. } | TypeKind::CharString(_) => Kin::String,
            TypeKind::Text | TypeKind::File { .. } => Kin::File,
            TypeKind::Record(_) => Kin::Type(self.lineage(ty).last().unwrap_or(ty)),
            TypeKind::Alias(_)
            | TypeKind::Subrange { .. }
            | TypeKind::Array { .. }
            | TypeKind::Conformant { .. }
            | TypeKind::Pointer(_)
            | TypeKind::Routine(_)
            | TypeKind::Untyped
            | TypeKind::Invalid => Kin::Type(self.canonical(ty)),
        }
    }

    /// Whether a scalar of this type has an *image*: a form with Turbo Pascal's bytes, which is not
    /// the C type of its values.
    pub fn has_image(&self, ty: TypeId) -> bool {
        match self.kin(ty) {
            Kin::Boolean(_) => true,
            Kin::Real(_) | Kin::Set(..) => self.turbo_size(ty) != self.size_of(ty),
            Kin::Ordinal(_) | Kin::Character | Kin::String | Kin::File | Kin::Type(_) => false,
        }
    }

    /// Whether a `ty` in a place with this layout is such an image.
    pub fn is_image(&self, ty: TypeId, layout: Layout) -> bool {
        layout == Layout::Turbo && self.has_image(ty)
    }

    /// That of a `ty` behind a pointer, a `var` parameter or an open array.
    pub fn addressed_layout(&self, ty: TypeId) -> Layout {
        let images = &self.memory.images;
        Layout::turbo_if(!images.is_empty() && images.contains(&self.kin(ty)))
    }

    pub fn variable_layout(&self, id: VarId) -> Layout {
        match self[id].kind {
            VariableKind::Parameter(Passing::Var) => self.addressed_layout(self[id].ty),
            _ => Layout::turbo_if(self.memory.image_variables.contains(&id)),
        }
    }

    /// That of the components of an array or a record.
    pub fn inner_layout(&self, ty: TypeId) -> Layout {
        match self.kind(ty) {
            TypeKind::Array { layout, .. } => *layout,
            TypeKind::Record(record) => record.layout,
            TypeKind::Conformant { element, .. } => self.addressed_layout(*element),
            _ => Layout::Natural,
        }
    }

    /// The type that a variable has if it is declared as a `ty`.
    pub fn stored(&self, ty: TypeId) -> TypeId {
        self.memory.far_types.get(&ty).copied().unwrap_or(ty)
    }

    /// Whether it is the stored type of a far pointer.
    pub fn is_far(&self, ty: TypeId) -> bool {
        self.memory.far.is_some_and(|far| self.canonical(ty) == far)
    }

    pub fn is_viewed_domain(&self, ty: TypeId) -> bool {
        let viewed = &self.memory.viewed_domains;
        !viewed.is_empty() && viewed.contains(&self.kin(ty))
    }

    /// Whether the `sizeof` of its C type is Turbo Pascal's `SizeOf`, on every host.
    pub fn has_turbo_size(&self, ty: TypeId) -> bool {
        let mut differs = |part| match self.kind(part) {
            TypeKind::Pointer(_) | TypeKind::Routine(_) => true,
            _ if self.inner_layout(part) == Layout::Turbo => false,
            _ => self.as_object(part).is_some_and(|it| it.has_method_table),
        };
        // The sizes of format 1 were those of the host.
        self.size_of(ty) == self.turbo_size(ty)
            && (self.has_first_format() || !self.contains(ty, &mut differs))
    }
}
