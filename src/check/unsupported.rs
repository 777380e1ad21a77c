//! Constructs that cannot be translated, and whether the program can reach them.

use super::scope::Entity;
use super::{Checker, Kind, problem};
use crate::diagnostics::Severity;
use crate::dialect::Feature;
use crate::program::{
    FieldList, Layout, ModuleId, ModuleKind, Record, RoutineId, TypeId, TypeKind,
};
use crate::source::Span;
use crate::syntax::ast::{self, Ident};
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

#[derive(Clone, Copy, Debug)]
pub struct ConstructId(u32);

struct Construct {
    what: String,
    origin: Option<&'static str>,
}

struct Place {
    construct: ConstructId,
    span: Span,
    routine: RoutineId,
}

#[derive(Default)]
pub struct Places {
    constructs: Vec<Construct>,
    places: Vec<Place>,
    /// The first construct in the statement or declaration that is being checked.
    pub current: Option<ConstructId>,
    /// The types that stand in for those that cannot be translated.
    opaque_types: FxHashMap<TypeId, ConstructId>,
    /// For each module, the units that it uses and that are not there.
    missing_units: FxHashMap<ModuleId, Vec<String>>,
    /// Those of the missing units that no one could supply.
    foreign_users: FxHashSet<ModuleId>,
    /// The modules that miss a unit which the user could supply.
    incomplete_modules: FxHashSet<ModuleId>,
}

impl Places {
    pub fn is_any(&self) -> bool {
        !self.places.is_empty()
    }

    pub fn words(&self, construct: ConstructId) -> &str {
        &self.constructs[construct.0 as usize].what
    }
}

