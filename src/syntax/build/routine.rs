//! Procedures and functions, and their parameters.

use super::Builder;
use super::declaration::hardware;
use super::statement::inline_code;
use crate::diagnostics::Extension;
use crate::syntax::ast::{
    ConformantArray, ConformantIndex, DataParameters, Declaration, Directive, DirectiveKind,
    External, Heading, Ident, ParameterMode, ParameterSection, ParameterType, QualifiedName,
    Routine, RoutineBody, RoutineKind, Signature, Unsupported,
};
use crate::syntax::foreign;
use crate::syntax::token::{Kind, Literal};
use crate::syntax::tree::{Cursor, Rule};

impl Builder<'_> {
    /// Also reads an `interface_routine`.
    pub(super) fn routine(&mut self, mut node: Cursor) -> Declaration {
        let span = node.span();
        if node.node_if(Rule::attributes).is_some() {
            let what = "a routine with attributes in brackets";
            return Declaration::Unsupported(Unsupported {
                what,
                dialect: foreign::VAX,
                span,
            });
        }
        let mut heading = self.heading(node.node());
        node.token();
        let body = match (node.peek(), node.peek_node()) {
            (Some(Kind::Forward), _) => RoutineBody::Forward,
            (Some(Kind::InlineCode), _) => RoutineBody::Unsupported(inline_code(node.token())),
            (_, Some(Rule::external)) => self.external_body(node.node()),
            (_, Some(Rule::unsupported)) => RoutineBody::Unsupported(hardware(&node.node())),
            (_, Some(Rule::block)) => RoutineBody::Block(self.block(node.node())),
            _ => RoutineBody::Interface,
        };
        heading.directives.extend(node.map(directive));
        Declaration::Routine(Box::new(Routine {
            heading,
            body,
            span,
        }))
    }

    /// `external` binds to C, unless the code is the 8086's: in the module's object file, or at an
    /// offset such as Turbo Pascal 3's `external Code[3]`.
    fn external_body(&self, node: Cursor) -> RoutineBody {
        let has_offset = node.clone().node_if(Rule::index).is_some();
        let external = self.external(node);
        if has_offset || self.links_object && external.name.is_none() {
            return RoutineBody::Unsupported(Unsupported {
                what: "`external` machine code",
                dialect: foreign::TURBO,
                span: external.span,
            });
        }
        RoutineBody::External(external)
    }

    pub(super) fn external(&self, mut node: Cursor) -> External {
        let mut external = External {
            name: None,
            is_pure: false,
            is_startup: false,
            role: None,
            span: node.span(),
        };
        while node.peek().is_some() {
            match node.token().kind {
                Kind::NameWord => external.name = self.quoted_word(&mut node),
                Kind::Pure => external.is_pure = true,
                Kind::Startup => external.is_startup = true,
                Kind::Role => external.role = self.quoted_word(&mut node),
                _ => {}
            }
        }
        external
    }

    fn quoted_word(&self, node: &mut Cursor) -> Option<String> {
        match self.literal(node.eat(Kind::String)?)? {
            Literal::String(bytes) => Some(String::from_utf8_lossy(bytes).into_owned()),
            Literal::Integer(..) | Literal::Real(_) => None,
        }
    }

    pub(super) fn heading(&mut self, mut node: Cursor) -> Heading {
        let mut directives = Vec::new();
        if matches!(
            node.peek(),
            Some(Kind::Overlay | Kind::Segment | Kind::Class)
        ) {
            directives.push(Directive {
                kind: DirectiveKind::Ignored,
                span: node.token().span,
            });
        }
        let kind = routine_kind(&mut node);
        let QualifiedName {
            qualifier: owner,
            name,
            ..
        } = self.qualified_name(&mut node);
        let signature = self.signature(&mut node);
        let span = node.span_from(node.span());
        directives.extend(node.map(directive));
        Heading {
            kind,
            owner,
            name,
            signature,
            directives,
            span,
        }
    }

    pub(super) fn signature(&mut self, node: &mut Cursor) -> Signature {
        let list = node.node_if(Rule::parameter_list);
        Signature {
            parameter_list: list.as_ref().map(Cursor::span),
            parameters: list.map_or_else(Vec::new, |list| self.parameter_sections(list)),
            result: node
                .eat(Kind::Colon)
                .map(|_| self.type_denoter(node.node())),
        }
    }

    fn parameter_sections(&mut self, list: Cursor) -> Vec<ParameterSection> {
        let mut sections = Vec::new();
        for child in list {
            match child.rule() {
                Rule::routine_names => sections.extend(self.routine_names(child)),
                _ => sections.push(self.parameter_section(child)),
            }
        }
        sections
    }

    /// The `function f, g: real` of the 1974 Report, as one section for each name.
    fn routine_names(&mut self, mut node: Cursor) -> Vec<ParameterSection> {
        self.uses(Extension::RoutineNames, node.span());
        let kind = routine_kind(&mut node);
        let names = self.idents(&mut node);
        let section = |name: Ident| {
            let signature = Signature {
                parameters: Vec::new(),
                parameter_list: None,
                result: node.clone().next().map(|ty| self.type_denoter(ty)),
            };
            ParameterSection::Routine(Box::new(Heading {
                kind,
                owner: None,
                name,
                signature,
                directives: Vec::new(),
                span: name.span,
            }))
        };
        names.into_iter().map(section).collect()
    }

    fn parameter_section(&mut self, mut node: Cursor) -> ParameterSection {
        if node.rule() == Rule::heading {
            return ParameterSection::Routine(Box::new(self.heading(node)));
        }
        let mode = node.node_if(Rule::parameter_mode);
        ParameterSection::Data(DataParameters {
            mode: mode.map_or(ParameterMode::Value, |mode| self.parameter_mode(mode)),
            names: self.idents(&mut node),
            ty: node
                .next()
                .map_or(ParameterType::Untyped, |ty| self.parameter_type(ty)),
            default: node.next().map(|value| Box::new(self.expression(value))),
            span: node.span(),
        })
    }

    fn parameter_mode(&mut self, node: Cursor) -> ParameterMode {
        match node.peek() {
            Some(Kind::Const) => return ParameterMode::Const,
            Some(Kind::Out) => self.uses(Extension::OutParameter, node.span()),
            _ => {}
        }
        ParameterMode::Var
    }

    fn parameter_type(&mut self, mut node: Cursor) -> ParameterType {
        let span = node.span();
        match node.rule() {
            Rule::open_array => ParameterType::OpenArray {
                element: self.qualified_name(&mut node.node()),
                span,
            },
            Rule::conformant_array => {
                let packed = node.eat(Kind::Packed).is_some();
                let indexes = std::iter::from_fn(|| node.node_if(Rule::conformant_index));
                let indexes = indexes.map(|index| self.conformant_index(index)).collect();
                let element = Box::new(self.parameter_type(node.node()));
                ParameterType::Conformant(ConformantArray {
                    packed,
                    indexes,
                    element,
                    span,
                })
            }
            _ => ParameterType::Type(self.type_denoter(node)),
        }
    }

    fn conformant_index(&self, mut node: Cursor) -> ConformantIndex {
        let low = self.ident(&mut node);
        node.token();
        let high = self.ident(&mut node);
        ConformantIndex {
            low,
            high,
            ty: self.qualified_name(&mut node.node()),
        }
    }
}

pub(super) fn routine_kind(node: &mut Cursor) -> RoutineKind {
    match node.token().kind {
        Kind::Function => RoutineKind::Function,
        Kind::Constructor => RoutineKind::Constructor,
        Kind::Destructor => RoutineKind::Destructor,
        _ => RoutineKind::Procedure,
    }
}

fn directive(mut node: Cursor) -> Directive {
    let kind = match node.token().kind {
        Kind::Virtual | Kind::Override => DirectiveKind::Virtual,
        Kind::Abstract => DirectiveKind::Abstract,
        Kind::Interrupt => DirectiveKind::Interrupt,
        Kind::Assembler => DirectiveKind::Assembler,
        Kind::IoCheck => DirectiveKind::IoCheck,
        Kind::Overload => DirectiveKind::Overload,
        _ => DirectiveKind::Ignored,
    };
    Directive {
        kind,
        span: node.span(),
    }
}
