//! Says why a type has Turbo Pascal's bytes.

use rustc_hash::FxHashSet;

use super::graph::{Fact, Graph};
use super::pointers::target_of;
use crate::diagnostics::{Report, has_turbo_bytes};
use crate::options::Options;
use crate::program::{Program, TypeId};

pub fn explanations(
    program: &Program,
    graph: &Graph,
    changed: &FxHashSet<TypeId>,
    options: &Options,
) -> Vec<Report> {
    if !options.explain_layouts || !program.rules.keeps_turbo_layouts {
        return Vec::new();
    }
    let mut told = FxHashSet::default();
    let explain = |ty: TypeId| {
        let bytes = Fact::Bytes(program.kin(ty));
        let fact = match target_of(program, ty) {
            _ if program.canonical(ty) != ty => return None,
            Some(target) => Fact::Far(target),
            None if !graph.holds(bytes) && changed.contains(&ty) => Fact::Overlaid(program.kin(ty)),
            None if changed.contains(&ty) || program.has_image(ty) => bytes,
            None => return None,
        };
        let (cause, definition) = (graph.cause(fact)?, program[ty].definition.as_ref());
        let is_written = definition.is_some_and(|it| it.owner.is_some()) || changed.contains(&ty);
        let declared =
            Some(program[ty].span).filter(|_| is_written && !program.is_library_type(ty));
        let name = definition.map(|it| &*it.name);
        (declared.is_some() || name.is_some() && told.insert(fact))
            .then(|| has_turbo_bytes(name, declared, cause.words, cause.span))
    };
    program.type_ids().filter_map(explain).collect()
}