impl Checker<'_> {
    pub fn construct(&mut self, what: String, origin: Option<&'static str>) -> ConstructId {
        self.unsupported.constructs.push(Construct { what, origin });
        ConstructId(self.unsupported.constructs.len() as u32 - 1)
    }

    pub fn note_construct(&mut self, construct: ConstructId, span: Span) {
        // One message for each statement is enough to find the place.
        if self.unsupported.current.is_none() {
            self.unsupported.current = Some(construct);
            let routine = self.routine();
            self.unsupported.places.push(Place {
                construct,
                span,
                routine,
            });
        }
    }

    pub fn note_unsupported(&mut self, what: impl Into<String>, span: Span) {
        let construct = self.construct(what.into(), None);
        self.note_construct(construct, span);
    }

    pub fn note_unsupported_syntax(&mut self, syntax: &ast::Unsupported) -> ConstructId {
        let construct = self.construct(syntax.what.into(), Some(syntax.dialect));
        self.note_construct(construct, syntax.span);
        construct
    }

    /// Runs `check` on one statement or declaration, and says what in it cannot be translated.
    pub fn isolated<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> (T, Option<ConstructId>) {
        let outer = self.unsupported.current.take();
        let invalid = self.incomplete.invalid.clone();
        let checked = check(self);
        let construct = std::mem::replace(&mut self.unsupported.current, outer);
        if construct.is_some() {
            // The construct has its own report, and what holds it is replaced.
            self.incomplete.invalid = invalid;
        }
        (checked, construct)
    }

    /// An empty record, in place of a type that cannot be translated.
    pub fn opaque_type(&mut self, construct: ConstructId, span: Span) -> TypeId {
        let record = Record {
            fields: FieldList::default(),
            packed: false,
            layout: Layout::Natural,
            object: None,
        };
        let ty = self.add_type(TypeKind::Record(record), span);
        self.unsupported.opaque_types.insert(ty, construct);
        ty
    }

    pub fn opaque_construct(&self, ty: TypeId) -> Option<ConstructId> {
        self.unsupported
            .opaque_types
            .get(&self.program.canonical(ty))
            .copied()
    }

    /// `ty`, or the invalid type if using it at `span` cannot be translated.
    pub fn usable(&mut self, ty: TypeId, span: Span) -> TypeId {
        let Some(construct) = self.opaque_construct(ty) else {
            return ty;
        };
        self.note_construct(construct, span);
        self.basic.invalid
    }

    pub fn missing_unit(&mut self, name: Ident) -> Entity {
        let (key, spelling) = (self.key_text(name), self.spelling(name));
        let origin = FOREIGN_UNITS.iter().find(|(_, units)| units.contains(&key));
        let missing = self
            .unsupported
            .missing_units
            .entry(self.module)
            .or_default();
        missing.push(format!("`{spelling}`"));
        if !self.dialect.has(Feature::Unit) {
            return Entity::Invalid;
        } else if origin.is_none() && !self.options.allow_unsupported {
            let help = format!("put {key}.pas beside the source, or name its folder with `-I`");
            self.report(problem::UnitNotFound(spelling).at(name.span).advise(help));
            self.unsupported.incomplete_modules.insert(self.module);
            return Entity::Invalid;
        }
        self.unsupported.foreign_users.insert(self.module);
        let construct = self.construct(format!("the unit `{spelling}`"), origin.map(|row| row.0));
        self.isolated(|checker| checker.note_construct(construct, name.span));
        Entity::Unsupported(construct)
    }

    /// Whether the module uses a unit that is not there, and has had an error for that.
    pub fn lacks_a_unit(&self) -> bool {
        self.unsupported.incomplete_modules.contains(&self.module)
    }

    /// An undeclared name is taken to come from a unit that is not there, if there is one.
    pub fn name_from_missing_unit(&mut self, name: Ident) -> Option<Entity> {
        const MOST_LISTED: usize = 3;
        let units = self.unsupported.missing_units.get(&self.module)?;
        if !self.unsupported.foreign_users.contains(&self.module) {
            return Some(Entity::Invalid);
        }
        let units = units[..units.len().min(MOST_LISTED)].join(" or ");
        let what = format!("`{}`, presumably from {units},", self.spelling(name));
        Some(Entity::Unsupported(self.construct(what, None)))
    }

    pub fn report_unsupported(&mut self) {
        let (reachable, has_other_errors) = (self.reachable_routines(), self.has_errors());
        for place in std::mem::take(&mut self.unsupported.places) {
            let construct = &self.unsupported.constructs[place.construct.0 as usize];
            let what = match construct
                .origin
                .filter(|&origin| origin != self.dialect.words())
            {
                Some(origin) => format!("{} ({origin})", construct.what),
                None => construct.what.clone(),
            };
            let mut report = problem::Untranslatable(what).at(place.span);
            if self.rules.refuses_foreign_constructs {
                report = report.under("5.1");
            } else if !reachable[place.routine.0 as usize] {
                let name = &self.program[place.routine].definition.name;
                report = report.advise(format!("this does no harm, as `{name}` is never called"));
                report.severity = Severity::Warning;
            } else if self.options.allow_unsupported {
                report = report.advise("the program stops if it gets here");
                report.severity = Severity::Warning;
            } else if !has_other_errors {
                report = report.advise("`--allow-unsupported` translates the rest");
            }
            self.report(report);
        }
    }

    pub fn reachable_routines(&self) -> Vec<bool> {
        let mut pending: Vec<RoutineId> = self.program.modules.iter().map(|m| m.body).collect();
        // Whatever a unit that is translated alone exports may be called.
        if let Some(main) = self
            .program
            .modules
            .last()
            .filter(|m| m.kind == ModuleKind::Unit)
        {
            let routines = self.program.routines.iter().zip(&self.routines).zip(0..);
            pending.extend(routines.filter_map(|((routine, state), index)| {
                let is_own = routine.definition.owner == Some(main.body);
                (is_own && state.is_exported).then_some(RoutineId(index))
            }));
        }
        let mut reachable = vec![false; self.routines.len()];
        while let Some(routine) = pending.pop() {
            if !std::mem::replace(&mut reachable[routine.0 as usize], true) {
                pending.extend(&self.routines[routine.0 as usize].callees);
            }
        }
        reachable
    }
}
