//! How a run-time check names its place in the Pascal.

use super::Lowerer;
use super::expr::Ordinal;
use super::names::Entity;
use crate::analysis::Interval;
use crate::analysis::checking::Check;
use crate::c;
use crate::c::build::{call, int, name, null};
use crate::runtime::Runtime;
use crate::span::Span;

impl Lowerer<'_> {
    pub(super) fn checks(&self, check: Check, span: Span) -> bool {
        self.facts.checking.is_on(check, self.rules(), span)
    }

    /// Whether `value` needs a check against `limits`. A constant that is sure to fail gets one
    /// at every level, since C compilers refuse what is left without it.
    pub(super) fn needs_range_check(&self, value: &Ordinal, limits: Interval, span: Span) -> bool {
        !value.range.is_within(limits)
            && (self.checks(Check::Range, span) || value.is_constant() && !self.wraps_ordinals())
    }

    /// `AT(line)`, which expands to the string "file:line".
    pub(super) fn at(&mut self, span: Span) -> c::Expr {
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
    pub(super) fn at_if_checked(&mut self, span: Span) -> c::Expr {
        if self.checks(Check::Other, span) {
            self.at(span)
        } else {
            null()
        }
    }

    /// A call of the runtime whose last argument is the place of `span`.
    pub(super) fn check(
        &mut self,
        function: Runtime,
        arguments: impl IntoIterator<Item = c::Expr>,
        span: Span,
    ) -> c::Expr {
        call(function, arguments.into_iter().chain([self.at(span)]))
    }

    /// The same, as a statement.
    pub(super) fn emit_check(
        &mut self,
        function: Runtime,
        arguments: impl IntoIterator<Item = c::Expr>,
        span: Span,
    ) {
        let check = self.check(function, arguments, span);
        self.emit(check);
    }
}

/// `text` as the inside of a C string literal.
pub fn escaped(text: &str) -> String {
    let escape = |byte: u8| match byte {
        b' '..=b'~' if !b"\"\\?".contains(&byte) => char::from(byte).to_string(),
        _ => format!("\\{byte:03o}"),
    };
    text.bytes().map(escape).collect()
}
