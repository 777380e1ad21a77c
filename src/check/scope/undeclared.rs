//! Names that have no definition, or one of the wrong kind.

use super::{Entity, Found, Member, Scope, Scopes};
use crate::check::environment::Environment;
use crate::check::file_use;
use crate::check::required;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::{Feature, ResultName, Vocabulary};
use crate::program::{ModuleKind, TypeId, TypeKind};
use crate::span::Span;
use crate::syntax::ast::Ident;

/// Each search for a similar name reads every scope, so only so many errors get one.
const MOST_SUGGESTIONS: usize = 50;

impl Scopes {
    fn may_suggest(&mut self) -> bool {
        self.searches += 1;
        self.searches <= MOST_SUGGESTIONS
    }
}

impl Environment<'_> {
    pub fn report_no_member(&mut self, ty: TypeId, name: Ident) {
        if self.source.damage().may_hide(name) || self.is_lost_name(name) {
            return;
        }
        let mut report =
            problem::NoMember(self.types().describe(ty), self.source.spelling(name)).at(name.span);
        if self.scopes.may_suggest() {
            report.help = suggestion(self.source.key_text(name), self.types().member_names(ty));
        }
        self.reports.add(report);
    }

    pub fn undeclared(&mut self, name: Ident) -> Entity {
        if self.source.damage().may_hide(name) {
            return Entity::Invalid;
        } else if let Some(entity) = self.fallback(name) {
            return entity;
        } else if self.is_lost_name(name) {
            return Entity::Invalid;
        }
        if !self
            .scopes
            .undeclared
            .insert((self.blocks.routine(), name.key))
        {
            return Entity::Invalid;
        }
        let spelling = self.source.spelling(name);
        if self.scopes.being_defined == Some(name.key) {
            self.reports
                .error(name.span, problem::DefinedByItself(spelling));
        } else if matches!(self.source.key_text(name), "input" | "output") {
            self.reports
                .error(name.span, problem::FileNotInHeading(spelling));
        } else if let Some(home) =
            required::home_of(self.source.key_text(name)).map(Vocabulary::home)
            && (home.has(Feature::Unit) || !self.has_units())
        {
            self.refuse_extension(format!("`{spelling}`"), "6.2.2.1", home, name.span);
        } else {
            let mut report = problem::Undeclared(spelling).at(name.span);
            if self.scopes.may_suggest() {
                report.help = suggestion(self.source.key_text(name), self.visible_names());
            }
            self.scopes.too_early.insert(name.key, self.reports.count());
            self.reports.add(report);
        }
        Entity::Invalid
    }

    /// Each declaration that lacks its name accounts for one unknown name after it.
    fn is_lost_name(&mut self, name: Ident) -> bool {
        let later = Span::new(name.span.end, self.program[self.source.module].span.end);
        let nameless = self.source.damage().nameless.iter();
        let adopted = &mut self.scopes.adopted;
        adopted.contains(&name.key)
            || nameless.filter(|it| !later.contains(**it)).count() > adopted.len()
                && adopted.insert(name.key)
    }

    /// The meaning of a name that has one only where nothing declares it.
    fn fallback(&mut self, name: Ident) -> Option<Entity> {
        if self.source.rules.result_name == ResultName::Fallback
            && self.source.key_text(name) == "result"
        {
            let mut routines = self.blocks.routines();
            if let Some(result) = routines.find_map(|routine| self.program[routine].result) {
                return Some(Entity::Variable(result));
            }
        }
        self.name_from_missing_unit(name)
            .or_else(|| file_use::pascal_p_file(self, name))
    }

    /// Whether the module is or uses a unit, and so can be only in a dialect that has units.
    fn has_units(&self) -> bool {
        let module = &self.program[self.source.module];
        module.kind != ModuleKind::Program || !module.interface_uses.is_empty()
    }

    fn visible_names(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for scope in self.scopes.open.iter().rev() {
            let bindings = match scope {
                Scope::Region(region) => &region.bindings,
                Scope::Unit(unit) => &self.scopes.exports[unit.0 as usize],
                Scope::Members(record) => {
                    names.extend(self.types().member_names(record.ty));
                    continue;
                }
                Scope::Unknown => continue,
            };
            let spellings = bindings.values().map(|binding| binding.name.spelling);
            names.extend(spellings.map(|spelling| self.source.parsed.names.text(spelling)));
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
        self.reports.error(
            name.span,
            problem::WrongKind(self.source.spelling(name), is, wanted),
        );
    }

    fn entity_words(&self, entity: Entity) -> &'static str {
        match entity {
            Entity::Constant(_) | Entity::Ordinal(..) | Entity::Pi => "a constant",
            Entity::Type(_) => "a type",
            Entity::Variable(id) => match self.program.kind(self.program[id].ty) {
                TypeKind::Routine(_) if !self.types().has_routine_variables() => {
                    "a procedural parameter"
                }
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
fn suggestion<'n>(key: &str, candidates: impl IntoIterator<Item = &'n str>) -> Option<String> {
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
