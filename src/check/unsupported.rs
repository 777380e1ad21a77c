//! Constructs that cannot be translated, and whether the program can reach them.

use super::environment::Environment;
use crate::diagnostics::Severity;
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::program::{FieldList, Layout, Record, RoutineId, TypeId, TypeKind};
use crate::span::Span;
use crate::syntax::ast;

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
}

impl Places {
    pub fn is_any(&self) -> bool {
        !self.places.is_empty()
    }

    pub fn words(&self, construct: ConstructId) -> &str {
        &self.constructs[construct.0 as usize].what
    }
}

impl Places {
    pub fn construct(&mut self, what: String, origin: Option<&'static str>) -> ConstructId {
        self.constructs.push(Construct { what, origin });
        ConstructId(self.constructs.len() as u32 - 1)
    }
}

impl Environment<'_> {
    pub fn note_construct(&mut self, construct: ConstructId, span: Span) {
        // One message for each statement is enough to find the place.
        if self.unsupported.current.is_none() {
            self.unsupported.current = Some(construct);
            let routine = self.blocks.routine();
            self.unsupported.places.push(Place {
                construct,
                span,
                routine,
            });
        }
    }

    pub fn note_unsupported(&mut self, what: impl Into<String>, span: Span) {
        let construct = self.unsupported.construct(what.into(), None);
        self.note_construct(construct, span);
    }

    pub fn note_unsupported_syntax(&mut self, syntax: &ast::Unsupported) -> ConstructId {
        let construct = self
            .unsupported
            .construct(syntax.what.into(), Some(syntax.dialect));
        self.note_construct(construct, syntax.span);
        construct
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
        self.type_table.opaque_types.insert(ty, construct);
        ty
    }

    /// `ty`, or the invalid type if using it at `span` cannot be translated.
    pub fn usable(&mut self, ty: TypeId, span: Span) -> TypeId {
        let Some(construct) = self.types().opaque_construct(ty) else {
            return ty;
        };
        self.note_construct(construct, span);
        self.basic.invalid
    }
}

pub fn report_unsupported(env: &mut Environment) {
    let (reachable, has_other_errors) = (
        env.routines.reachable(&env.program, env.source.parsed),
        env.reports.has_errors(),
    );
    for place in std::mem::take(&mut env.unsupported.places) {
        let construct = &env.unsupported.constructs[place.construct.0 as usize];
        let what = match construct
            .origin
            .filter(|&origin| origin != env.source.dialect.words())
        {
            Some(origin) => format!("{} ({origin})", construct.what),
            None => construct.what.clone(),
        };
        let mut report = problem::Untranslatable(what).at(place.span);
        if env.source.rules.refuses_foreign_constructs {
            report = report.under("5.1");
        } else if !reachable[place.routine.0 as usize] {
            let name = &env.program[place.routine].definition.name;
            report = report.advise(format!("this does no harm, as `{name}` is never called"));
            report.severity = Severity::Warning;
        } else if env.source.options.allow_unsupported {
            report = report.advise("the program stops if it gets here");
            report.severity = Severity::Warning;
        } else if !has_other_errors {
            report = report.advise("`--allow-unsupported` translates the rest");
        }
        env.reports.add(report);
    }
}
