//! Finds what an applied occurrence of a name denotes (6.2.2.8).

use super::{Binding, Bindings, Entity, Found, Scope};
use crate::check::environment::Environment;
use crate::diagnostics::semantic as problem;
use crate::program::ModuleId;
use crate::syntax::Symbol;
use crate::syntax::ast::{Ident, QualifiedName};

impl Environment<'_> {
    /// Finds a name without counting that as a use. The number is the depth of its scope.
    pub fn peek(&self, key: Symbol) -> Option<(usize, Found)> {
        let bound = |bindings: &Bindings| Some(Found::Entity(self.entity_of(bindings.get(&key)?)));
        let mut scopes = self.scopes.open.iter().enumerate().rev();
        let declared = scopes.find_map(|(index, scope)| {
            let found = match scope {
                Scope::Region(region) => bound(&region.bindings),
                Scope::Unit(unit) => bound(&self.scopes.exports[unit.0 as usize]),
                Scope::Members(record) => {
                    let member = self.types().member(record.ty, key);
                    member.map(|member| Found::Member(record.clone(), member))
                }
                Scope::Unknown => Some(Found::Entity(Entity::Invalid)),
            };
            Some((index + 1, found?))
        });
        declared.or_else(|| Some((0, Found::Entity(*self.scopes.required.get(&key)?))))
    }

    fn entity_of(&self, binding: &Binding) -> Entity {
        match self.source.damage().items.touch(binding.name.span) {
            true => Entity::Invalid,
            false => binding.entity,
        }
    }

    /// Looks up an applied occurrence, and reports it if there is no definition.
    pub fn lookup(&mut self, name: Ident) -> Found {
        if self.source.damage().items.touch(name.span) {
            return Found::Entity(Entity::Invalid);
        }
        let Some((depth, found)) = self.peek(name.key) else {
            return Found::Entity(self.undeclared(name));
        };
        self.scopes.note_use(name, depth);
        if let Some(&Scope::Unit(unit)) = self.scopes.open.get(depth.wrapping_sub(1))
            && self.source.parsed.modules[unit.0 as usize].is_implicit
        {
            self.scopes.implicit_uses.insert((self.source.module, unit));
        }
        match found {
            // The missing unit may have a routine of that name, with other rules.
            Found::Entity(Entity::Builtin(_)) if self.lacks_a_unit() => {
                Found::Entity(Entity::Invalid)
            }
            Found::Entity(Entity::Routine(id))
                if self.lacks_a_unit() && self.program.is_library_routine(id) =>
            {
                Found::Entity(Entity::Invalid)
            }
            found => found,
        }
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
            Scope::Region(region) if region.is_block && unit == self.source.module => {
                Some(&region.bindings)
            }
            _ => None,
        });
        let bindings = own.unwrap_or(&self.scopes.exports[unit.0 as usize]);
        let declared = bindings.get(&name.key).map(|it| self.entity_of(it));
        let is_system = self.program[unit].name.eq_ignore_ascii_case("system");
        let required = self.scopes.required.get(&name.key).filter(|_| is_system);
        let is_doubtful = self.source.damage().may_hide(name) || self.lacks_a_unit();
        let doubtful = (self.source.damage().is_any() && is_doubtful).then_some(Entity::Invalid);
        declared
            .or(required.copied())
            .or(doubtful)
            .unwrap_or_else(|| {
                let unit = self.program[unit].name.to_string();
                self.reports.error(
                    name.span,
                    problem::NotInUnit(self.source.spelling(name), unit),
                );
                Entity::Invalid
            })
    }
}
