//! The syntax tree for the union of all dialects.
//!
//! Every extension stays visible, so that the checker can refuse it by name. Sequences (operator
//! chains, selectors, else-if ladders) are flat, and the parser bounds the depth of what remains,
//! so a pass may recurse over the tree. Comments are in the source map, not here.

mod declaration;
mod expression;
mod statement;
mod types;

pub use declaration::*;
pub use expression::*;
pub use statement::*;
pub use types::*;

use super::Symbol;
use crate::span::Span;

#[derive(Clone, Copy, Debug)]
pub struct Ident {
    /// The name in lower case: equal keys mean the same identifier.
    pub key: Symbol,
    /// The name as it is written here.
    pub spelling: Symbol,
    pub span: Span,
}

/// `name`, or `qualifier.name` where the qualifier is a unit or an object type.
#[derive(Clone, Copy, Debug)]
pub struct QualifiedName {
    pub qualifier: Option<Ident>,
    pub name: Ident,
    pub span: Span,
}

/// A construct that p2c recognises and cannot translate.
#[derive(Clone, Debug)]
pub struct Unsupported {
    /// A noun phrase for a message, such as "an `asm` block".
    pub what: &'static str,
    /// Where it comes from: "Turbo Pascal", "Delphi", "VAX Pascal", "ISO 10206 Extended Pascal".
    pub dialect: &'static str,
    pub span: Span,
}

impl Unsupported {
    pub fn is_from_turbo(&self) -> bool {
        self.dialect == super::foreign::TURBO
    }
}

/// One program or unit, with its includes.
#[derive(Debug)]
pub struct Module {
    /// A program with no heading has none.
    pub name: Option<Ident>,
    pub kind: ModuleKind,
    /// The file's name without folder and extension.
    pub file_stem: String,
    /// It is one of the units that p2c brings along.
    pub is_library: bool,
    /// It was loaded although no `uses` names it: System, or a unit with names that Turbo
    /// Pascal 3 predeclared, in a program that has no `uses` and mentions one of them.
    pub is_implicit: bool,
    /// From the first token to the final `.`, or to the last of the comments that follow it.
    pub span: Span,
}

#[derive(Debug)]
pub enum ModuleKind {
    Program(Program),
    Unit(Unit),
}

#[derive(Debug)]
pub struct Program {
    /// From `program` to its `;`.
    pub heading: Option<Span>,
    pub parameters: Vec<Ident>,
    pub uses: Vec<Use>,
    pub block: Block,
}

#[derive(Debug)]
pub struct Unit {
    /// From `unit` to its `;`.
    pub heading: Span,
    /// Its routines have the body [`RoutineBody::Interface`], unless they are external.
    pub interface: UnitPart,
    pub implementation: UnitPart,
    /// After `begin` or `initialization`.
    pub initialization: Option<Compound>,
    pub finalization: Option<Compound>,
}

#[derive(Debug)]
pub struct UnitPart {
    pub uses: Vec<Use>,
    pub declarations: Vec<Declaration>,
}

#[derive(Clone, Debug)]
pub struct Use {
    /// As written: `WinDos` stays `WinDos`, though its module is Dos.
    pub name: Ident,
    /// The index in `Parsed::modules`; `None` if no such unit was found.
    pub module: Option<usize>,
}

#[derive(Debug)]
pub struct Block {
    /// In source order.
    pub declarations: Vec<Declaration>,
    /// An `asm ... end` body is a compound whose one statement is unsupported.
    pub body: Compound,
}
