//! What is being checked: the text, the options, and the current module with its rules.

use crate::dialect::{Compiler, Feature, ProgramRules, Rules};
use crate::options::{Dialect, FileFormat, Options};
use crate::program::ModuleId;
use crate::source::Switches;
use crate::span::Span;
use crate::syntax::ast::Ident;
use crate::syntax::{Damage, Parsed};

pub struct Source<'a> {
    pub parsed: &'a Parsed,
    pub options: &'a Options,
    pub dialect: Dialect,
    pub module: ModuleId,
    pub rules: Rules,
}

impl<'a> Source<'a> {
    pub fn new(parsed: &'a Parsed, dialect: Dialect, options: &'a Options) -> Source<'a> {
        Source {
            parsed,
            options,
            dialect,
            module: ModuleId(0),
            rules: rules_of(parsed, dialect, options),
        }
    }

    pub fn has(&self, feature: Feature) -> bool {
        self.dialect.has(feature)
    }

    pub fn damage(&self) -> &'a Damage {
        &self.parsed.damage
    }

    pub fn program_rules(&self) -> ProgramRules {
        let mut transfers = ["blockread", "blockwrite"].into_iter();
        let transfers_blocks = transfers.any(|name| self.parsed.names.get(name).is_some());
        let rules = self.dialect.program_rules(self.options.dialect.is_some());
        rules.for_origin(self.parsed.origin, transfers_blocks)
    }

    /// Format 2 is Turbo Pascal's, and is not for a program that shows Free Pascal.
    pub fn file_format(&self) -> FileFormat {
        let compiler = self.parsed.origin.map(|it| it.compiler);
        match (self.options.file_format, compiler) {
            (FileFormat::Two, Some(Compiler::FreePascal)) => FileFormat::One {
                full_reals: false,
                padded_records: false,
            },
            (format, _) => format,
        }
    }

    /// The rules of the module that holds the offset.
    pub fn rules_at(&self, offset: u32) -> Rules {
        let mode = self.parsed.sources.mode_at(offset);
        rules_of(self.parsed, self.dialect, self.options).in_mode(mode)
    }

    /// The current module's rules for reals at a place, which depend on `{$N}`.
    pub fn real_rules_at(&self, span: Span) -> Rules {
        (self.rules).with_coprocessor(self.switches_at(span).coprocessor)
    }

    pub fn switches_at(&self, span: Span) -> Switches {
        self.parsed.sources.switches_at(span.start)
    }

    pub fn in_library(&self) -> bool {
        self.parsed.modules[self.module.0 as usize].is_library
    }

    pub fn spelling(&self, name: Ident) -> String {
        self.parsed.names.text(name.spelling).to_owned()
    }

    pub fn key_text(&self, name: Ident) -> &'a str {
        self.parsed.names.text(name.key)
    }

    /// The source text of a span, shortened to fit in a message.
    pub fn quote(&self, span: Span) -> String {
        const LONGEST: u32 = 40;
        let end = span.end.min(span.start + LONGEST);
        let text = self.parsed.sources.text(Span::new(span.start, end));
        let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
        if end < span.end { words + "..." } else { words }
    }
}

/// The rules of a module that has no `{$mode}`.
fn rules_of(parsed: &Parsed, dialect: Dialect, options: &Options) -> Rules {
    match parsed.origin {
        Some(origin) => dialect.rules().for_origin(origin, options.integer_bits),
        None => dialect.rules(),
    }
}
