//! Loads the units that a module uses, directly or not.

use super::ast::{Declaration, Ident, Module, ModuleKind, Use};
use super::damage::Damage;
use super::module::ParsedModule;
use super::origin::Evidence;
use super::{Names, Parsed, Symbol, lexer, module, order};
use crate::diagnostics::{Report, Severity, SourceError};
use crate::limits::MAX_UNITS;
use crate::source::{FileId, Reader};
use crate::{Dialect, Options, runtime};
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::Path;

pub(super) struct Compilation<'a> {
    reader: Reader<'a>,
    names: Names,
    evidence: Evidence,
    damage: Damage,
    /// In the order of loading: the main module first, then the implicit ones.
    modules: Vec<Module>,
    reports: Vec<Report>,
    /// The main module is missing, or a unit could not be opened.
    has_failed: bool,
    files: Vec<FileId>,
    /// How many files of units have been opened.
    own_units: usize,
    /// What each name in a `uses` has turned out to be.
    units: FxHashMap<Symbol, Option<usize>>,
}

impl<'a> Compilation<'a> {
    pub fn new(reader: Reader<'a>) -> Compilation<'a> {
        Compilation {
            reader,
            names: lexer::initial_names(),
            evidence: Evidence::default(),
            damage: Damage::default(),
            modules: Vec::new(),
            reports: Vec::new(),
            has_failed: false,
            files: Vec::new(),
            own_units: 0,
            units: FxHashMap::default(),
        }
    }

    pub fn load(&mut self, path: &Path, bytes: &[u8], dialect: Dialect) {
        let main = match self.reader.add_main(path, bytes) {
            Ok(main) => main,
            Err(report) => return self.fail(*report),
        };
        if dialect == Dialect::Turbo
            && let Err(error) = self.reader.configure()
        {
            let report = self.reader.refuse(main, error);
            return self.fail(*report);
        }
        let module = self.parse(main, dialect).module;
        self.reports.extend(self.reader.config_warnings());
        let Some(module) = module else {
            self.has_failed = true;
            return;
        };
        if let (ModuleKind::Unit(_), Some(name)) = (&module.kind, module.name) {
            self.units.insert(name.key, Some(0));
        }
        self.add(module, main);
        match dialect {
            Dialect::Iso => {}
            Dialect::Classic => self.add_implicit("classic", |_| true),
            Dialect::Turbo | Dialect::Turbo3 => self.load_turbo_units(),
        }
    }

    pub fn finish(mut self, dialect: Dialect, options: &Options) -> Parsed {
        let origin = (dialect == Dialect::Turbo).then(|| {
            self.evidence
                .origin(&self.modules, &self.names, options.dialect)
        });
        let sorted = (!self.has_failed).then(|| order::sort(self.modules, &self.names));
        let modules = sorted.transpose().unwrap_or_else(|circle| {
            self.reports.push(*circle);
            None
        });
        // A warning about a directive is given once for all the modules.
        let mut given = FxHashSet::default();
        self.reports
            .retain(|it| it.severity == Severity::Error || given.insert(it.message.clone()));
        Parsed {
            sources: self.reader.sources,
            names: self.names,
            modules: modules.unwrap_or_default(),
            damage: self.damage,
            origin,
            reports: self.reports,
        }
    }

    fn load_turbo_units(&mut self) {
        let own_names = self.names.count();
        self.add_implicit("system", |_| true);
        // Turbo Pascal 3 has no units, and what these declare built in.
        if matches!(&self.modules[0].kind, ModuleKind::Program(program) if program.uses.is_empty())
        {
            for unit in ["crt", "turbo3", "printer"] {
                self.add_implicit(unit, |unit| {
                    exports(unit)
                        .iter()
                        .any(|name| name.key.index() < own_names)
                });
            }
        }
        let mut next = 0;
        while next < self.modules.len() {
            let used: Vec<Ident> = uses_mut(&mut self.modules[next])
                .map(|it| it.name)
                .collect();
            let found: Vec<_> = used
                .into_iter()
                .map(|name| self.unit(name, self.files[next]))
                .collect();
            for (used, module) in uses_mut(&mut self.modules[next]).zip(found) {
                used.module = module;
            }
            next += 1;
        }
    }

    fn add_implicit(&mut self, name: &str, is_wanted: impl Fn(&Module) -> bool) {
        if let Some((module, file)) = self
            .parse_library(name)
            .filter(|loaded| is_wanted(&loaded.0))
        {
            let index = self.add(
                Module {
                    is_implicit: true,
                    ..module
                },
                file,
            );
            self.units.insert(self.names.intern(name), Some(index));
        }
    }

    fn unit(&mut self, name: Ident, user: FileId) -> Option<usize> {
        let key = match self.names.text(name.key) {
            "windos" => self.names.intern("dos"),
            _ => name.key,
        };
        if let Some(&known) = self.units.get(&key) {
            return known;
        }
        let loaded = self.find_unit(Ident { key, ..name }, user);
        let index = loaded.map(|(module, file)| self.add(module, file));
        self.units.insert(key, index);
        index
    }

    /// Turbo Pascal took its resident units before any file, and the others after.
    fn find_unit(&mut self, name: Ident, user: FileId) -> Option<(Module, FileId)> {
        let text = self.names.text(name.key).to_owned();
        match text.as_str() {
            "crt" | "dos" | "overlay" | "printer" | "wincrt" => self.parse_library(&text),
            "classic" => self.parse_own_unit(name, user),
            _ if self.reader.sources.is_library(user) => self.parse_library(&text),
            _ => match self.parse_own_unit(name, user) {
                None if !self.damage.is_partial_unit(name) => self.parse_library(&text),
                own => own,
            },
        }
    }

    fn parse_library(&mut self, name: &str) -> Option<(Module, FileId)> {
        let file = self.reader.add_library(name, runtime::units::source(name)?);
        let module = self.parse(file, Dialect::Turbo).module?;
        Some((
            Module {
                is_library: true,
                file_stem: name.to_owned(),
                ..module
            },
            file,
        ))
    }

    fn parse_own_unit(&mut self, name: Ident, user: FileId) -> Option<(Module, FileId)> {
        let opened = match self.own_units == MAX_UNITS {
            true => Err(SourceError::TooManyUnits),
            false => self.reader.open_unit(self.names.text(name.spelling), user),
        };
        let file = opened
            .map_err(|error| self.fail(error.at(name.span)))
            .ok()??;
        self.own_units += 1;
        // A program may be named after a unit that it uses.
        if file == self.files[0] {
            return None;
        }
        let parsed = self.parse(file, Dialect::Turbo);
        let is_unit = |it: &Module| matches!(it.kind, ModuleKind::Unit(_));
        let has_lost_heading = self
            .damage
            .modules
            .touch(self.reader.sources.start_of(file))
            && !parsed.module.as_ref().is_some_and(is_unit);
        if parsed.is_partial || has_lost_heading {
            self.damage.partial_units.insert(name.key);
        }
        let module = parsed.module?;
        let found = module.name.filter(|_| is_unit(&module))?;
        if found.key != name.key && !self.damage.items.touch(found.span) {
            let [wanted, found_name] =
                [name, found].map(|it| self.names.text(it.spelling).to_owned());
            let error = SourceError::WrongUnit {
                wanted,
                found: found_name,
                heading: found.span,
            };
            self.fail(error.at(name.span));
            return None;
        }
        Some((module, file))
    }

    fn parse(&mut self, file: FileId, dialect: Dialect) -> ParsedModule {
        let mut parsed = module::parse(
            &mut self.reader,
            &mut self.names,
            &mut self.evidence,
            &mut self.damage,
            file,
            dialect,
        );
        self.reports.append(&mut parsed.reports);
        parsed
    }

    fn fail(&mut self, report: Report) {
        self.reports.push(report);
        self.has_failed = true;
    }

    fn add(&mut self, module: Module, file: FileId) -> usize {
        self.modules.push(module);
        self.files.push(file);
        self.modules.len() - 1
    }
}

pub(super) fn uses_mut(module: &mut Module) -> impl Iterator<Item = &mut Use> {
    let (first, second): (&mut [Use], &mut [Use]) = match &mut module.kind {
        ModuleKind::Program(program) => (&mut program.uses, &mut []),
        ModuleKind::Unit(unit) => (&mut unit.interface.uses, &mut unit.implementation.uses),
    };
    first.iter_mut().chain(second)
}

/// The names that a unit's interface declares.
pub(super) fn exports(module: &Module) -> Vec<Ident> {
    let ModuleKind::Unit(unit) = &module.kind else {
        return Vec::new();
    };
    let names = unit
        .interface
        .declarations
        .iter()
        .flat_map(|declaration| match declaration {
            Declaration::Constants(section) => section.items.iter().map(|item| item.name).collect(),
            Declaration::Types(section) => section.items.iter().map(|item| item.name).collect(),
            Declaration::Variables(section) => section
                .items
                .iter()
                .flat_map(|item| item.names.clone())
                .collect(),
            Declaration::Routine(routine) => vec![routine.heading.name],
            Declaration::Labels(_) | Declaration::Unsupported(_) => Vec::new(),
        });
    names.collect()
}
