//! Programs (6.10) and units.

use super::scope::{Binding, Bindings, Entity, Scope};
use super::{Checker, Frame, Kind, problem};
use crate::dialect::{Feature, ProgramParameters};
use crate::program::{
    Block, Body, Declaration, DeclarationKind, Definition, Module, ModuleId, ModuleKind,
    RoutineKind, VarId, VariableKind,
};
use crate::source::Span;
use crate::syntax::ast::{self, Ident};
use rustc_hash::FxHashMap;

/// A unit between its interface and its implementation.
struct OpenUnit {
    scopes: Vec<Scope>,
    frame: Frame,
    declarations: Vec<Declaration>,
}

/// Each module after those that its interface uses. The main module is listed last, but if it is
/// a unit, the interface of another may use it.
fn interface_order(modules: &[ast::Module]) -> Vec<usize> {
    fn visit(modules: &[ast::Module], index: usize, seen: &mut [bool], order: &mut Vec<usize>) {
        if std::mem::replace(&mut seen[index], true) {
            return;
        }
        if let ast::ModuleKind::Unit(unit) = &modules[index].kind {
            for used in unit.interface.uses.iter().filter_map(|it| it.module) {
                visit(modules, used, seen, order);
            }
        }
        order.push(index);
    }
    let (mut seen, mut order) = (vec![false; modules.len()], Vec::new());
    (0..modules.len()).for_each(|index| visit(modules, index, &mut seen, &mut order));
    order
}

