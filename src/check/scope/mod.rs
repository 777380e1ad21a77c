//! The regions that are open, and what their names denote (6.2.2).

mod define;
mod lookup;
mod undeclared;

use super::builtin::Builtin;
use crate::program::{ConstId, Expr, FieldId, ModuleId, RoutineId, TypeId, VarId};
use crate::span::Span;
use crate::syntax::Symbol;
use crate::syntax::ast::Ident;
use rustc_hash::{FxHashMap, FxHashSet};

/// What a name denotes.
#[derive(Clone, Copy, Debug)]
pub enum Entity {
    Constant(ConstId),
    /// A required constant of an ordinal type.
    Ordinal(TypeId, i64),
    Pi,
    Type(TypeId),
    Variable(VarId),
    Routine(RoutineId),
    Builtin(Builtin),
    Unit(ModuleId),
    /// A field inside its own record type, or a parameter of a heading that has no block.
    Placeholder,
    /// Its uses cannot be translated.
    Unsupported(super::unsupported::ConstructId),
    /// Its definition was in error.
    Invalid,
}

/// What a name after a `.` denotes.
#[derive(Clone, Copy, Debug)]
pub enum Member {
    Field(FieldId),
    Method(RoutineId),
}

pub enum Found {
    Entity(Entity),
    /// A member of the record of a `with`, or of `Self`.
    Member(Expr, Member),
}

#[derive(Clone, Copy)]
pub struct Binding {
    pub entity: Entity,
    pub name: Ident,
}

pub type Bindings = FxHashMap<Symbol, Binding>;

#[derive(Default)]
pub struct Region {
    pub bindings: Bindings,
    /// The first use in this region of each name from outside, while definitions may follow.
    outer_uses: Option<FxHashMap<Symbol, Span>>,
    is_block: bool,
}

pub enum Scope {
    Region(Region),
    /// The interface of a unit.
    Unit(ModuleId),
    /// The members of this record or object.
    Members(Expr),
    /// A `with` whose record is in error: any name might be one of its fields.
    Unknown,
}

#[derive(Default)]
pub struct Scopes {
    /// The innermost last.
    pub open: Vec<Scope>,
    pub required: FxHashMap<Symbol, Entity>,
    pub required_spellings: Vec<&'static str>,
    /// For each module, the names of its interface.
    pub exports: Vec<Bindings>,
    /// The implicit units that have supplied a name, and to which module.
    pub implicit_uses: FxHashSet<(ModuleId, ModuleId)>,
    /// The constant or type whose definition is being checked.
    pub being_defined: Option<Symbol>,
    /// How often a similar name has been looked for.
    searches: usize,
    undeclared: FxHashSet<(RoutineId, Symbol)>,
    /// The undeclared names that are taken for those that damaged declarations lack.
    adopted: FxHashSet<Symbol>,
    /// The last report of each undeclared name, in case its definition follows.
    too_early: FxHashMap<Symbol, usize>,
}

impl Scopes {
    pub fn close_scope(&mut self) -> Bindings {
        match self.open.pop() {
            Some(Scope::Region(region)) => region.bindings,
            _ => Bindings::default(),
        }
    }

    pub fn innermost_region(&mut self, must_be_block: bool) -> &mut Region {
        let mut scopes = self.open.iter_mut().rev();
        let region = scopes.find_map(|scope| match scope {
            Scope::Region(region) if region.is_block || !must_be_block => Some(region),
            _ => None,
        });
        region.expect("a block is open")
    }

    pub fn block_bindings(&mut self) -> &mut Bindings {
        &mut self.innermost_region(true).bindings
    }

    pub fn defined_in_block(&mut self, name: Ident) -> Option<Entity> {
        Some(self.block_bindings().get(&name.key)?.entity)
    }

    /// No definition can follow in the current block.
    pub fn end_definitions(&mut self) {
        self.innermost_region(true).outer_uses = None;
    }

    /// 6.2.2.9: the regions inside `depth` may no longer define this name.
    pub fn note_use(&mut self, name: Ident, depth: usize) {
        for scope in &mut self.open[depth..] {
            if let Scope::Region(Region {
                outer_uses: Some(uses),
                ..
            }) = scope
            {
                uses.entry(name.key).or_insert(name.span);
            }
        }
    }

    /// A pointer's domain is looked up later, but it is used in the enclosing records now.
    pub fn note_domain_use(&mut self, name: Ident) {
        let is_block = |scope: &Scope| matches!(scope, Scope::Region(region) if region.is_block);
        let block = self.open.iter().rposition(is_block);
        self.note_use(name, block.map_or(0, |index| index + 1));
    }
}
