//! How the report of a run-time error names its place in the Pascal, and spells values.

use super::{Entity, FileWriter};
use crate::c::build::{call, int, name, null, text};
use crate::c::{self, Name};
use crate::limits::LONGEST_C_LITERAL;
use crate::program::{ConstId, TypeId, TypeKind};
use crate::runtime::Runtime;
use crate::span::Span;

/// The longest piece of Pascal that a report quotes.
const LONGEST_NAME: usize = 60;

/// A check in its two forms. The second takes the names of the values before the place.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct OrdinalCheck {
    numbered: Runtime,
    named: Runtime,
}

impl OrdinalCheck {
    pub const RANGE: Self = Self::new(Runtime::Range, Runtime::NamedRange);
    pub const SPAN: Self = Self::new(Runtime::CheckSpan, Runtime::CheckNamedSpan);
    pub const SUCC: Self = Self::new(Runtime::Succ, Runtime::NamedSucc);
    pub const PRED: Self = Self::new(Runtime::Pred, Runtime::NamedPred);
    pub const NO_CASE: Self = Self::new(Runtime::NoCase, Runtime::NoNamedCase);

    const fn new(numbered: Runtime, named: Runtime) -> Self {
        Self { numbered, named }
    }
}

impl FileWriter<'_> {
    /// `AT(line)`, which expands to the string "file:line".
    pub fn at(&mut self, span: Span) -> c::Expr {
        let file = self.sources.file(span.start);
        let entity = Entity::Location(file);
        let mut parts = self.sources.file_name(file).rsplit(std::path::is_separator);
        let base_name = parts.next().unwrap_or_default();
        let macro_name = self.file_scope_name(entity, |this| {
            let is_main = this.sources.file(this.main_module().heading.start) == file;
            let stem = base_name.split('.').next().unwrap_or(base_name);
            if is_main {
                "AT".into()
            } else {
                format!("AT_{stem}")
            }
        });
        if self.output.is_first_use(entity) {
            let definition = format!(
                "#define {macro_name}(line) \"{}:\" #line",
                escaped(base_name)
            );
            self.output
                .prelude
                .push(c::Item::Directive(definition).into());
        }
        name(&macro_name).call([int(self.sources.line(span.start).into())])
    }

    /// For a routine that reports its own errors at every level.
    pub fn at_if_checked(&mut self, span: Span) -> c::Expr {
        if self.facts.checking.names_places() {
            self.at(span)
        } else {
            null()
        }
    }

    /// A call of the runtime whose last argument is the place of `span`.
    pub fn check(
        &mut self,
        function: Runtime,
        arguments: impl IntoIterator<Item = c::Expr>,
        span: Span,
    ) -> c::Expr {
        call(function, arguments.into_iter().chain([self.at(span)]))
    }

    /// The Pascal at `span`, as a C string for a report.
    pub fn quoted(&self, span: Span) -> c::Expr {
        let start = Span::new(
            span.start,
            span.end.min(span.start + 4 * LONGEST_NAME as u32),
        );
        let words = self
            .sources
            .text(start)
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ");
        match words.char_indices().nth(LONGEST_NAME) {
            Some((end, _)) => text(&format!("{}...", &words[..end])),
            None => text(&words),
        }
    }

    /// A check on values of the type `ty`. The names would clutter C that is kept, so they are for
    /// full reports, and for a character that no case label matches.
    pub fn ordinal_check(
        &mut self,
        check: OrdinalCheck,
        operands: impl IntoIterator<Item = c::Expr>,
        ty: TypeId,
        span: Span,
    ) -> c::Expr {
        let host = self.program.host(ty);
        let is_named = self.facts.reports_in_full()
            || check == OrdinalCheck::NO_CASE && matches!(self.program.kind(host), TypeKind::Char);
        match is_named.then(|| self.value_names(ty)).flatten() {
            Some(names) => self.check(check.named, operands.into_iter().chain([names]), span),
            None => self.check(check.numbered, operands, span),
        }
    }

    /// How a report spells the values of `ty`, unless they are numbers.
    pub fn value_names(&mut self, ty: TypeId) -> Option<c::Expr> {
        let host = self.program.host(ty);
        match self.program.kind(host) {
            TypeKind::Char => Some(c::Expr::Builtin("P2C_CHARS")),
            TypeKind::Boolean => Some(c::Expr::Builtin("P2C_BOOLEANS")),
            TypeKind::Enum(members) => Some(self.enumeration_names(host, members)),
            _ => None,
        }
    }

    /// A macro, which draws no warning if the check is dropped. Members that do not fit in one
    /// literal are reported by number.
    fn enumeration_names(&mut self, host: TypeId, members: &[ConstId]) -> c::Expr {
        let macro_name = Name::new(format!("P2C_{}", self.type_part(host, "members")));
        if self.output.is_first_use(Entity::OfType(host, "members")) {
            let mut list = String::new();
            for &member in members {
                let spelling = &self.program[member].definition.name;
                if list.len() + spelling.len() >= LONGEST_C_LITERAL {
                    break;
                }
                list += spelling;
                list.push(' ');
            }
            let definition = format!("#define {macro_name} \"{}\"", escaped(&list));
            self.output
                .prelude
                .push(c::Item::Directive(definition).into());
        }
        name(&macro_name)
    }
}

/// `text` as the inside of a C string literal.
fn escaped(text: &str) -> String {
    let escape = |byte: u8| match byte {
        b' '..=b'~' if !b"\"\\?".contains(&byte) => char::from(byte).to_string(),
        _ => format!("\\{byte:03o}"),
    };
    text.bytes().map(escape).collect()
}
