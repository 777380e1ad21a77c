//! The parameters in a program's heading (6.10).

use super::declare::defined_names;
use super::environment::Environment;
use super::scope::Entity;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::program::{Declaration, DeclarationKind, VariableKind};
use crate::syntax::ast::{self, Ident};
use rustc_hash::FxHashMap;

/// Defines `input` and `output` if the heading names them, and returns the other names.
pub fn standard_parameters(env: &mut Environment, parameters: &[Ident]) -> Vec<Ident> {
    let mut seen = FxHashMap::default();
    let mut others = Vec::new();
    for &name in parameters {
        if let Some(earlier) = seen.insert(name.key, name.span) {
            env.report_duplicate(name, earlier);
            continue;
        }
        let file = match env.source.key_text(name) {
            "input" => env.program.known.input,
            "output" => env.program.known.output,
            _ => {
                others.push(name);
                continue;
            }
        };
        env.usage.of(file).is_assigned = true;
        env.define(name, Entity::Variable(file));
    }
    others
}

/// Old compilers predeclared further text files, such as `prr`, which only the heading names.
pub fn implied_files(
    env: &mut Environment,
    parameters: &[Ident],
    block: &ast::Block,
) -> Vec<Declaration> {
    let mut undeclared: FxHashMap<_, _> = parameters.iter().map(|name| (name.key, ())).collect();
    for name in block.declarations.iter().flat_map(defined_names) {
        undeclared.remove(&name.key);
    }
    let mut declarations = Vec::new();
    for &name in parameters
        .iter()
        .filter(|name| undeclared.contains_key(&name.key))
    {
        env.reports
            .add_lax(problem::ParameterNotVariable(env.source.spelling(name)).at(name.span));
        let file = env.add_variable(env.definition(name), env.basic.text, VariableKind::Declared);
        env.define(name, Entity::Variable(file));
        env.file_use.undeclared.push(file);
        declarations.push(Declaration {
            kind: DeclarationKind::Variables(vec![file]),
            span: name.span,
        });
    }
    declarations
}

/// 6.10: the binding of a parameter that is not a file is left to us, and there is none.
pub fn program_parameter(env: &mut Environment, name: Ident) {
    let id = env.source.module;
    match env.scopes.defined_in_block(name) {
        Some(Entity::Variable(file)) if env.types().is_file(env.program[file].ty) => {
            env.program[id].parameters.push(file);
        }
        Some(Entity::Variable(_) | Entity::Invalid | Entity::Unsupported(_)) => {}
        _ => env.reports.error(
            name.span,
            problem::ParameterNotVariable(env.source.spelling(name)),
        ),
    }
}
