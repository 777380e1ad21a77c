//! Procedure and function declarations (6.6.1, 6.6.2).

use super::DeclarationChecker;
use crate::check::blocks::OpenBlock;
use crate::check::expr::node;
use crate::check::isolation::Isolate;
use crate::check::routines::Progress;
use crate::check::scope::{Binding, Entity, Scope};
use crate::diagnostics::semantic::{self as problem, Kind};
use crate::dialect::{Feature, ResultName};
use crate::program::{
    Block, Body, DOS_NAME_CAPACITY, Declaration, DeclarationKind, Definition, ExprKind, Role,
    RoutineId, RoutineKind, Stmt, StmtKind, VariableKind,
};
use crate::span::Span;
use crate::syntax::ast::{self, DirectiveKind, Ident, RoutineBody};

pub fn declared_role(external: &ast::External) -> Option<Role> {
    let word = external.role.as_deref()?;
    Some(Role::named(word).expect("the library names only known roles"))
}

impl DeclarationChecker<'_, '_> {
    pub fn new_routine(&mut self, syntax: &ast::Heading) -> RoutineId {
        let id = self
            .env
            .add_routine(self.env.definition(syntax.name), RoutineKind::Plain);
        let mut heading = self.heading_type(syntax.kind, &syntax.signature, Some(id), syntax.span);
        self.env.program[id].parameters = std::mem::take(&mut heading.variables);
        if let Some(ty) = self
            .types()
            .signature(heading.ty)
            .and_then(|signature| signature.result)
        {
            let definition = Definition {
                owner: Some(id),
                ..self.env.definition(syntax.name)
            };
            self.env.program[id].result =
                Some(self.env.add_variable(definition, ty, VariableKind::Result));
        }
        self.env.routines.state(id).heading = heading;
        id
    }

    pub fn routine_declaration(&mut self, routine: &ast::Routine) -> Option<Declaration> {
        let heading = &routine.heading;
        if let Some(directive) = heading.directives.first() {
            self.env.require(Feature::Directive, directive.span);
        }
        if self.env.source.in_library() && matches!(routine.body, RoutineBody::Unsupported(_)) {
            let construct = self.env.unsupported.construct(
                format!("`{}`", self.env.source.spelling(heading.name)),
                None,
            );
            self.env
                .define(heading.name, Entity::Unsupported(construct));
            return None;
        }
        if heading.has(DirectiveKind::Overload) && self.overload(heading) {
            return None;
        }
        let is_promise = matches!(routine.body, RoutineBody::Forward | RoutineBody::Interface);
        let earlier = match heading.owner {
            Some(owner) => Some(self.implemented_method(owner, heading.name)?),
            None => self.promised_routine(heading.name),
        };
        let id = match earlier {
            // Turbo Pascal lets `forward` repeat a heading of the interface.
            Some(_) if is_promise && self.env.source.has(Feature::RepeatedForward) => return None,
            Some(id) if !is_promise => {
                self.identification(id, heading);
                id
            }
            _ => {
                let id = self.new_routine(heading);
                match self.env.scopes.defined_in_block(heading.name) {
                    Some(Entity::Routine(first)) if self.env.source.in_library() => {
                        self.env.routines.state(first).for_strings = Some(id)
                    }
                    _ => self.env.define(heading.name, Entity::Routine(id)),
                }
                if is_promise && earlier.is_none() {
                    self.pending.promised.push(id);
                }
                id
            }
        };
        let kind = match is_promise {
            true => DeclarationKind::Forward(id),
            false => {
                self.env.routines.state(id).progress = Progress::Defined;
                self.env.program[id].body = self.routine_body(id, routine);
                DeclarationKind::Routine(id)
            }
        };
        Some(Declaration {
            kind,
            span: heading.span,
        })
    }

    /// Whether the heading overloads its name, whose uses then cannot be translated.
    fn overload(&mut self, heading: &ast::Heading) -> bool {
        let name = heading.name;
        match self.env.scopes.defined_in_block(name) {
            Some(Entity::Routine(id)) if !self.env.routines.awaits_body(id) => {
                let what = format!(
                    "the overloaded routine `{}`",
                    self.env.source.spelling(name)
                );
                let entity =
                    Entity::Unsupported(self.env.unsupported.construct(what, Some("Free Pascal")));
                self.env
                    .scopes
                    .block_bindings()
                    .insert(name.key, Binding { entity, name });
                true
            }
            entity => matches!(entity, Some(Entity::Unsupported(_))),
        }
    }

