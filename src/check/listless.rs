//! Routine parameters as the Report of 1974 has them: `function f: real` says nothing of the
//! parameters of `f`. One pass finds which routines are passed for it, and the next gives it the
//! parameter list of one of them. All the others must then be congruous with that (6.6.3.6).

use super::body::BodyChecker;
use super::declare::DeclarationChecker;
use super::environment::Environment;
use crate::dialect::Feature;
use crate::program::{Formal, Passing, TypeId, TypeKind};
use crate::span::Span;
use crate::syntax::ast::{self, ModuleKind, ParameterSection, RoutineBody};
use rustc_hash::{FxHashMap, FxHashSet};

/// Parameter lists, by the span of the heading that has or takes them.
type Lists<'a> = FxHashMap<Span, &'a ast::Heading>;

#[derive(Default)]
pub struct Listless<'a> {
    /// What the earlier pass found.
    pub borrowed: Lists<'a>,
    /// The headings whose borrowed lists are being checked: a routine may be passed to itself.
    borrowing: FxHashSet<Span>,
    /// The types of the listless parameters that have not been called or given a routine yet.
    undecided: FxHashSet<TypeId>,
    /// For each heading, those of the routines that are passed for it or that it is passed for.
    links: FxHashMap<Span, Vec<Span>>,
}

impl DeclarationChecker<'_, '_> {
    /// 6.6.3.4, 6.6.3.5
    pub(super) fn routine_parameter_type(&mut self, heading: &ast::Heading) -> TypeId {
        let span = heading.span;
        let ty = self
            .heading_type(heading.kind, &heading.signature, None, span)
            .ty;
        if heading.signature.parameter_list.is_some()
            || !self.env.source.has(Feature::ListlessParameter)
        {
            return ty;
        }
        match self.env.listless.borrowed.get(&span).copied() {
            Some(lender) if self.env.listless.borrowing.insert(span) => {
                let reported = self.env.reports.count();
                let lent = self
                    .heading_type(lender.kind, &lender.signature, None, span)
                    .ty;
                self.env.listless.borrowing.remove(&span);
                for report in self.env.reports.since(reported) {
                    report.message += " where this parameter list is needed too";
                    report.related = vec![(span, "this routine parameter takes the list".into())];
                    report.help = Some("move the type's definition before that parameter".into());
                }
                let parameters = self.types().signature(lent).map(|it| it.parameters.clone());
                set_parameters(self.env, ty, parameters.unwrap_or_default());
            }
            _ => drop(self.env.listless.undecided.insert(ty)),
        }
        ty
    }
}

impl BodyChecker<'_, '_> {
    /// A routine of type `actual` is passed for a parameter of type `formal`.
    pub fn link_routines(&mut self, actual: TypeId, formal: TypeId) {
        if !self.env.source.has(Feature::ListlessParameter)
            || self.types().signature(actual).is_none()
        {
            return;
        }
        for (one, other) in [(actual, formal), (formal, actual)] {
            self.env.listless.undecided.remove(&one);
            let links = self.env.listless.links.entry(self.env.program[one].span);
            links.or_default().push(self.env.program[other].span);
        }
    }

    /// A parameter that is given no routine still needs a type, which its first call gives it.
    pub fn decide_by_call(&mut self, ty: TypeId, arguments: &[ast::Argument]) {
        if !self.env.listless.undecided.contains(&ty) {
            return;
        }
        let formals = arguments.iter().map(|argument| {
            let value = self.expression(&argument.value);
            Formal {
                name: "value".into(),
                passing: Passing::Value,
                ty: self.env.program.host(value.ty),
            }
        });
        let formals = formals.collect();
        // A call among the arguments may have come first.
        if self.env.listless.undecided.remove(&ty) {
            set_parameters(self.env, ty, formals);
        }
    }
}

fn set_parameters(env: &mut Environment, ty: TypeId, parameters: Vec<Formal>) {
    if let TypeKind::Routine(signature) = &mut env.program[ty].kind {
        signature.parameters = parameters;
    }
}

/// The lists that another pass must give to listless parameters, if there are any.
pub fn borrow_parameter_lists<'a>(env: &Environment<'a>) -> Option<Lists<'a>> {
    if env.listless.links.is_empty() {
        return None;
    }
    let mut headings = Vec::new();
    for module in &env.source.parsed.modules {
        match &module.kind {
            ModuleKind::Program(it) => routine_headings(&it.block.declarations, &mut headings),
            ModuleKind::Unit(it) => {
                routine_headings(&it.implementation.declarations, &mut headings)
            }
        }
    }
    let (lenders, listless): (Vec<_>, Vec<_>) =
        (headings.into_iter()).partition(|it| !it.signature.parameters.is_empty());
    let mut listless: FxHashSet<Span> = listless.iter().map(|it| it.span).collect();
    let mut lists = Lists::default();
    for lender in lenders {
        let mut pending = vec![lender.span];
        while let Some(span) = pending.pop() {
            for &linked in env.listless.links.get(&span).into_iter().flatten() {
                if listless.remove(&linked) {
                    lists.insert(linked, lender);
                    pending.push(linked);
                }
            }
        }
    }
    Some(lists).filter(|lists| !lists.is_empty())
}

fn routine_headings<'a>(declarations: &'a [ast::Declaration], found: &mut Vec<&'a ast::Heading>) {
    for declaration in declarations {
        if let ast::Declaration::Routine(routine) = declaration {
            with_inner_headings(&routine.heading, found);
            if let RoutineBody::Block(block) = &routine.body {
                routine_headings(&block.declarations, found);
            }
        }
    }
}

fn with_inner_headings<'a>(heading: &'a ast::Heading, found: &mut Vec<&'a ast::Heading>) {
    found.push(heading);
    for section in &heading.signature.parameters {
        if let ParameterSection::Routine(inner) = section {
            with_inner_headings(inner, found);
        }
    }
}
