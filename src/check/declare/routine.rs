//! Procedure and function declarations (6.6.1, 6.6.2).

use super::parameters::Heading;
use crate::check::expr::node;
use crate::check::scope::{Binding, Entity, Scope};
use crate::check::{Checker, Frame, Kind, problem};
use crate::dialect::{Feature, ResultName};
use crate::program::{
    Block, Body, Declaration, DeclarationKind, Definition, Expr, ExprKind, Role, Routine,
    RoutineId, RoutineKind, Stmt, StmtKind, TypeId, VariableKind,
};
use crate::source::Span;
use crate::syntax::ast::{self, DirectiveKind, Ident, RoutineBody};

#[derive(Default)]
pub struct RoutineState {
    heading: Heading,
    pub progress: Progress,
    /// The routines that it calls or mentions.
    pub callees: Vec<RoutineId>,
    /// It is declared in the interface of a unit.
    pub is_exported: bool,
    /// The library may declare a function of a character again, as one of a string.
    pub for_strings: Option<RoutineId>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Progress {
    #[default]
    AwaitingBody,
    Abstract,
    Defined,
}

pub fn declared_role(external: &ast::External) -> Option<Role> {
    let word = external.role.as_deref()?;
    Some(Role::named(word).expect("the library names only known roles"))
}

impl Checker<'_> {
    pub fn add_routine(&mut self, definition: Definition, kind: RoutineKind) -> RoutineId {
        self.routines.push(RoutineState::default());
        self.program.routines.push(Routine {
            definition,
            module: self.module,
            kind,
            parameters: Vec::new(),
            result: None,
            body: Body::Block(Block::default()),
        });
        RoutineId(self.routines.len() as u32 - 1)
    }

    pub fn state(&mut self, routine: RoutineId) -> &mut RoutineState {
        &mut self.routines[routine.0 as usize]
    }

    pub fn signature_of(&self, routine: RoutineId) -> TypeId {
        self.routines[routine.0 as usize].heading.ty
    }

    pub fn default_arguments(&self, routine: RoutineId) -> &[Expr] {
        &self.routines[routine.0 as usize].heading.defaults
    }

    pub fn awaits_body(&self, routine: RoutineId) -> bool {
        self.routines[routine.0 as usize].progress == Progress::AwaitingBody
    }

    pub fn new_routine(&mut self, syntax: &ast::Heading) -> RoutineId {
        let id = self.add_routine(self.definition(syntax.name), RoutineKind::Plain);
        let mut heading = self.heading_type(syntax.kind, &syntax.signature, Some(id), syntax.span);
        self.program[id].parameters = std::mem::take(&mut heading.variables);
        if let Some(ty) = self
            .signature(heading.ty)
            .and_then(|signature| signature.result)
        {
            let definition = Definition {
                owner: Some(id),
                ..self.definition(syntax.name)
            };
            self.program[id].result = Some(self.add_variable(definition, ty, VariableKind::Result));
        }
        self.state(id).heading = heading;
        id
    }