    fn promised_routine(&mut self, name: Ident) -> Option<RoutineId> {
        match self.env.scopes.defined_in_block(name)? {
            Entity::Routine(id) if self.env.routines.awaits_body(id) => Some(id),
            _ => None,
        }
    }

    /// Checks the heading before the body of a routine that was declared earlier.
    fn identification(&mut self, id: RoutineId, heading: &ast::Heading) {
        let signature = &heading.signature;
        let is_function = heading.kind == ast::RoutineKind::Function;
        let mut agrees = is_function == self.env.program[id].result.is_some();
        if agrees && (signature.parameter_list.is_some() || signature.result.is_some()) {
            self.env.require(Feature::RepeatedHeading, heading.span);
            agrees = self.repeated_heading(id, heading);
        }
        if !agrees {
            let report =
                problem::HeadingDiffers(self.env.source.spelling(heading.name)).at(heading.span);
            self.report(report.see(self.env.program[id].definition.span, "the earlier heading"));
        }
    }

    /// Whether the heading repeats the earlier one. Its names for the parameters are the ones used.
    fn repeated_heading(&mut self, id: RoutineId, heading: &ast::Heading) -> bool {
        let signature = &heading.signature;
        let kind = match signature.result {
            Some(_) => heading.kind,
            None => ast::RoutineKind::Procedure,
        };
        let repeated = self.heading_type(kind, signature, None, heading.span);
        let earlier = self.env.routines.signature_of(id);
        let (parameters, result) = match self.types().signature(earlier) {
            Some(earlier) => (earlier.parameters.clone(), earlier.result),
            None => return true,
        };
        // What the heading leaves out stays as it was.
        if let crate::program::TypeKind::Routine(repeated) = &mut self.env.program[repeated.ty].kind
        {
            repeated.result = repeated.result.or(result);
            if signature.parameter_list.is_none() {
                repeated.parameters = parameters;
            }
        }
        let names = signature
            .parameters
            .iter()
            .flat_map(|section| match section {
                ast::ParameterSection::Data(data) => &data.names[..],
                ast::ParameterSection::Routine(inner) => std::slice::from_ref(&inner.name),
            });
        let mut variables = self.env.program[id].parameters.clone().into_iter();
        let earlier_name = self.env.program[id].definition.span;
        let is_intact = !self.env.source.damage().items.touch(earlier_name);
        for &name in names {
            let variable = variables.next().filter(|_| is_intact);
            let entity = variable.map_or(Entity::Invalid, Entity::Variable);
            self.env
                .routines
                .state(id)
                .heading
                .bindings
                .insert(name.key, Binding { entity, name });
        }
        !self.env.source.has(Feature::RepeatedHeading)
            || self.types().congruent(earlier, repeated.ty)
    }

    fn routine_body(&mut self, id: RoutineId, routine: &ast::Routine) -> Body {
        let heading = &routine.heading;
        self.env.blocks.open.push(OpenBlock::new(id));
        let (body, unsupported) = self.isolated(|checker| match &routine.body {
            _ if heading.has(DirectiveKind::Interrupt) => {
                checker
                    .env
                    .note_unsupported("an `interrupt` procedure", heading.span);
                None
            }
            RoutineBody::Block(block) => {
                Some(Body::Block(checker.routine_block(id, heading, block)))
            }
            RoutineBody::External(external) => checker.external_body(heading, external),
            RoutineBody::Unsupported(syntax) => {
                checker.env.note_unsupported_syntax(syntax);
                None
            }
            RoutineBody::Forward | RoutineBody::Interface => None,
        });
        self.env.blocks.open.pop();
        let what = unsupported.map_or("", |construct| self.env.unsupported.words(construct));
        body.unwrap_or_else(|| Self::stopping_body(what, routine.span))
    }

    fn external_body(&mut self, heading: &ast::Heading, external: &ast::External) -> Option<Body> {
        self.env.require(Feature::External, external.span);
        if heading.owner.is_some() {
            self.env
                .note_unsupported("an `external` method", external.span);
            return None;
        }
        let c_name = self.external_name(heading.name, external)?;
        if declared_role(external) == Some(Role::FindsFiles) {
            self.note_search_record();
        }
        Some(Body::External {
            c_name,
            checks_io: heading.has(DirectiveKind::IoCheck),
            is_pure: external.is_pure,
            is_startup: external.is_startup,
            role: declared_role(external),
        })
    }

