//! C names. A Pascal name keeps its spelling unless it clashes. Then, at file scope, it takes its
//! owner's name in front; if that does not help, or anywhere else, it takes `_` behind. What a unit
//! exports begins with the user's prefix.

use rustc_hash::{FxHashMap, FxHashSet};

use super::FileWriter;
use super::debugging::SetStorage;
use crate::c::Name;
use crate::lower::Shape;
use crate::program::{
    Body, ConstId, DeclarationKind, Definition, LabelId, ModuleKind, RoutineId, RoutineKind,
    TypeId, TypeKind, VarId, VariableKind,
};
use crate::runtime::{Clash, clash, is_cplusplus_word};
use crate::source::FileId;

/// Something that has one C name throughout.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Entity {
    Constant(ConstId),
    Type(TypeId),
    Variable(VarId),
    Routine(RoutineId),
    Label(LabelId),
    /// The parameter from which a routine makes its own copy, or an open string's capacity.
    Companion(VarId),
    /// What is made for a routine, by the suffix of its name: `frame`, `display`, ...
    OfRoutine(RoutineId, &'static str),
    /// What is made for a type, by the suffix of its name: `methods`, `codec`, ...
    OfType(TypeId, &'static str),
    /// A local name of p2c's own, such as `up`.
    Local(RoutineId, &'static str),
    /// In a routine, its copy of the display of one that encloses it.
    Display(RoutineId, RoutineId),
    BlankType,
    /// The struct of so many bytes.
    Bytes(u64),
    Location(FileId),
    /// A set type, or a conversion between two, by their first words and numbers of words.
    Set(i64, i64),
    SetConversion([i64; 4]),
    /// A set type as a debugger sees it, by the kind of its members and their enumeration.
    DescribedSet(SetStorage, &'static str, Option<TypeId>),
    /// By the offset of the literal.
    LongString(u32),
    /// By its position among the closure types.
    Closure(usize),
}

#[derive(Default)]
pub struct Names {
    entities: FxHashMap<Entity, Name>,
    file_scope: FxHashSet<String>,
    /// Spellings that a macro would capture: of variables, fields and labels.
    inner: Option<FxHashSet<String>>,
    macros: FxHashSet<String>,
    /// The spellings that macros expand to, which no local name may hide.
    pub in_macros: FxHashSet<String>,
    scopes: FxHashMap<RoutineId, LocalScope>,
}

impl Names {
    /// The macros for constants and for the places of run-time errors, sorted.
    pub fn defined_macros(&self) -> Vec<String> {
        let entities = self.entities.iter();
        let places = entities.filter(|(entity, _)| matches!(entity, Entity::Location(_)));
        let places = places.map(|(_, name)| name.to_string());
        let mut macros: Vec<_> = self.macros.iter().cloned().chain(places).collect();
        macros.sort();
        macros
    }
}

#[derive(Default)]
pub struct LocalScope {
    pub spellings: FxHashSet<String>,
    pub names: Vec<Name>,
}

/// Members and attributes that generated C and the runtime's macros spell out.
const FIXED_WORDS: [&str; 17] = [
    "as",
    "base",
    "code",
    "up",
    "size",
    "methods",
    "state",
    "value",
    "length",
    "text",
    "packed",
    "may_alias",
    "unused",
    "empty",
    "active",
    "fixed",
    "defined",
];

/// The local names of `P2C_DEFINE_SET`, which a unit may expand after another unit's macros.
const SET_WORDS: [&str; 14] = [
    "word", "a", "b", "i", "j", "s", "lo", "hi", "bit", "member", "strays", "total", "where",
    "count",
];

impl<'p> FileWriter<'p> {
    /// Lets what a module declares keep its name, before anything is moved to file scope.
    pub fn reserve_module_names(&mut self) {
        let program = self.program;
        let modules = program.order.iter().map(|&id| &program[id]);
        let parts = modules
            .filter(|module| module.kind != ModuleKind::Library)
            .map(|module| {
                let declarations = &program.block_of(module.body).declarations;
                let (interface, implementation) = declarations.split_at(module.interface_length);
                ((interface, self.exports(module)), (implementation, false))
            });
        let (interfaces, implementations): (Vec<_>, Vec<_>) = parts.unzip();
        let mut entities = Vec::new();
        for (declarations, is_exported) in interfaces.into_iter().chain(implementations) {
            let declared = declarations
                .iter()
                .flat_map(|it| self.declared_by(&it.kind));
            entities.extend(declared.map(|entity| (entity, is_exported)));
        }
        self.names.file_scope.insert("main".into());
        for routine in &program.routines {
            if let Body::External { c_name, .. } = &routine.body {
                self.names.file_scope.insert(c_name.to_string());
            }
        }
        entities.retain(|&(entity, _)| self.external_name(entity).is_none());
        for (entity, is_exported) in entities {
            let spelling = self.outer_spelling(self.pascal_spelling(entity), is_exported);
            let is_macro = self.is_macro(entity);
            if !self.names.entities.contains_key(&entity) && self.is_free(&spelling, is_macro) {
                self.take_file_scope(entity, spelling, is_macro);
            }
        }
    }

    fn declared_by(&self, declaration: &DeclarationKind) -> Vec<Entity> {
        match declaration {
            DeclarationKind::Constant(id) => vec![Entity::Constant(*id)],
            DeclarationKind::Type(id) => {
                let mut entities = vec![Entity::Type(*id)];
                if let TypeKind::Enum(members) = &self.program[*id].kind {
                    entities.extend(members.iter().copied().map(Entity::Constant));
                }
                entities
            }
            DeclarationKind::Variables(ids) => ids.iter().copied().map(Entity::Variable).collect(),
            DeclarationKind::Forward(id) | DeclarationKind::Routine(id) => {
                vec![Entity::Routine(*id)]
            }
        }
    }

    /// The first choice of a spelling at file scope.
    fn outer_spelling(&self, mut spelling: String, is_exported: bool) -> String {
        let prefix = self.options.prefix.as_deref().filter(|_| is_exported);
        if let Some(prefix) = prefix.filter(|&prefix| !spelling.starts_with(prefix)) {
            spelling = identifier(&format!("{prefix}{spelling}"));
        }
        if self.is_lost_to_cplusplus(&spelling) {
            spelling.push('_');
        }
        spelling
    }

    /// A library's header must suit C++ too.
    fn is_lost_to_cplusplus(&self, spelling: &str) -> bool {
        self.is_library() && is_cplusplus_word(spelling)
    }

    /// The name of a constant, type, variable or routine of the program.
    pub fn name_of(&mut self, entity: Entity) -> Name {
        if let Some(known) = self.names.entities.get(&entity) {
            return known.clone();
        }
        if let Some(c_name) = self.external_name(entity) {
            self.runtime_names.insert(c_name.into());
            return self
                .names
                .entities
                .entry(entity)
                .or_insert(Name::new(c_name))
                .clone();
        }
        if let Some(owner) = self.local_owner(entity) {
            self.scope(owner);
            return self.names.entities[&entity].clone();
        }
        let (written, is_macro) = (self.pascal_spelling(entity), self.is_macro(entity));
        let definition = self.definition(entity);
        let is_exported =
            self.output.is_exporting && !definition.is_some_and(|it| self.is_from_library(it));
        let owner = definition.and_then(|definition| definition.owner);
        let mut spelling = self.outer_spelling(written.clone(), is_exported);
        let main = self.main_module();
        let is_in_program =
            |&owner: &RoutineId| owner == main.body && main.kind == ModuleKind::Program;
        if !self.is_free(&spelling, is_macro)
            && let Some(owner) = owner.filter(|owner| !is_in_program(owner))
        {
            let qualified = format!("{}_{written}", self.routine_stem(owner));
            spelling = self.outer_spelling(qualified, is_exported);
        }
        self.take_file_scope(entity, spelling, is_macro)
    }

    /// The name of something that p2c adds at file scope.
    pub fn file_scope_name(
        &mut self,
        entity: Entity,
        spelling: impl FnOnce(&mut Self) -> String,
    ) -> Name {
        if let Some(known) = self.names.entities.get(&entity) {
            return known.clone();
        }
        let spelling = identifier(&spelling(self));
        let spelling = self.outer_spelling(spelling, self.output.is_exporting);
        self.take_file_scope(entity, spelling, false)
    }

    /// A name that must be spelled just so.
    pub fn fixed_name(&mut self, entity: Entity, spelling: impl FnOnce() -> String) -> Name {
        self.names
            .entities
            .entry(entity)
            .or_insert_with(|| Name::new(spelling()))
            .clone()
    }

    /// `Routine_suffix`
    pub fn routine_part(&mut self, routine: RoutineId, suffix: &'static str) -> Name {
        self.file_scope_name(Entity::OfRoutine(routine, suffix), |this| {
            format!("{}_{suffix}", this.routine_stem(routine))
        })
    }

    /// `Type_suffix`
    pub fn type_part(&mut self, ty: TypeId, suffix: &'static str) -> Name {
        self.file_scope_name(Entity::OfType(ty, suffix), |this| {
            format!("{}_{suffix}", this.pascal_spelling(Entity::Type(ty)))
        })
    }

    /// A local name of p2c's own, the same throughout a routine.
    pub fn local_name(&mut self, routine: RoutineId, spelling: &'static str) -> Name {
        self.name_in(routine, Entity::Local(routine, spelling), spelling.into())
    }

    pub fn name_in(&mut self, routine: RoutineId, entity: Entity, spelling: String) -> Name {
        self.scope(routine);
        if let Some(known) = self.names.entities.get(&entity) {
            return known.clone();
        }
        let spelling =
            self.inner_spelling(&spelling, false, &self.names.scopes[&routine].spellings);
        let name = Name::new(spelling.clone());
        let scope = self.scope(routine);
        scope.spellings.insert(spelling);
        scope.names.push(name.clone());
        self.names.entities.insert(entity, name.clone());
        name
    }

    /// The local names of a routine. Its own declarations have the first choice.
    pub fn scope(&mut self, routine: RoutineId) -> &mut LocalScope {
        if !self.names.scopes.contains_key(&routine) {
            let variables = self
                .survey
                .variables_of(routine)
                .iter()
                .copied()
                .map(Entity::Variable);
            let constants = self
                .local_constants(routine)
                .into_iter()
                .map(Entity::Constant);
            let is_local = |&entity: &Entity| self.local_owner(entity).is_some();
            let mut entities: Vec<_> = variables.filter(is_local).chain(constants).collect();
            entities.sort_by_key(|&entity| self.is_implicit(entity));
            let wanted = entities
                .iter()
                .map(|&entity| (self.pascal_spelling(entity), self.is_called(entity)));
            let mut scope = LocalScope::default();
            scope.names = self.distinct_names(wanted.collect(), &mut scope.spellings);
            self.names
                .entities
                .extend(entities.into_iter().zip(scope.names.iter().cloned()));
            self.names.scopes.insert(routine, scope);
        }
        self.names.scopes.entry(routine).or_default()
    }

    /// Names for one inner scope, each with whether it is called. Those that clash yield.
    pub fn distinct_names(
        &self,
        wanted: Vec<(String, bool)>,
        taken: &mut FxHashSet<String>,
    ) -> Vec<Name> {
        let keeps = |(spelling, is_called): &(String, bool)| {
            self.is_free_inside(spelling, *is_called) && taken.insert(spelling.clone())
        };
        let kept: Vec<bool> = wanted.iter().map(keeps).collect();
        let name = |((mut spelling, is_called), is_kept): ((String, bool), bool)| {
            if !is_kept {
                spelling = self.inner_spelling(&spelling, is_called, taken);
                taken.insert(spelling.clone());
            }
            Name::new(spelling)
        };
        wanted.into_iter().zip(kept).map(name).collect()
    }

    /// A spelling for a local name, a member or a label that is not among `taken`.
    pub fn inner_spelling(
        &self,
        wanted: &str,
        is_called: bool,
        taken: &FxHashSet<String>,
    ) -> String {
        let mut spelling = identifier(wanted);
        while taken.contains(&spelling) || !self.is_free_inside(&spelling, is_called) {
            spelling.push('_');
        }
        spelling
    }

    /// Keeps later macros off a member that p2c has named.
    pub fn protect_from_macros(&mut self, member: &Name) {
        self.inner_spellings().insert(member.to_string());
    }

    pub fn is_free_inside(&self, spelling: &str, is_called: bool) -> bool {
        !self.names.macros.contains(spelling)
            && !self.is_lost_to_cplusplus(spelling)
            && match clash(spelling, self.facts.rules.library) {
                Some(Clash::Everywhere) => false,
                Some(Clash::Call) => !is_called,
                Some(Clash::FileScope) | None => true,
            }
    }

    fn is_free(&mut self, spelling: &str, is_macro: bool) -> bool {
        !self.names.file_scope.contains(spelling)
            && clash(spelling, self.facts.rules.library).is_none()
            && !(is_macro && self.inner_spellings().contains(spelling))
    }

    fn take_file_scope(&mut self, entity: Entity, mut spelling: String, is_macro: bool) -> Name {
        if spelling.starts_with('_') {
            spelling.insert(0, 'p');
        }
        while !self.is_free(&spelling, is_macro) {
            spelling.push('_');
        }
        self.names.file_scope.insert(spelling.clone());
        if is_macro {
            self.names.macros.insert(spelling.clone());
        }
        let name = Name::new(spelling);
        self.names.entities.insert(entity, name.clone());
        name
    }

    fn inner_spellings(&mut self) -> &mut FxHashSet<String> {
        let (program, is_project) = (self.program, self.shape == Shape::Project);
        self.names.inner.get_or_insert_with(|| {
            let is_own =
                |owner: RoutineId| program[program[owner].module].kind != ModuleKind::Library;
            let variables = program
                .variables
                .iter()
                .filter(|variable| variable.definition.owner.is_none_or(is_own))
                .map(|variable| &*variable.definition.name);
            let fields = program.fields.iter().map(|field| &*field.name);
            let labels = program.labels.iter().map(|label| &*label.definition.name);
            let methods = program
                .routines
                .iter()
                .filter(|r| matches!(r.kind, RoutineKind::Method(_)));
            let set_words = SET_WORDS.into_iter().filter(|_| is_project);
            (variables
                .chain(fields)
                .chain(labels)
                .chain(FIXED_WORDS)
                .chain(set_words))
            .chain(methods.map(|method| &*method.definition.name))
            .map(identifier)
            .collect()
        })
    }

    /// The routine inside whose function the entity is declared.
    fn local_owner(&self, entity: Entity) -> Option<RoutineId> {
        match entity {
            Entity::Variable(id) if self.is_static_local(id) => self.program[id].definition.owner,
            Entity::Variable(id) => self.facts.usage.activation(id),
            Entity::Constant(id) if !self.program[id].is_enum_member => self.program[id]
                .definition
                .owner
                .filter(|&owner| self.survey.keeps_constants(owner)),
            _ => None,
        }
    }

    fn external_name(&self, entity: Entity) -> Option<&'p str> {
        match entity {
            Entity::Variable(id) => match &self.program[id].kind {
                VariableKind::External(c_name) => Some(c_name),
                _ => None,
            },
            Entity::Routine(id) => match &self.program[id].body {
                Body::External { c_name, .. } => Some(c_name),
                Body::Block(_) => None,
            },
            _ => None,
        }
    }

    fn definition(&self, entity: Entity) -> Option<&Definition> {
        match entity {
            Entity::Constant(id) => Some(&self.program[id].definition),
            Entity::Type(id) => self.program[id].definition.as_ref(),
            Entity::Variable(id) => Some(&self.program[id].definition),
            Entity::Routine(id) => Some(&self.program[id].definition),
            _ => None,
        }
    }

    fn pascal_spelling(&self, entity: Entity) -> String {
        let written = self
            .definition(entity)
            .map_or(&*self.types.hint, |definition| &definition.name);
        match entity {
            Entity::Variable(id) if matches!(self.program[id].kind, VariableKind::Result) => {
                "result".into()
            }
            Entity::Variable(_) if self.is_implicit(entity) => "self".into(),
            Entity::Routine(id) => match &self.program[id].kind {
                RoutineKind::Method(method) => {
                    let object = self.pascal_spelling(Entity::Type(method.object));
                    identifier(&format!("{object}_{written}"))
                }
                _ => identifier(written),
            },
            _ => identifier(written),
        }
    }

    /// Whether it is a result or a `Self`, which the Pascal does not declare.
    fn is_implicit(&self, entity: Entity) -> bool {
        let Entity::Variable(id) = entity else {
            return false;
        };
        let variable = &self.program[id];
        let is_self = |owner: RoutineId| matches!(&self.program[owner].kind, RoutineKind::Method(m) if m.this == id);
        matches!(variable.kind, VariableKind::Result)
            || variable.definition.owner.is_some_and(is_self)
    }

    fn is_called(&self, entity: Entity) -> bool {
        matches!(entity, Entity::Variable(id)
            if matches!(self.program.kind(self.program[id].ty), TypeKind::Routine(_)))
    }

    fn is_macro(&self, entity: Entity) -> bool {
        matches!(entity, Entity::Constant(id) if !self.program.is_enumerator(id))
    }

    fn routine_stem(&mut self, routine: RoutineId) -> String {
        if self.facts.usage.is_module_body(routine) {
            return identifier(&self.program[self.program[routine].module].name);
        }
        let name = self.name_of(Entity::Routine(routine));
        name.spelling().trim_end_matches('_').to_string()
    }
}

/// `wanted` as a C identifier outside the prefixes that C and the runtime reserve.
pub fn identifier(wanted: &str) -> String {
    let mut spelling = wanted.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    let is_reserved = match spelling.as_bytes() {
        [] | [b'0'..=b'9', ..] | [b'_', b'_' | b'A'..=b'Z', ..] | [b'_'] => true,
        bytes => bytes.len() >= 3 && bytes[..3].eq_ignore_ascii_case(b"p2c"),
    };
    if is_reserved {
        spelling.insert_str(0, "pas_");
    }
    spelling
}

/// The spellings to try for several things of one kind: `x`, `second_x`, `third_x`, ...
pub fn variations(word: &str, skipped: usize) -> impl Iterator<Item = String> {
    const ORDINALS: [&str; 8] = [
        "", "second_", "third_", "fourth_", "fifth_", "sixth_", "seventh_", "eighth_",
    ];
    (skipped..).map(move |position| match ORDINALS.get(position) {
        Some(ordinal) => format!("{ordinal}{word}"),
        None => format!("{word}_{}", position + 1),
    })
}
