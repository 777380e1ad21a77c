//! Regions, defining-points and the look-up of names (6.2.2).

use super::builtin::Builtin;
use super::{Checker, Kind, problem};
use crate::dialect::{Feature, ResultName, Scoping, Vocabulary};
use crate::program::{
    ConstId, Definition, Expr, FieldId, ModuleId, ModuleKind, RoutineId, TypeId, TypeKind, VarId,
};
use crate::source::Span;
use crate::syntax::Symbol;
use crate::syntax::ast::{Ident, QualifiedName};
use rustc_hash::{FxHashMap, FxHashSet};

/// Each search for a similar name reads every scope, so only so many errors get one.
const MOST_SUGGESTIONS: usize = 50;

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
    /// The last report of each undeclared name, in case its definition follows.
    too_early: FxHashMap<Symbol, usize>,
}

impl Checker<'_> {
    pub fn open_region(&mut self, is_block: bool) {
        self.scopes.open.push(Scope::Region(Region {
            bindings: Bindings::default(),
            outer_uses: (self.rules.scoping != Scoping::FromDefinition).then(FxHashMap::default),
            is_block,
        }));
    }

    pub fn close_scope(&mut self) -> Bindings {
        match self.scopes.open.pop() {
            Some(Scope::Region(region)) => region.bindings,
            _ => Bindings::default(),
        }
    }

    fn innermost_region(&mut self, must_be_block: bool) -> &mut Region {
        let mut scopes = self.scopes.open.iter_mut().rev();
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

    pub fn definition(&self, name: Ident) -> Definition {
        Definition {
            name: self.spelling(name).into(),
            span: name.span,
            owner: Some(self.routine()),
        }
    }

    /// Defines a name for the current block.
    pub fn define(&mut self, name: Ident, entity: Entity) {
        self.define_in(true, name, entity);
    }

    /// Defines a name for the innermost region, such as a parameter list.
    pub fn define_here(&mut self, name: Ident, entity: Entity) {
        self.define_in(false, name, entity);
    }

    fn define_in(&mut self, must_be_block: bool, name: Ident, entity: Entity) {
        if must_be_block {
            self.explain_early_use(name, entity);
        }
        let region = self.innermost_region(must_be_block);
        if let Some(earlier) = region.bindings.get(&name.key) {
            let earlier = earlier.name.span;
            return self.report_duplicate(name, earlier);
        }
        region.bindings.insert(name.key, Binding { entity, name });
        let uses = region.outer_uses.as_ref();
        if let Some(&used) = uses.and_then(|uses| uses.get(&name.key)) {
            let report = problem::UsedBeforeDefinition(self.spelling(name)).at(used);
            self.report_lax(report.see(name.span, "this definition covers the whole region"));
        }
    }

    /// Adds to the report of an undeclared name, if it was in the block that now defines the name.
    fn explain_early_use(&mut self, name: Ident, entity: Entity) {
        let Some(index) = self.scopes.too_early.remove(&name.key) else {
            return;
        };
        let block_start = self.program[self.routine()].definition.span.start;
        let report = &mut self.reports[index];
        if report.span.start > block_start {
            report
                .related
                .push((name.span, "its definition comes later".into()));
            report.help = Some(match entity {
                Entity::Routine(_) => {
                    "move the routine up, or declare it `forward` before this use".into()
                }
                _ => "move the definition before this use".into(),
            });
        }
    }

    pub fn report_duplicate(&mut self, name: Ident, earlier: Span) {
        let report = problem::Duplicate(self.spelling(name)).at(name.span);
        self.report(report.see(earlier, "the first definition"));
    }

    /// Finds a name without counting that as a use. The number is the depth of its scope.
    pub fn peek(&self, key: Symbol) -> Option<(usize, Found)> {
        let bound = |bindings: &Bindings| Some(Found::Entity(bindings.get(&key)?.entity));
        let mut scopes = self.scopes.open.iter().enumerate().rev();
        let declared = scopes.find_map(|(index, scope)| {
            let found = match scope {
                Scope::Region(region) => bound(&region.bindings),
                Scope::Unit(unit) => bound(&self.scopes.exports[unit.0 as usize]),
                Scope::Members(record) => {
                    let member = self.member(record.ty, key);
                    member.map(|member| Found::Member(record.clone(), member))
                }
                Scope::Unknown => Some(Found::Entity(Entity::Invalid)),
            };
            Some((index + 1, found?))
        });
        declared.or_else(|| Some((0, Found::Entity(*self.scopes.required.get(&key)?))))
    }

    /// Looks up an applied occurrence, and reports it if there is no definition.
    pub fn lookup(&mut self, name: Ident) -> Found {
        let Some((depth, found)) = self.peek(name.key) else {
            return Found::Entity(self.undeclared(name));
        };
        self.note_use(name, depth);
        if let Some(&Scope::Unit(unit)) = self.scopes.open.get(depth.wrapping_sub(1))
            && self.parsed.modules[unit.0 as usize].is_implicit
        {
            self.scopes.implicit_uses.insert((self.module, unit));
        }
        match found {
            // The missing unit may have a routine of that name, with other rules.
            Found::Entity(Entity::Builtin(_)) if self.lacks_a_unit() => {
                Found::Entity(Entity::Invalid)
            }
            Found::Entity(Entity::Routine(id))
                if self.lacks_a_unit() && self.is_library_routine(id) =>
            {
                Found::Entity(Entity::Invalid)
            }
            found => found,
        }
    }

    /// 6.2.2.9: the regions inside `depth` may no longer define this name.
    fn note_use(&mut self, name: Ident, depth: usize) {
        for scope in &mut self.scopes.open[depth..] {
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
        let block = self.scopes.open.iter().rposition(is_block);
        self.note_use(name, block.map_or(0, |index| index + 1));
    }

    pub fn lookup_qualified(&mut self, name: QualifiedName) -> Found {
        let Some(qualifier) = name.qualifier else {
            return self.lookup(name.name);
        };
        Found::Entity(match self.lookup(qualifier) {
            Found::Entity(Entity::Unit(unit)) => self.lookup_in_unit(unit, name.name),
            Found::Entity(entity @ (Entity::Invalid | Entity::Unsupported(_))) => entity,
            found => {
                self.report_wrong_kind(qualifier, &found, "a unit");
                Entity::Invalid
            }
        })
    }

    pub fn lookup_in_unit(&mut self, unit: ModuleId, name: Ident) -> Entity {
        let own = self.scopes.open.iter().find_map(|scope| match scope {
            Scope::Region(region) if region.is_block && unit == self.module => {
                Some(&region.bindings)
            }
            _ => None,
        });
        let bindings = own.unwrap_or(&self.scopes.exports[unit.0 as usize]);
        let declared = bindings.get(&name.key).map(|binding| binding.entity);
        let is_system = self.program[unit].name.eq_ignore_ascii_case("system");
        let required = self.scopes.required.get(&name.key).filter(|_| is_system);
        declared.or(required.copied()).unwrap_or_else(|| {
            let unit = self.program[unit].name.to_string();
            self.error(name.span, problem::NotInUnit(self.spelling(name), unit));
            Entity::Invalid
        })
    }

    fn undeclared(&mut self, name: Ident) -> Entity {
        if let Some(entity) = self.fallback(name) {
            return entity;
        }
        if !self.scopes.undeclared.insert((self.routine(), name.key)) {
            return Entity::Invalid;
        }
        let spelling = self.spelling(name);
        if self.scopes.being_defined == Some(name.key) {
            self.error(name.span, problem::DefinedByItself(spelling));
        } else if matches!(self.key_text(name), "input" | "output") {
            self.error(name.span, problem::FileNotInHeading(spelling));
        } else if let Some(home) =
            super::required::home_of(self.key_text(name)).map(Vocabulary::home)
            && (home.has(Feature::Unit) || !self.has_units())
        {
            self.refuse_extension(format!("`{spelling}`"), "6.2.2.1", home, name.span);
        } else {
            let mut report = problem::Undeclared(spelling).at(name.span);
            if self.may_suggest() {
                report.help = suggestion(self.key_text(name), self.visible_names());
            }
            self.scopes.too_early.insert(name.key, self.reports.len());
            self.report(report);
        }
        Entity::Invalid
    }

    /// The meaning of a name that has one only where nothing declares it.
    fn fallback(&mut self, name: Ident) -> Option<Entity> {
        if self.rules.result_name == ResultName::Fallback && self.key_text(name) == "result" {
            let mut frames = self.frames.iter().rev();
            if let Some(result) = frames.find_map(|frame| self.program[frame.routine].result) {
                return Some(Entity::Variable(result));
            }
        }
        self.name_from_missing_unit(name)
            .or_else(|| self.pascal_p_file(name))
    }

    pub fn may_suggest(&mut self) -> bool {
        self.scopes.searches += 1;
        self.scopes.searches <= MOST_SUGGESTIONS
    }

    /// Whether the module is or uses a unit, and so can be only in a dialect that has units.
    fn has_units(&self) -> bool {
        let module = &self.program[self.module];
        module.kind != ModuleKind::Program || !module.interface_uses.is_empty()
    }

    fn visible_names(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for scope in self.scopes.open.iter().rev() {
            let bindings = match scope {
                Scope::Region(region) => &region.bindings,
                Scope::Unit(unit) => &self.scopes.exports[unit.0 as usize],
                Scope::Members(record) => {
                    names.extend(self.member_names(record.ty));
                    continue;
                }
                Scope::Unknown => continue,
            };
            let spellings = bindings.values().map(|binding| binding.name.spelling);
            names.extend(spellings.map(|spelling| self.parsed.names.text(spelling)));
        }
        names.extend(&self.scopes.required_spellings);
        names
    }

    pub fn report_wrong_kind(&mut self, name: Ident, found: &Found, wanted: &'static str) {
        let is = match found {
            Found::Member(_, Member::Field(_)) => "a field",
            Found::Member(_, Member::Method(_)) => "a method",
            Found::Entity(entity) => self.entity_words(*entity),
        };
        self.error(
            name.span,
            problem::WrongKind(self.spelling(name), is, wanted),
        );
    }

    fn entity_words(&self, entity: Entity) -> &'static str {
        match entity {
            Entity::Constant(_) | Entity::Ordinal(..) | Entity::Pi => "a constant",
            Entity::Type(_) => "a type",
            Entity::Variable(id) => match self.program.kind(self.program[id].ty) {
                TypeKind::Routine(_) if !self.has_routine_variables() => "a procedural parameter",
                _ => "a variable",
            },
            Entity::Routine(id) if self.program[id].result.is_some() => "a function",
            Entity::Builtin(builtin) if builtin.is_function() => "a function",
            Entity::Routine(_) | Entity::Builtin(_) => "a procedure",
            Entity::Unit(_) => "a unit",
            Entity::Placeholder => "a field or a parameter here",
            Entity::Unsupported(_) | Entity::Invalid => "unknown",
        }
    }
}

/// "did you mean" for the candidate nearest to `key`, if one is near.
pub fn suggestion<'n>(key: &str, candidates: impl IntoIterator<Item = &'n str>) -> Option<String> {
    const LONGEST_COMPARED: usize = 64;
    let limit = key.len() / 3;
    let (_, nearest) = candidates
        .into_iter()
        .filter(|name| name.len() <= LONGEST_COMPARED && name.len().abs_diff(key.len()) <= limit)
        .map(|name| (strsim::osa_distance(key, &name.to_ascii_lowercase()), name))
        .filter(|&(distance, _)| distance <= limit)
        .min()?;
    Some(format!("did you mean `{nearest}`?"))
}
