//! Puts the modules in the order in which they are checked and initialised.

use super::Names;
use super::ast::{Module, ModuleKind, Use};
use super::units::uses_mut;
use crate::diagnostics::{Report, SourceError};

/// `modules` starts with the main module; the result is as [`super::Parsed::modules`] says.
pub(super) fn sort(modules: Vec<Module>, names: &Names) -> Result<Vec<Module>, Box<Report>> {
    let mut sorter = Sorter {
        modules: &modules,
        names,
        states: vec![State::New; modules.len()],
        path: Vec::new(),
        order: Vec::new(),
    };
    let implicit = (0..modules.len()).filter(|&index| modules[index].is_implicit);
    for index in implicit.chain(finishing_order(&modules)) {
        sorter.place(index)?;
    }
    let mut order = sorter.order;
    order.retain(|&index| index != 0);
    order.push(0);

    let mut places = vec![0; modules.len()];
    for (place, &index) in order.iter().enumerate() {
        places[index] = place;
    }
    let mut placed: Vec<_> = places.iter().zip(modules).collect();
    placed.sort_by_key(|entry| entry.0);
    let mut modules: Vec<_> = placed.into_iter().map(|entry| entry.1).collect();
    for used in modules.iter_mut().flat_map(uses_mut) {
        used.module = used.module.map(|index| places[index]);
    }
    Ok(modules)
}

/// Each module after all that it uses, as far as circles allow.
fn finishing_order(modules: &[Module]) -> Vec<usize> {
    fn visit(modules: &[Module], index: usize, seen: &mut [bool], order: &mut Vec<usize>) {
        if !std::mem::replace(&mut seen[index], true) {
            let (interface, implementation) = uses(&modules[index]);
            for used in interface
                .iter()
                .chain(implementation)
                .filter_map(|it| it.module)
            {
                visit(modules, used, seen, order);
            }
            order.push(index);
        }
    }
    let mut order = Vec::new();
    visit(modules, 0, &mut vec![false; modules.len()], &mut order);
    order
}

/// Those of the interface, and the others.
fn uses(module: &Module) -> (&[Use], &[Use]) {
    match &module.kind {
        ModuleKind::Program(program) => (&[], &program.uses),
        ModuleKind::Unit(unit) => (&unit.interface.uses, &unit.implementation.uses),
    }
}

struct Sorter<'a> {
    modules: &'a [Module],
    names: &'a Names,
    states: Vec<State>,
    /// The modules that wait for the units of their interfaces, outermost first.
    path: Vec<usize>,
    order: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    New,
    Waiting,
    Placed,
}

impl Sorter<'_> {
    fn place(&mut self, index: usize) -> Result<(), Box<Report>> {
        if self.states[index] == State::Placed {
            return Ok(());
        }
        self.states[index] = State::Waiting;
        self.path.push(index);
        for used in uses(&self.modules[index]).0 {
            match used.module {
                Some(unit) if self.states[unit] == State::Waiting => {
                    return Err(Box::new(self.circle(unit).at(used.name.span)));
                }
                Some(unit) => self.place(unit)?,
                None => {}
            }
        }
        self.path.pop();
        self.states[index] = State::Placed;
        self.order.push(index);
        Ok(())
    }

    fn circle(&self, start: usize) -> SourceError {
        let circle = self
            .path
            .iter()
            .skip_while(|&&index| index != start)
            .chain([&start]);
        let names = circle.filter_map(|&index| self.modules[index].name);
        SourceError::CircularUnits(
            names
                .map(|name| format!("`{}`", self.names.text(name.spelling)))
                .collect(),
        )
    }
}