    pub fn routine_declaration(&mut self, routine: &ast::Routine) -> Option<Declaration> {
        let heading = &routine.heading;
        if let Some(directive) = heading.directives.first() {
            self.require(Feature::Directive, directive.span);
        }
        if self.in_library() && matches!(routine.body, RoutineBody::Unsupported(_)) {
            let construct = self.construct(format!("`{}`", self.spelling(heading.name)), None);
            self.define(heading.name, Entity::Unsupported(construct));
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
            Some(_) if is_promise && self.dialect.has(Feature::RepeatedForward) => return None,
            Some(id) if !is_promise => {
                self.identification(id, heading);
                id
            }
            _ => {
                let id = self.new_routine(heading);
                match self.defined_in_block(heading.name) {
                    Some(Entity::Routine(first)) if self.in_library() => {
                        self.state(first).for_strings = Some(id)
                    }
                    _ => self.define(heading.name, Entity::Routine(id)),
                }
                if is_promise && earlier.is_none() {
                    self.frame().promised.push(id);
                }
                id
            }
        };
        let kind = match is_promise {
            true => DeclarationKind::Forward(id),
            false => {
                self.state(id).progress = Progress::Defined;
                self.program[id].body = self.routine_body(id, routine);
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
        match self.defined_in_block(name) {
            Some(Entity::Routine(id)) if !self.awaits_body(id) => {
                let what = format!("the overloaded routine `{}`", self.spelling(name));
                let entity = Entity::Unsupported(self.construct(what, Some("Free Pascal")));
                self.block_bindings()
                    .insert(name.key, Binding { entity, name });
                true
            }
            entity => matches!(entity, Some(Entity::Unsupported(_))),
        }
    }

    fn promised_routine(&mut self, name: Ident) -> Option<RoutineId> {
        match self.defined_in_block(name)? {
            Entity::Routine(id) if self.awaits_body(id) => Some(id),
            _ => None,
        }
    }

    /// Checks the heading before the body of a routine that was declared earlier.
    fn identification(&mut self, id: RoutineId, heading: &ast::Heading) {
        let signature = &heading.signature;
        let is_function = heading.kind == ast::RoutineKind::Function;
        let mut agrees = is_function == self.program[id].result.is_some();
        if agrees && (signature.parameter_list.is_some() || signature.result.is_some()) {
            self.require(Feature::RepeatedHeading, heading.span);
            agrees = self.repeated_heading(id, heading);
        }
        if !agrees {
            let report = problem::HeadingDiffers(self.spelling(heading.name)).at(heading.span);
            self.report(report.see(self.program[id].definition.span, "the earlier heading"));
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
        let earlier = self.signature_of(id);
        let (parameters, result) = match self.signature(earlier) {
            Some(earlier) => (earlier.parameters.clone(), earlier.result),
            None => return true,
        };
        // What the heading leaves out stays as it was.
        if let crate::program::TypeKind::Routine(repeated) = &mut self.program[repeated.ty].kind {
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
        let mut variables = self.program[id].parameters.clone().into_iter();
        for &name in names {
            let entity = variables.next().map_or(Entity::Invalid, Entity::Variable);
            self.state(id)
                .heading
                .bindings
                .insert(name.key, Binding { entity, name });
        }
        !self.dialect.has(Feature::RepeatedHeading) || self.congruent(earlier, repeated.ty)
    }

    fn routine_body(&mut self, id: RoutineId, routine: &ast::Routine) -> Body {
        let heading = &routine.heading;
        self.frames.push(Frame::new(id));
        let (body, unsupported) = self.isolated(|checker| match &routine.body {
            _ if heading.has(DirectiveKind::Interrupt) => {
                checker.note_unsupported("an `interrupt` procedure", heading.span);
                None
            }
            RoutineBody::Block(block) => {
                Some(Body::Block(checker.routine_block(id, heading, block)))
            }
            RoutineBody::External(external) => checker.external_body(heading, external),
            RoutineBody::Unsupported(syntax) => {
                checker.note_unsupported_syntax(syntax);
                None
            }
            RoutineBody::Forward | RoutineBody::Interface => None,
        });
        self.frames.pop();
        let what = unsupported.map_or("", |construct| self.unsupported.words(construct));
        body.unwrap_or_else(|| Self::stopping_body(what, routine.span))
    }

    fn external_body(&mut self, heading: &ast::Heading, external: &ast::External) -> Option<Body> {
        self.require(Feature::External, external.span);
        if heading.owner.is_some() {
            self.note_unsupported("an `external` method", external.span);
            return None;
        }
        let c_name = self.external_name(heading.name, external)?;
        Some(Body::External {
            c_name,
            checks_io: heading.has(DirectiveKind::IoCheck),
            is_pure: external.is_pure,
            is_startup: external.is_startup,
            role: declared_role(external),
        })
    }

    /// The name that C knows it by.
    pub fn external_name(&mut self, name: Ident, external: &ast::External) -> Option<Box<str>> {
        let c_name = external.name.clone().unwrap_or_else(|| self.spelling(name));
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
        let depth = self.scopes.open.len();
        self.open_implicit_names(id, heading.name);
        self.open_region(true);
        let parameters = std::mem::take(&mut self.state(id).heading.bindings);
        *self.block_bindings() = parameters;
        let declarations = self.declarations(&block.declarations);
        let checked = self.block_body(declarations, Some(&block.body));
        self.scopes.open.truncate(depth);
        let is_stopped = checked
            .statements
            .iter()
            .any(|s| matches!(s.kind, StmtKind::Unsupported { .. }));
        if let Some(result) = self.program[id].result
            && !self.usage_of(result).is_assigned
            && !is_stopped
        {
            let name = heading.name;
            match self.rules.result_must_be_assigned {
                false if self.unsupported.is_any() || self.lacks_a_unit() => {}
                false => self.error(name.span, problem::ResultNeverSet(self.spelling(name))),
                true => {
                    self.report_lax(problem::NoResultAssignment(self.spelling(name)).at(name.span))
                }
            }
        }
        checked
    }

    /// Opens the scopes of `Self` and its members, and of Free Pascal's `Result`.
    fn open_implicit_names(&mut self, id: RoutineId, name: Ident) {
        let this = self.method(id).map(|method| method.this);
        if let Some(this) = this {
            let object = node(ExprKind::Variable(this), self.program[this].ty, name.span);
            self.scopes.open.push(Scope::Members(object));
        }
        let result = self.program[id]
            .result
            .filter(|_| self.rules.result_name == ResultName::Declared);
        for (text, variable) in [("self", this), ("result", result)] {
            if let Some((key, variable)) = self.parsed.names.get(text).zip(variable) {
                self.open_region(false);
                self.define_here(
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
        for id in std::mem::take(&mut self.frame().promised) {
            if self.awaits_body(id) {
                let definition = &self.program[id].definition;
                self.error(
                    definition.span,
                    problem::NoBody(definition.name.to_string()),
                );
            }
        }
    }
}
