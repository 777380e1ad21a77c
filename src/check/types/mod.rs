//! The table of types. `build` adds to it, and the other files answer questions about it.

mod build;
mod common_type;
mod compatible;
mod describe;
mod integers;
mod kinds;
mod members;
mod need;
mod values;

pub use common_type::declare_either_sign;
pub use need::Need;

use super::isolation::InvalidUse;
use super::required::BasicTypes;
use super::scope::Member;
use super::source::Source;
use super::unsupported::ConstructId;
use crate::dialect::{RoutineVariables, StringModel};
use crate::program::{ModuleId, Program, TypeId, TypeKind};
use crate::span::Span;
use crate::syntax::Symbol;
use rustc_hash::{FxHashMap, FxHashSet};

/// Answers questions about types. It changes nothing, so it may be copied and held freely.
#[derive(Clone, Copy)]
pub struct Types<'c> {
    pub program: &'c Program,
    table: &'c TypeTable,
    pub basic: &'c BasicTypes,
    pub source: &'c Source<'c>,
}

impl<'c> Types<'c> {
    pub fn new(
        program: &'c Program,
        table: &'c TypeTable,
        basic: &'c BasicTypes,
        source: &'c Source<'c>,
    ) -> Types<'c> {
        Types {
            program,
            table,
            basic,
            source,
        }
    }
}

/// What the checker knows about types beyond what [`Program`] holds.
#[derive(Default)]
pub struct TypeTable {
    contents: Vec<Contents>,
    /// For each record and object, its own members.
    pub members: FxHashMap<TypeId, FxHashMap<Symbol, MemberEntry>>,
    /// For each variant-part, by its record and the variants that lead to it.
    pub variant_labels: FxHashMap<(TypeId, Vec<u32>), VariantLabels>,
    /// For each signature, the number of parameters in each section.
    pub sections: FxHashMap<TypeId, Vec<usize>>,
    /// The types of set expressions, by host and packing; a set-constructor has no packing.
    set_types: FxHashMap<(TypeId, Option<bool>), TypeId>,
    sets_of_any_packing: FxHashSet<TypeId>,
    char_strings: FxHashMap<u32, TypeId>,
    /// The types that stand in for those that cannot be translated.
    pub opaque_types: FxHashMap<TypeId, ConstructId>,
    pub invalid_use: InvalidUse,
    /// The `Integer` that arithmetic on operands from 0 to 32767 gives, which also passes for a
    /// `Word`.
    either_sign: Option<TypeId>,
}

/// The ranges of a variant-part's labels in order, each with its variant.
type VariantLabels = Vec<(i128, i128, usize)>;

#[derive(Clone, Copy)]
pub struct MemberEntry {
    pub member: Member,
    pub span: Span,
    pub private_to: Option<ModuleId>,
}

/// What a type is, or has among its components at any depth.
#[derive(Clone, Copy, Default)]
pub struct Contents {
    pub file: bool,
    /// A pointer, a routine or a method table.
    pub address: bool,
    pub object: bool,
    pub variants: bool,
    depth: u32,
}

impl Types<'_> {
    pub fn contents(&self, ty: TypeId) -> Contents {
        self.table.contents[ty.0 as usize]
    }

    /// The types that a variable of type `ty` directly holds.
    pub fn components(&self, ty: TypeId) -> Vec<TypeId> {
        match &self.program[ty].kind {
            TypeKind::Alias(element)
            | TypeKind::Array { element, .. }
            | TypeKind::Conformant { element, .. } => vec![*element],
            TypeKind::Record(_) => {
                let entries = self.table.members.get(&ty).into_iter().flatten();
                let fields = entries.filter_map(|(_, entry)| match entry.member {
                    Member::Field(field) => Some(self.program[field].ty),
                    Member::Method(_) => None,
                });
                fields.chain(self.parent(ty)).collect()
            }
            _ => Vec::new(),
        }
    }

    pub fn has_short_strings(&self) -> bool {
        self.source.rules.strings == StringModel::Short
    }

    pub fn has_routine_variables(&self) -> bool {
        self.source.rules.routine_variables != RoutineVariables::Parameters
    }

    pub fn opaque_construct(&self, ty: TypeId) -> Option<ConstructId> {
        self.table
            .opaque_types
            .get(&self.program.canonical(ty))
            .copied()
    }
}
