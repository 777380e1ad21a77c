//! Programs (6.10) and units: in which order they are checked, and what each sees of the others.

use super::blocks::OpenBlock;
use super::declare::{DeclarationChecker, Pending};
use super::environment::Environment;
use super::isolation::Isolate;
use super::program_parameters::{implied_files, program_parameter, standard_parameters};
use super::scope::{Binding, Bindings, Entity, Scope};
use super::{file_use, required};
use crate::dialect::{Feature, ProgramParameters};
use crate::program::{
    Block, Body, Declaration, DeclarationKind, Definition, Module, ModuleId, ModuleKind,
    RoutineKind, VarId,
};
use crate::span::Span;
use crate::syntax::ast::{self, Ident};

/// A unit between its interface and its implementation.
struct OpenUnit {
    scopes: Vec<Scope>,
    block: OpenBlock,
    pending: Pending,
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

/// All interfaces come first, because implementations may use each other's units.
pub fn check_modules(env: &mut Environment) {
    super::types::declare_either_sign(env);
    let modules = || env.source.parsed.modules.iter().zip((0..).map(ModuleId));
    let modules: Vec<_> = modules().collect();
    for &(module, id) in &modules {
        add_module(env, module, id);
    }
    let mut open_units = Vec::new();
    for index in interface_order(&env.source.parsed.modules) {
        let (module, id) = modules[index];
        if let ast::ModuleKind::Unit(unit) = &module.kind {
            enter_module(env, id);
            open_units.push((id, unit, interface(env, module, unit)));
        }
    }
    for (id, unit, open) in open_units {
        enter_module(env, id);
        implementation(env, unit, open);
    }
    for &(module, id) in &modules {
        if let ast::ModuleKind::Program(program) = &module.kind {
            enter_module(env, id);
            main_program(env, module, program);
        }
    }
    order_modules(env);
}

fn add_module(env: &mut Environment, module: &ast::Module, id: ModuleId) {
    let start = Span::new(module.span.start, module.span.start);
    let (kind, heading) = match &module.kind {
        ast::ModuleKind::Program(program) => (ModuleKind::Program, program.heading),
        ast::ModuleKind::Unit(unit) if module.is_library => {
            (ModuleKind::Library, Some(unit.heading))
        }
        ast::ModuleKind::Unit(unit) => (ModuleKind::Unit, Some(unit.heading)),
    };
    let name = module.name.map(|name| env.source.spelling(name));
    let name: Box<str> = name.unwrap_or_else(|| module.file_stem.clone()).into();
    let definition = Definition {
        name: name.clone(),
        span: module.name.map_or(start, |name| name.span),
        owner: None,
    };
    env.source.module = id;
    let body = env.add_routine(definition, RoutineKind::ModuleBody);
    env.scopes.exports.push(Bindings::default());
    env.program.modules.push(Module {
        name,
        kind,
        rules: env.source.rules_at(module.span.end.saturating_sub(1)),
        span: module.span,
        heading: heading.unwrap_or(start),
        interface_uses: Vec::new(),
        implementation_uses: Vec::new(),
        interface_length: 0,
        parameters: Vec::new(),
        body,
    });
}

fn enter_module(env: &mut Environment, id: ModuleId) {
    env.enter_module(id);
    required::select_integer(env);
}

/// Opens the scopes that surround a module's block, and then the block's own.
fn open_module(env: &mut Environment, module: &ast::Module, uses: &[ast::Use]) {
    let earlier = env.source.parsed.modules[..env.source.module.0 as usize].iter();
    let implicit = earlier
        .zip((0..).map(ModuleId))
        .filter(|(unit, _)| unit.is_implicit);
    let implicit: Vec<_> = implicit.collect();
    if env.source.damage().uses_clauses.touch(module.span) {
        env.note_lost_names();
    }
    env.open_region(false);
    if env.source.has(Feature::Unit) {
        let named = implicit
            .iter()
            .copied()
            .chain([(module, env.source.module)]);
        let names = named.filter_map(|(unit, id)| Some((unit.name?, Entity::Unit(id))));
        bind_unit_names(env, names.collect());
    }
    env.scopes
        .open
        .extend(implicit.iter().map(|&(_, id)| Scope::Unit(id)));
    let id = env.source.module;
    env.program[id].interface_uses = open_units(env, uses);
    env.open_region(true);
}

/// The names of units are in the outermost region, so that any other name hides them.
fn bind_unit_names(env: &mut Environment, names: Vec<(Ident, Entity)>) {
    if let Some(Scope::Region(region)) = env.scopes.open.first_mut() {
        for (name, entity) in names {
            // A program may be named after something that it uses.
            if !env.scopes.required.contains_key(&name.key) {
                region.bindings.insert(name.key, Binding { entity, name });
            }
        }
    }
}

fn open_units(env: &mut Environment, uses: &[ast::Use]) -> Vec<ModuleId> {
    if let Some(first) = uses.first() {
        env.require(Feature::Unit, first.name.span);
    }
    let mut units = Vec::new();
    for used in uses {
        if env.source.damage().is_partial_unit(used.name) {
            env.note_lost_names();
        }
        let entity = match used.module.map(|index| ModuleId(index as u32)) {
            Some(unit) => {
                units.push(unit);
                env.scopes.open.push(Scope::Unit(unit));
                Entity::Unit(unit)
            }
            None => env.missing_unit(used.name),
        };
        bind_unit_names(env, vec![(used.name, entity)]);
    }
    units
}

fn interface(env: &mut Environment, module: &ast::Module, unit: &ast::Unit) -> OpenUnit {
    env.require(Feature::Unit, unit.heading);
    open_module(env, module, &unit.interface.uses);
    let (first_variable, first_routine) = (env.program.variables.len(), env.program.routines.len());
    let mut outermost = DeclarationChecker::new(env);
    let declarations = outermost.declarations(&unit.interface.declarations);
    let pending = outermost.pending;
    for index in first_variable..env.program.variables.len() {
        env.usage.of(VarId(index as u32)).is_assigned = true;
    }
    env.routines.export_from(first_routine);
    let id = env.source.module;
    env.program[id].interface_length = declarations.len();
    env.scopes.exports[id.0 as usize] = env.scopes.block_bindings().clone();
    OpenUnit {
        scopes: std::mem::take(&mut env.scopes.open),
        block: env.blocks.open.remove(0),
        pending,
        declarations,
    }
}

fn implementation(env: &mut Environment, unit: &ast::Unit, open: OpenUnit) {
    let (id, mut declarations) = (env.source.module, open.declarations);
    env.blocks.open = vec![open.block];
    env.scopes.open = open.scopes;
    let own = env.scopes.open.pop();
    env.program[id].implementation_uses = open_units(env, &unit.implementation.uses);
    env.scopes.open.extend(own);
    let end = env.program[id].span.end;
    let mut outermost = DeclarationChecker::resuming(env, open.pending);
    declarations.extend(outermost.declarations(&unit.implementation.declarations));
    let mut block = outermost.block_body(declarations, unit.initialization.as_ref());
    if unit.initialization.is_none() {
        block.span = Span::new(end, end);
    }
    if let Some(finalization) = unit
        .finalization
        .as_ref()
        .filter(|f| !f.statements.is_empty())
    {
        env.isolated(|env| env.note_unsupported("`finalization`", finalization.begin));
    }
    finish_module(env, block);
}

fn finish_module(env: &mut Environment, block: Block) {
    let body = env.blocks.routine();
    env.program[body].body = Body::Block(block);
}

fn main_program(env: &mut Environment, module: &ast::Module, program: &ast::Program) {
    if program.heading.is_none() {
        env.require(
            Feature::NoHeading,
            Span::new(module.span.start, module.span.start + 1),
        );
    }
    open_module(env, module, &program.uses);
    let parameters = if env.source.rules.program_parameters == ProgramParameters::Ignored {
        &[][..]
    } else {
        &program.parameters
    };
    let files = standard_parameters(env, parameters);
    let mut declarations = implied_files(env, &files, &program.block);
    let mut outermost = DeclarationChecker::new(env);
    declarations.extend(outermost.declarations(&program.block.declarations));
    for name in files {
        program_parameter(outermost.env, name);
    }
    let mut block = outermost.block_body(declarations, Some(&program.block.body));
    for file in std::mem::take(&mut env.file_use.predeclared) {
        let (id, span) = (env.source.module, env.program[file].definition.span);
        let kind = DeclarationKind::Variables(vec![file]);
        block.declarations.insert(0, Declaration { kind, span });
        env.program[id].parameters.push(file);
    }
    let start = Span::new(block.span.start, block.span.start);
    block
        .statements
        .splice(..0, file_use::pascal_p_openings(env, start));
    finish_module(env, block);
}

/// A unit is initialised after those that it uses, as far as cycles allow.
fn order_modules(env: &mut Environment) {
    let mut implicit: Vec<_> = env.scopes.implicit_uses.iter().copied().collect();
    implicit.sort_unstable_by(|a, b| b.cmp(a));
    for (user, unit) in implicit {
        if !env.program[user].interface_uses.contains(&unit) {
            env.program[user].interface_uses.insert(0, unit);
        }
    }
    let mut visited = vec![false; env.program.modules.len()];
    if let Some(main) = env.program.modules.len().checked_sub(1) {
        visit_module(env, ModuleId(main as u32), &mut visited);
    }
}

fn visit_module(env: &mut Environment, id: ModuleId, visited: &mut [bool]) {
    if std::mem::replace(&mut visited[id.0 as usize], true) {
        return;
    }
    let module = &env.program[id];
    for unit in [&module.interface_uses[..], &module.implementation_uses].concat() {
        visit_module(env, unit, visited);
    }
    env.program.order.push(id);
}