impl Checker<'_> {
    /// All interfaces come first, because implementations may use each other's units.
    pub fn modules(&mut self) {
        let modules = || self.parsed.modules.iter().zip((0..).map(ModuleId));
        let modules: Vec<_> = modules().collect();
        for &(module, id) in &modules {
            self.add_module(module, id);
        }
        let mut open_units = Vec::new();
        for index in interface_order(&self.parsed.modules) {
            let (module, id) = modules[index];
            if let ast::ModuleKind::Unit(unit) = &module.kind {
                self.enter_module(id);
                open_units.push((id, unit, self.interface(module, unit)));
            }
        }
        for (id, unit, open) in open_units {
            self.enter_module(id);
            self.implementation(unit, open);
        }
        for &(module, id) in &modules {
            if let ast::ModuleKind::Program(program) = &module.kind {
                self.enter_module(id);
                self.main_program(module, program);
            }
        }
        self.order_modules();
    }

    fn add_module(&mut self, module: &ast::Module, id: ModuleId) {
        let start = Span::new(module.span.start, module.span.start);
        let (kind, heading) = match &module.kind {
            ast::ModuleKind::Program(program) => (ModuleKind::Program, program.heading),
            ast::ModuleKind::Unit(unit) if module.is_library => {
                (ModuleKind::Library, Some(unit.heading))
            }
            ast::ModuleKind::Unit(unit) => (ModuleKind::Unit, Some(unit.heading)),
        };
        let name = module.name.map(|name| self.spelling(name));
        let name: Box<str> = name.unwrap_or_else(|| module.file_stem.clone()).into();
        let definition = Definition {
            name: name.clone(),
            span: module.name.map_or(start, |name| name.span),
            owner: None,
        };
        let mode = self
            .parsed
            .sources
            .mode_at(module.span.end.saturating_sub(1));
        self.module = id;
        let body = self.add_routine(definition, RoutineKind::ModuleBody);
        self.scopes.exports.push(Bindings::default());
        self.program.modules.push(Module {
            name,
            kind,
            rules: self.dialect.rules().in_mode(mode),
            span: module.span,
            heading: heading.unwrap_or(start),
            interface_uses: Vec::new(),
            implementation_uses: Vec::new(),
            interface_length: 0,
            parameters: Vec::new(),
            body,
        });
    }

    fn enter_module(&mut self, id: ModuleId) {
        self.module = id;
        self.frames = vec![Frame::new(self.program[id].body)];
        self.scopes.open.clear();
        self.rules = self.program[id].rules;
        self.select_integer();
    }

    /// Opens the scopes that surround a module's block, and then the block's own.
    fn open_module(&mut self, module: &ast::Module, uses: &[ast::Use]) {
        let earlier = self.parsed.modules[..self.module.0 as usize].iter();
        let implicit = earlier
            .zip((0..).map(ModuleId))
            .filter(|(unit, _)| unit.is_implicit);
        let implicit: Vec<_> = implicit.collect();
        self.open_region(false);
        if self.dialect.has(Feature::Unit) {
            let named = implicit.iter().copied().chain([(module, self.module)]);
            let names = named.filter_map(|(unit, id)| Some((unit.name?, Entity::Unit(id))));
            self.bind_unit_names(names.collect());
        }
        self.scopes
            .open
            .extend(implicit.iter().map(|&(_, id)| Scope::Unit(id)));
        let id = self.module;
        self.program[id].interface_uses = self.open_units(uses);
        self.open_region(true);
    }

    /// The names of units are in the outermost region, so that any other name hides them.
    fn bind_unit_names(&mut self, names: Vec<(Ident, Entity)>) {
        if let Some(Scope::Region(region)) = self.scopes.open.first_mut() {
            for (name, entity) in names {
                // A program may be named after something that it uses.
                if !self.scopes.required.contains_key(&name.key) {
                    region.bindings.insert(name.key, Binding { entity, name });
                }
            }
        }
    }

    fn open_units(&mut self, uses: &[ast::Use]) -> Vec<ModuleId> {
        if let Some(first) = uses.first() {
            self.require(Feature::Unit, first.name.span);
        }
        let mut units = Vec::new();
        for used in uses {
            let entity = match used.module.map(|index| ModuleId(index as u32)) {
                Some(unit) => {
                    units.push(unit);
                    self.scopes.open.push(Scope::Unit(unit));
                    Entity::Unit(unit)
                }
                None => self.missing_unit(used.name),
            };
            self.bind_unit_names(vec![(used.name, entity)]);
        }
        units
    }

    fn interface(&mut self, module: &ast::Module, unit: &ast::Unit) -> OpenUnit {
        self.require(Feature::Unit, unit.heading);
        self.open_module(module, &unit.interface.uses);
        let (first_variable, first_routine) = (self.program.variables.len(), self.routines.len());
        let declarations = self.declarations(&unit.interface.declarations);
        for index in first_variable..self.program.variables.len() {
            self.usage_of(VarId(index as u32)).is_assigned = true;
        }
        for state in &mut self.routines[first_routine..] {
            state.is_exported = true;
        }
        let id = self.module;
        self.program[id].interface_length = declarations.len();
        self.scopes.exports[id.0 as usize] = self.block_bindings().clone();
        OpenUnit {
            scopes: std::mem::take(&mut self.scopes.open),
            frame: self.frames.remove(0),
            declarations,
        }
    }

    fn implementation(&mut self, unit: &ast::Unit, open: OpenUnit) {
        let (id, mut declarations) = (self.module, open.declarations);
        self.frames = vec![open.frame];
        self.scopes.open = open.scopes;
        let own = self.scopes.open.pop();
        self.program[id].implementation_uses = self.open_units(&unit.implementation.uses);
        self.scopes.open.extend(own);
        declarations.extend(self.declarations(&unit.implementation.declarations));
        let end = self.program[id].span.end;
        let mut block = self.block_body(declarations, unit.initialization.as_ref());
        if unit.initialization.is_none() {
            block.span = Span::new(end, end);
        }
        if let Some(finalization) = unit
            .finalization
            .as_ref()
            .filter(|f| !f.statements.is_empty())
        {
            self.isolated(|checker| checker.note_unsupported("`finalization`", finalization.begin));
        }
        self.finish_module(block);
    }

    fn finish_module(&mut self, block: Block) {
        let body = self.routine();
        self.program[body].body = Body::Block(block);
    }

    fn main_program(&mut self, module: &ast::Module, program: &ast::Program) {
        if program.heading.is_none() {
            self.require(
                Feature::NoHeading,
                Span::new(module.span.start, module.span.start + 1),
            );
        }
        self.open_module(module, &program.uses);
        let parameters = if self.rules.program_parameters == ProgramParameters::Ignored {
            &[][..]
        } else {
            &program.parameters
        };
        let files = self.standard_parameters(parameters);
        let mut declarations = self.implied_files(&files, &program.block);
        declarations.extend(self.declarations(&program.block.declarations));
        for name in files {
            self.program_parameter(name);
        }
        let mut block = self.block_body(declarations, Some(&program.block.body));
        for file in std::mem::take(&mut self.file_use.predeclared) {
            let (id, span) = (self.module, self.program[file].definition.span);
            let kind = DeclarationKind::Variables(vec![file]);
            block.declarations.insert(0, Declaration { kind, span });
            self.program[id].parameters.push(file);
        }
        let start = Span::new(block.span.start, block.span.start);
        block.statements.splice(..0, self.pascal_p_openings(start));
        self.finish_module(block);
    }

    /// Defines `input` and `output` if the heading names them, and returns the other names.
    fn standard_parameters(&mut self, parameters: &[Ident]) -> Vec<Ident> {
        let mut seen = FxHashMap::default();
        let mut others = Vec::new();
        for &name in parameters {
            if let Some(earlier) = seen.insert(name.key, name.span) {
                self.report_duplicate(name, earlier);
                continue;
            }
            let file = match self.key_text(name) {
                "input" => self.program.known.input,
                "output" => self.program.known.output,
                _ => {
                    others.push(name);
                    continue;
                }
            };
            self.usage_of(file).is_assigned = true;
            self.define(name, Entity::Variable(file));
        }
        others
    }

    /// Old compilers predeclared further text files, such as `prr`, which only the heading names.
    fn implied_files(&mut self, parameters: &[Ident], block: &ast::Block) -> Vec<Declaration> {
        let mut undeclared: FxHashMap<_, _> =
            parameters.iter().map(|name| (name.key, ())).collect();
        for name in block
            .declarations
            .iter()
            .flat_map(super::declare::defined_names)
        {
            undeclared.remove(&name.key);
        }
        let mut declarations = Vec::new();
        for &name in parameters
            .iter()
            .filter(|name| undeclared.contains_key(&name.key))
        {
            self.report_lax(problem::ParameterNotVariable(self.spelling(name)).at(name.span));
            let file = self.add_variable(
                self.definition(name),
                self.basic.text,
                VariableKind::Declared,
            );
            self.define(name, Entity::Variable(file));
            self.file_use.undeclared.push(file);
            declarations.push(Declaration {
                kind: DeclarationKind::Variables(vec![file]),
                span: name.span,
            });
        }
        declarations
    }

    /// 6.10: the binding of a parameter that is not a file is left to us, and there is none.
    fn program_parameter(&mut self, name: Ident) {
        let id = self.module;
        match self.defined_in_block(name) {
            Some(Entity::Variable(file)) if self.is_file(self.program[file].ty) => {
                self.program[id].parameters.push(file);
            }
            Some(Entity::Variable(_) | Entity::Invalid | Entity::Unsupported(_)) => {}
            _ => self.error(
                name.span,
                problem::ParameterNotVariable(self.spelling(name)),
            ),
        }
    }

    /// A unit is initialised after those that it uses, as far as cycles allow.
    fn order_modules(&mut self) {
        let mut implicit: Vec<_> = self.scopes.implicit_uses.iter().copied().collect();
        implicit.sort_unstable_by(|a, b| b.cmp(a));
        for (user, unit) in implicit {
            if !self.program[user].interface_uses.contains(&unit) {
                self.program[user].interface_uses.insert(0, unit);
            }
        }
        let mut visited = vec![false; self.program.modules.len()];
        if let Some(main) = self.program.modules.len().checked_sub(1) {
            self.visit_module(ModuleId(main as u32), &mut visited);
        }
    }

    fn visit_module(&mut self, id: ModuleId, visited: &mut [bool]) {
        if std::mem::replace(&mut visited[id.0 as usize], true) {
            return;
        }
        let module = &self.program[id];
        for unit in [&module.interface_uses[..], &module.implementation_uses].concat() {
            self.visit_module(unit, visited);
        }
        self.program.order.push(id);
    }
}
