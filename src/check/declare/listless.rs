//! Routine parameters as the Report of 1974 has them: `function f: real` says nothing of the
//! parameters of `f`. One pass finds which routines are passed for it, and the next gives it the
//! parameter list of one of them. All the others must then be congruous with that (6.6.3.6).

use crate::check::Checker;
use crate::dialect::Feature;
use crate::program::{Formal, Passing, TypeId, TypeKind};
use crate::source::Span;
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

impl<'a> Checker<'a> {
    /// 6.6.3.4, 6.6.3.5
    pub(super) fn routine_parameter_type(&mut self, heading: &ast::Heading) -> TypeId {
        let span = heading.span;
        let ty = self
            .heading_type(heading.kind, &heading.signature, None, span)
            .ty;
        if heading.signature.parameter_list.is_some()
            || !self.dialect.has(Feature::ListlessParameter)
        {
            return ty;
        }
        match self.listless.borrowed.get(&span).copied() {
            Some(lender) if self.listless.borrowing.insert(span) => {
                let reported = self.reports.len();
                let lent = self
                    .heading_type(lender.kind, &lender.signature, None, span)
                    .ty;
                self.listless.borrowing.remove(&span);
                for report in &mut self.reports[reported..] {
                    report.message += " where this parameter list is needed too";
                    report.related = vec![(span, "this routine parameter takes the list".into())];
                    report.help = Some("move the type's definition before that parameter".into());
                }
                let parameters = self.signature(lent).map(|it| it.parameters.clone());
                self.set_parameters(ty, parameters.unwrap_or_default());
            }
            _ => drop(self.listless.undecided.insert(ty)),
        }
        ty
    }

    fn set_parameters(&mut self, ty: TypeId, parameters: Vec<Formal>) {
        if let TypeKind::Routine(signature) = &mut self.program[ty].kind {
            signature.parameters = parameters;
        }
    }

    /// A routine of type `actual` is passed for a parameter of type `formal`.
    pub fn link_routines(&mut self, actual: TypeId, formal: TypeId) {
        if !self.dialect.has(Feature::ListlessParameter) || self.signature(actual).is_none() {
            return;
        }
        for (one, other) in [(actual, formal), (formal, actual)] {
            self.listless.undecided.remove(&one);
            let links = self.listless.links.entry(self.program[one].span);
            links.or_default().push(self.program[other].span);
        }
    }

    /// A parameter that is given no routine still needs a type, which its first call gives it.
    pub fn decide_by_call(&mut self, ty: TypeId, arguments: &[ast::Argument]) {
        if !self.listless.undecided.contains(&ty) {
            return;
        }
        let formals = arguments.iter().map(|argument| {
            let value = self.expression(&argument.value);
            Formal {
                name: "value".into(),
                passing: Passing::Value,
                ty: self.program.host(value.ty),
            }
        });
        let formals = formals.collect();
        // A call among the arguments may have come first.
        if self.listless.undecided.remove(&ty) {
            self.set_parameters(ty, formals);
        }
    }

    /// The lists that another pass must give to listless parameters, if there are any.
    pub fn borrow_parameter_lists(&self) -> Option<Lists<'a>> {
        if self.listless.links.is_empty() {
            return None;
        }
        let mut headings = Vec::new();
        for module in &self.parsed.modules {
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
                for &linked in self.listless.links.get(&span).into_iter().flatten() {
                    if listless.remove(&linked) {
                        lists.insert(linked, lender);
                        pending.push(linked);
                    }
                }
            }
        }
        Some(lists).filter(|lists| !lists.is_empty())
    }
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
