//! The table of types, and the questions that the rules ask about a type.

use super::expr::ordinal_literal;
use super::scope::Member;
use super::{Checker, problem};
use crate::dialect::{Feature, RoutineVariables, StringModel};
use crate::program::{
    IntegerType, ModuleId, Object, Precision, Record, RoutineId, Signature, Type, TypeId, TypeKind,
};
use crate::source::Span;
use crate::syntax::Symbol;
use crate::syntax::ast::QualifiedName;
use rustc_hash::{FxHashMap, FxHashSet};

const LARGEST_TYPE: u64 = i32::MAX as u64;

/// How many types may lie one inside another, by name or not. An ancestor counts as a component.
const DEEPEST_TYPE: u32 = 1000;

#[derive(Default)]
pub struct TypeTables {
    contents: Vec<Contents>,
    /// For each record and object, its own members.
    pub members: FxHashMap<TypeId, FxHashMap<Symbol, MemberEntry>>,
    /// For each variant-part, by its span: its labels' ranges in order, each with its variant.
    pub variant_labels: FxHashMap<Span, Vec<(i128, i128, usize)>>,
    /// For each signature, the number of parameters in each section.
    pub sections: FxHashMap<TypeId, Vec<usize>>,
    /// The pointers of the current type-definition-part, whose domains may follow (6.2.2.9).
    pub pending_domains: Option<Vec<(TypeId, QualifiedName)>>,
    /// The types of set expressions, by host and packing; a set-constructor has no packing.
    set_types: FxHashMap<(TypeId, Option<bool>), TypeId>,
    sets_of_any_packing: FxHashSet<TypeId>,
    char_strings: FxHashMap<u32, TypeId>,
    /// The virtual methods of the current type-definition-part, with those that they override.
    pub pending_overrides: Vec<(RoutineId, RoutineId, Span)>,
}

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

