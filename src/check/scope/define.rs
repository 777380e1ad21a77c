//! Defining-points (6.2.2.1), and the rules against a second or a late one.

use super::{Binding, Bindings, Entity, Region, Scope};
use crate::check::environment::Environment;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::Scoping;
use crate::program::Definition;
use crate::span::Span;
use crate::syntax::ast::Ident;
use rustc_hash::FxHashMap;

impl Environment<'_> {
    pub fn open_region(&mut self, is_block: bool) {
        self.scopes.open.push(Scope::Region(Region {
            bindings: Bindings::default(),
            outer_uses: (self.source.rules.scoping != Scoping::FromDefinition)
                .then(FxHashMap::default),
            is_block,
        }));
    }

    pub fn definition(&self, name: Ident) -> Definition {
        Definition {
            name: self.source.spelling(name).into(),
            span: name.span,
            owner: Some(self.blocks.routine()),
        }
    }

    /// Defines a name for the current block.
    pub fn define(&mut self, name: Ident, entity: Entity) {
        self.define_in(true, name, entity);
    }

    /// Defines a name for the innermost region, such as a parameter list.
    pub fn define_here(&mut self, name: Ident, entity: Entity) {
        self.define_in(false, name, entity);
    }

    fn define_in(&mut self, must_be_block: bool, name: Ident, entity: Entity) {
        if must_be_block {
            self.explain_early_use(name, entity);
        }
        let region = self.scopes.innermost_region(must_be_block);
        if let Some(earlier) = region.bindings.get(&name.key) {
            let earlier = earlier.name.span;
            return self.report_duplicate(name, earlier);
        }
        region.bindings.insert(name.key, Binding { entity, name });
        let uses = region.outer_uses.as_ref();
        if let Some(&used) = uses.and_then(|uses| uses.get(&name.key)) {
            let report = problem::UsedBeforeDefinition(self.source.spelling(name)).at(used);
            self.reports
                .add_lax(report.see(name.span, "this definition covers the whole region"));
        }
    }

    /// Adds to the report of an undeclared name, if it was in the block that now defines the name.
    fn explain_early_use(&mut self, name: Ident, entity: Entity) {
        let Some(index) = self.scopes.too_early.remove(&name.key) else {
            return;
        };
        let block_start = self.program[self.blocks.routine()].definition.span.start;
        let report = &mut self.reports.since(index)[0];
        if report.span.start > block_start {
            report
                .related
                .push((name.span, "its definition comes later".into()));
            report.help = Some(match entity {
                Entity::Routine(_) => {
                    "move the routine up, or declare it `forward` before this use".into()
                }
                _ => "move the definition before this use".into(),
            });
        }
    }

    pub fn report_duplicate(&mut self, name: Ident, earlier: Span) {
        let report = problem::Duplicate(self.source.spelling(name)).at(name.span);
        self.reports
            .add(report.see(earlier, "the first definition"));
    }
}