    /// The last parameter is a `SearchRec`. Its name is longer here than DOS's, but `SizeOf` does
    /// not show that.
    fn note_search_record(&mut self) {
        let program = &mut self.env.program;
        let ty = program.variables.last().map(|it| program.canonical(it.ty));
        if let Some(ty) = ty.filter(|_| program.known.search_record.is_none()) {
            program.known.search_record = Some(ty);
            let size = program.measure_as_turbo(ty);
            let excess = u64::from(u8::MAX - DOS_NAME_CAPACITY);
            program.turbo_sizes[ty.0 as usize] = match program.has_first_format() {
                true => size,
                false => size - excess,
            };
        }
    }

    /// The name that C knows it by.
    pub fn external_name(&mut self, name: Ident, external: &ast::External) -> Option<Box<str>> {
        let c_name = external
            .name
            .clone()
            .unwrap_or_else(|| self.env.source.spelling(name));
        let is_identifier = c_name.starts_with(|first: char| !first.is_ascii_digit())
            && c_name
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        if !is_identifier {
            self.error(external.span, problem::ExternalName());
        }
        is_identifier.then(|| c_name.into())
    }

    /// A body that stops the program.
    pub fn stopping_body(construct: &str, span: Span) -> Body {
        let kind = StmtKind::Unsupported {
            construct: construct.into(),
        };
        Body::Block(Block {
            declarations: Vec::new(),
            statements: vec![Stmt { kind, span }],
            span,
        })
    }

    fn routine_block(
        &mut self,
        id: RoutineId,
        heading: &ast::Heading,
        block: &ast::Block,
    ) -> Block {
        let depth = self.env.scopes.open.len();
        self.open_implicit_names(id, heading.name);
        self.env.open_region(true);
        let parameters = std::mem::take(&mut self.env.routines.state(id).heading.bindings);
        *self.env.scopes.block_bindings() = parameters;
        let mut inner = DeclarationChecker::new(self.env);
        let declarations = inner.declarations(&block.declarations);
        let checked = inner.block_body(declarations, Some(&block.body));
        self.env.scopes.open.truncate(depth);
        let is_stopped = checked
            .statements
            .iter()
            .any(|s| matches!(s.kind, StmtKind::Unsupported { .. }));
        if let Some(result) = self.env.program[id].result
            && !self.env.usage.of(result).is_assigned
            && !is_stopped
        {
            let name = heading.name;
            match self.rules().result_must_be_assigned {
                false if self.env.unsupported.is_any() || self.env.lacks_a_unit() => {}
                false => self.error(
                    name.span,
                    problem::ResultNeverSet(self.env.source.spelling(name)),
                ),
                true => self.report_lax(
                    problem::NoResultAssignment(self.env.source.spelling(name)).at(name.span),
                ),
            }
        }
        checked
    }

    /// Opens the scopes of `Self` and its members, and of Free Pascal's `Result`.
    fn open_implicit_names(&mut self, id: RoutineId, name: Ident) {
        let this = self.env.program.method(id).map(|method| method.this);
        if let Some(this) = this {
            let object = node(
                ExprKind::Variable(this),
                self.env.program[this].ty,
                name.span,
            );
            self.env.scopes.open.push(Scope::Members(object));
        }
        let result = self.env.program[id]
            .result
            .filter(|_| self.rules().result_name == ResultName::Declared);
        for (text, variable) in [("self", this), ("result", result)] {
            if let Some((key, variable)) = self.env.source.parsed.names.get(text).zip(variable) {
                self.env.open_region(false);
                self.env.define_here(
                    Ident {
                        key,
                        spelling: key,
                        span: name.span,
                    },
                    Entity::Variable(variable),
                );
            }
        }
    }

    /// 6.6.1: a `forward` routine has its block in the same declaration part.
    pub fn check_promised_bodies(&mut self) {
        for id in std::mem::take(&mut self.pending.promised) {
            if self.env.routines.awaits_body(id) {
                let definition = &self.env.program[id].definition;
                self.error(
                    definition.span,
                    problem::NoBody(definition.name.to_string()),
                );
            }
        }
    }
}