impl Checker<'_> {
    pub fn add_type(&mut self, kind: TypeKind, span: Span) -> TypeId {
        let ty = TypeId(self.program.types.len() as u32);
        self.program.types.push(Type {
            kind: TypeKind::Invalid,
            definition: None,
            span,
        });
        self.program.extents.push(self.program.measure(ty));
        self.types.contents.push(Contents::default());
        self.complete_type(ty, kind);
        ty
    }

    /// Gives a type its final structure.
    pub fn complete_type(&mut self, ty: TypeId, kind: TypeKind) {
        self.program[ty].kind = kind;
        let extent = self.program.measure(ty);
        if extent.size > LARGEST_TYPE && !matches!(self.kind(ty), TypeKind::Set { .. }) {
            self.error(self.program[ty].span, problem::TypeTooLarge(LARGEST_TYPE));
            self.program[ty].kind = TypeKind::Invalid;
            return;
        }
        self.program.extents[ty.0 as usize] = extent;
        let mut contents = Contents::default();
        match self.kind(ty) {
            TypeKind::Text | TypeKind::File { .. } => contents.file = true,
            TypeKind::Pointer(_) | TypeKind::Routine(_) => contents.address = true,
            TypeKind::Record(record) => {
                contents.object = record.object.is_some();
                contents.address = record.object.as_ref().is_some_and(|it| it.has_method_table);
                contents.variants = record.fields.variants.is_some();
            }
            _ => {}
        }
        let step = u32::from(self.program.canonical(ty) == ty);
        for inner in self.components(ty).into_iter().map(|ty| self.contents(ty)) {
            contents.file |= inner.file;
            contents.address |= inner.address;
            contents.object |= inner.object;
            contents.variants |= inner.variants;
            contents.depth = contents.depth.max(inner.depth + step);
        }
        if contents.depth > DEEPEST_TYPE {
            self.error(self.program[ty].span, problem::TypeTooDeep(DEEPEST_TYPE));
            self.program[ty].kind = TypeKind::Invalid;
            return;
        }
        self.types.contents[ty.0 as usize] = contents;
    }

    /// C spells a pointer's domain, and an array's element, inside the type, so those nest too.
    pub fn limit_pointer_chains(&mut self, mut pointers: impl Iterator<Item = TypeId>) {
        let inner = |&ty: &TypeId| self.domain(ty).or(self.array_parts(ty).map(|it| it.1));
        let is_too_long = |&pointer: &TypeId| {
            let mut seen = FxHashSet::default();
            let chain = std::iter::successors(Some(pointer), inner);
            let mut chain = chain.take_while(|&ty| seen.insert(self.program.canonical(ty)));
            chain.nth(DEEPEST_TYPE as usize + 1).is_some()
        };
        if let Some(pointer) = pointers.find(is_too_long) {
            self.error(
                self.program[pointer].span,
                problem::TypeTooDeep(DEEPEST_TYPE),
            );
        }
    }

    pub fn contents(&self, ty: TypeId) -> Contents {
        self.types.contents[ty.0 as usize]
    }

    /// The types that a variable of type `ty` directly holds.
    pub fn components(&self, ty: TypeId) -> Vec<TypeId> {
        match &self.program[ty].kind {
            TypeKind::Alias(element)
            | TypeKind::Array { element, .. }
            | TypeKind::Conformant { element, .. } => vec![*element],
            TypeKind::Record(_) => {
                let entries = self.types.members.get(&ty).into_iter().flatten();
                let fields = entries.filter_map(|(_, entry)| match entry.member {
                    Member::Field(field) => Some(self.program[field].ty),
                    Member::Method(_) => None,
                });
                fields.chain(self.parent(ty)).collect()
            }
            _ => Vec::new(),
        }
    }

    pub fn subrange_of(&mut self, host: TypeId, low: i128, high: i128, span: Span) -> TypeId {
        let bound = |value| Box::new(ordinal_literal(value, host, span));
        let (low, high) = (bound(low), bound(high));
        self.add_type(TypeKind::Subrange { host, low, high }, span)
    }

    /// The type of a set expression (6.7.1).
    pub fn set_of(&mut self, member: TypeId, packing: Option<bool>) -> TypeId {
        let host = if self.is_integer(member) {
            self.basic.integer
        } else {
            self.program.host(member)
        };
        if let Some(&ty) = self.types.set_types.get(&(host, packing)) {
            return ty;
        }
        let (base, packed) = (Some(host), packing == Some(true));
        let ty = self.add_type(TypeKind::Set { base, packed }, Span::default());
        self.types.set_types.insert((host, packing), ty);
        if packing.is_none() {
            self.types.sets_of_any_packing.insert(ty);
        }
        ty
    }

    /// Whether a set type is packed; `None` if it goes with both kinds.
    pub fn set_packing(&self, ty: TypeId) -> Option<bool> {
        let is_free = self.types.sets_of_any_packing.contains(&ty);
        match self.kind(ty) {
            TypeKind::Set { base, packed } if base.is_some() && !is_free => Some(*packed),
            _ => None,
        }
    }

    pub fn char_string(&mut self, length: u32) -> TypeId {
        if let Some(&ty) = self.types.char_strings.get(&length) {
            return ty;
        }
        let ty = self.add_type(TypeKind::CharString(length), Span::default());
        self.types.char_strings.insert(length, ty);
        ty
    }

    pub fn kind(&self, ty: TypeId) -> &TypeKind {
        self.program.kind(ty)
    }

    fn host_kind(&self, ty: TypeId) -> &TypeKind {
        self.kind(self.program.host(ty))
    }

    pub fn is_invalid(&self, ty: TypeId) -> bool {
        let is_invalid = matches!(self.kind(ty), TypeKind::Invalid);
        if is_invalid {
            self.incomplete.invalid.is_met.set(true);
        }
        is_invalid
    }

    pub fn is_ordinal(&self, ty: TypeId) -> bool {
        self.program.bounds(ty).is_some()
    }

    pub fn holds(&self, ty: TypeId, value: i128) -> bool {
        let bounds = self.program.bounds(ty);
        bounds.is_some_and(|(low, high)| (low..=high).contains(&value))
    }

    pub fn integer_kind(&self, ty: TypeId) -> Option<IntegerType> {
        match self.host_kind(ty) {
            TypeKind::Integer(integer) => Some(*integer),
            _ => None,
        }
    }

    pub fn is_integer(&self, ty: TypeId) -> bool {
        self.integer_kind(ty).is_some()
    }

    pub fn precision(&self, ty: TypeId) -> Option<Precision> {
        match self.kind(ty) {
            TypeKind::Real(precision) => Some(*precision),
            _ => None,
        }
    }

    pub fn is_real(&self, ty: TypeId) -> bool {
        self.precision(ty).is_some()
    }

    pub fn is_number(&self, ty: TypeId) -> bool {
        self.is_integer(ty) || self.is_real(ty)
    }

    pub fn is_boolean(&self, ty: TypeId) -> bool {
        matches!(self.host_kind(ty), TypeKind::Boolean)
    }

    pub fn is_char(&self, ty: TypeId) -> bool {
        matches!(self.host_kind(ty), TypeKind::Char)
    }

    pub fn is_enumeration(&self, ty: TypeId) -> bool {
        matches!(self.host_kind(ty), TypeKind::Enum(_))
    }

    pub fn is_set(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Set { .. })
    }

    pub fn is_pointer(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Pointer(_))
    }

    pub fn domain(&self, ty: TypeId) -> Option<TypeId> {
        match self.kind(ty) {
            TypeKind::Pointer(domain) => *domain,
            _ => None,
        }
    }

    pub fn has_short_strings(&self) -> bool {
        self.rules.strings == StringModel::Short
    }

    pub fn has_routine_variables(&self) -> bool {
        self.rules.routine_variables != RoutineVariables::Parameters
    }

    pub fn is_pchar(&self, ty: TypeId) -> bool {
        self.has_short_strings() && self.domain(ty).is_some_and(|domain| self.is_char(domain))
    }

    pub fn is_file(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Text | TypeKind::File { .. })
    }

    pub fn is_untyped(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::Untyped)
    }

    /// Whether it is one of Turbo's string types.
    pub fn is_string(&self, ty: TypeId) -> bool {
        matches!(self.kind(ty), TypeKind::String { .. })
    }

    /// The length of a string-type (6.4.3.2), or in Turbo of any array of characters.
    pub fn char_array_length(&self, ty: TypeId) -> Option<usize> {
        match *self.kind(ty) {
            TypeKind::CharString(length) => Some(length as usize),
            TypeKind::Array {
                index,
                element,
                packed,
                ..
            } if matches!(self.kind(element), TypeKind::Char) => {
                let (low, high) = self.program.bounds(index)?;
                let is_packed = packed || self.dialect.has(Feature::IgnoredPacking);
                let is_standard = is_packed && self.is_integer(index) && low == 1 && high > 1;
                (is_standard || self.has_short_strings()).then_some((high - low + 1) as usize)
            }
            _ => None,
        }
    }

    /// A character, a string or an array of characters.
    pub fn is_textual(&self, ty: TypeId) -> bool {
        self.is_char(ty) || self.is_string(ty) || self.char_array_length(ty).is_some()
    }

    /// The index type, the component type and the packing of any kind of array.
    pub fn array_parts(&self, ty: TypeId) -> Option<(TypeId, TypeId, bool)> {
        match *self.kind(ty) {
            TypeKind::Array {
                index,
                element,
                packed,
                ..
            }
            | TypeKind::Conformant {
                index,
                element,
                packed,
                ..
            } => Some((index, element, packed)),
            _ => None,
        }
    }

    pub fn signature(&self, ty: TypeId) -> Option<&Signature> {
        match self.kind(ty) {
            TypeKind::Routine(signature) => Some(signature),
            _ => None,
        }
    }

    pub fn record(&self, ty: TypeId) -> Option<&Record> {
        match self.kind(ty) {
            TypeKind::Record(record) => Some(record),
            _ => None,
        }
    }

    pub fn object(&self, ty: TypeId) -> Option<&Object> {
        self.record(ty)?.object.as_ref()
    }

    pub fn parent(&self, ty: TypeId) -> Option<TypeId> {
        self.object(ty)?.parent
    }

    /// A record or an object type, and then its ancestors.
    fn lineage(&self, ty: TypeId) -> impl Iterator<Item = TypeId> {
        let types = std::iter::successors(Some(ty), |&ty| self.parent(ty));
        types.map(|ty| self.program.canonical(ty))
    }

    pub fn descends_from(&self, ty: TypeId, ancestor: TypeId) -> bool {
        let ancestor = self.program.canonical(ancestor);
        self.object(ty).is_some() && self.lineage(ty).any(|ty| ty == ancestor)
    }

    pub fn member(&self, ty: TypeId, key: Symbol) -> Option<Member> {
        self.lineage(ty)
            .filter_map(|ty| self.types.members.get(&ty)?.get(&key))
            .find(|entry| entry.private_to.is_none_or(|module| module == self.module))
            .map(|entry| entry.member)
    }

    pub fn member_names(&self, ty: TypeId) -> impl Iterator<Item = &str> {
        let tables = self
            .lineage(ty)
            .filter_map(|ty| self.types.members.get(&ty));
        tables.flatten().map(|(_, entry)| match entry.member {
            Member::Field(field) => &*self.program[field].name,
            Member::Method(method) => &*self.program[method].definition.name,
        })
    }
}
