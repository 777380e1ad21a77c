//! Units that a module uses and that are not there, and the names that may be theirs.

use super::environment::Environment;
use super::isolation::Isolate;
use super::scope::Entity;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::Feature;
use crate::program::ModuleId;
use crate::syntax::ast::Ident;
use rustc_hash::{FxHashMap, FxHashSet};

/// Borland's and Free Pascal's units that have no counterpart in the runtime.
const FOREIGN_UNITS: &[(&str, &[&str])] = &[
    (
        "Turbo Pascal's graphics",
        &["graph", "graph3", "bgidriv", "bgifont"],
    ),
    (
        "Turbo Vision",
        &[
            "app", "colorsel", "dialogs", "drivers", "editors", "histlist", "memory", "menus",
            "msgbox", "objects", "outline", "stddlg", "textview", "validate", "views",
        ],
    ),
    (
        "Turbo Pascal for Windows",
        &[
            "wintypes", "winprocs", "winapi", "wobjects", "owindows", "odialogs", "ostddlgs",
            "ostdwnds", "omemory", "oprinter", "win31", "bwcc", "commdlg",
        ],
    ),
    (
        "Delphi",
        &[
            "classes", "controls", "forms", "graphics", "math", "messages", "sysutils", "windows",
        ],
    ),
];

#[derive(Default)]
pub struct MissingUnits {
    /// For each module, their names in backquotes.
    names: FxHashMap<ModuleId, Vec<String>>,
    /// The modules that miss a unit which no one could supply.
    foreign_users: FxHashSet<ModuleId>,
    /// The modules that miss a unit which the user could supply.
    incomplete_modules: FxHashSet<ModuleId>,
    /// The modules whose `uses` is damaged, or names a unit that could not be read to its end.
    damaged_modules: FxHashSet<ModuleId>,
}

impl Environment<'_> {
    /// A syntax error may have cost the module some of the names of its units.
    pub fn note_lost_names(&mut self) {
        let module = self.source.module;
        self.missing_units.damaged_modules.insert(module);
    }

    pub fn missing_unit(&mut self, name: Ident) -> Entity {
        let (key, spelling) = (self.source.key_text(name), self.source.spelling(name));
        let origin = FOREIGN_UNITS.iter().find(|(_, units)| units.contains(&key));
        let damage = self.source.damage();
        if damage.is_partial_unit(name) || origin.is_none() && damage.items.touch(name.span) {
            self.note_lost_names();
            return Entity::Invalid;
        }
        let missing = self
            .missing_units
            .names
            .entry(self.source.module)
            .or_default();
        missing.push(format!("`{spelling}`"));
        if !self.source.has(Feature::Unit) {
            return Entity::Invalid;
        } else if origin.is_none() && !self.source.options.allow_unsupported {
            let help = format!("put {key}.pas beside the source, or name its folder with `-I`");
            self.reports
                .add(problem::UnitNotFound(spelling).at(name.span).advise(help));
            self.missing_units
                .incomplete_modules
                .insert(self.source.module);
            return Entity::Invalid;
        }
        self.missing_units.foreign_users.insert(self.source.module);
        let construct = self
            .unsupported
            .construct(format!("the unit `{spelling}`"), origin.map(|row| row.0));
        self.isolated(|checker| checker.note_construct(construct, name.span));
        Entity::Unsupported(construct)
    }

    /// Whether the module uses a unit that is not there, and has had an error for that.
    pub fn lacks_a_unit(&self) -> bool {
        let (missing, module) = (&self.missing_units, self.source.module);
        missing.incomplete_modules.contains(&module) || missing.damaged_modules.contains(&module)
    }

    /// An undeclared name is taken to come from a unit that is not there, if there is one.
    pub fn name_from_missing_unit(&mut self, name: Ident) -> Option<Entity> {
        const MOST_LISTED: usize = 3;
        if (self.missing_units.damaged_modules).contains(&self.source.module) {
            return Some(Entity::Invalid);
        }
        let units = self.missing_units.names.get(&self.source.module)?;
        if !self
            .missing_units
            .foreign_users
            .contains(&self.source.module)
        {
            return Some(Entity::Invalid);
        }
        let units = units[..units.len().min(MOST_LISTED)].join(" or ");
        let what = format!("`{}`, presumably from {units},", self.source.spelling(name));
        Some(Entity::Unsupported(self.unsupported.construct(what, None)))
    }
}
