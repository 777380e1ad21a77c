//! Turns a module's files into one text of tokens and blanks: includes are spliced in; comments,
//! directives and skipped branches are blanked out, so that offsets stay as they are.

use super::comment::{self, Closing, Extent};
use super::conditional::Conditionals;
use super::directive::{self, Directive};
use super::encoding::CTRL_Z;
use super::file::is_line_end;
use super::map::Piece;
use super::signs::{self, Signs};
use super::switches::{SwitchLetters, is_known_switch};
use super::{Comment, FileId, Reader};
use crate::Dialect;
use crate::diagnostics::{Extension, Report, SourceError};
use crate::dialect::{Compiler, Mode};
use crate::limits::{MAX_INCLUDE_DEPTH, MAX_INCLUDES, MAX_SOURCE_BYTES};
use crate::span::Span;

pub struct ModuleText {
    /// The offset of the first byte.
    pub start: u32,
    pub bytes: Vec<u8>,
    /// Why the text stops early. It is no error if the module has ended by then.
    pub failure: Option<Box<Report>>,
    /// The extensions that the dialect does not have, where they are first used.
    pub refused: Vec<(Extension, Span)>,
    /// About the directives that are not obeyed.
    pub warnings: Vec<Report>,
    /// It has `{$L file.obj}`.
    pub links_object: bool,
    pub signs: Signs,
}

type Outcome<T = ()> = Result<T, Box<Report>>;

pub(super) fn run(reader: &mut Reader, file: FileId, dialect: Dialect) -> ModuleText {
    let start = reader.next_offset;
    let switches = match reader.sources.is_library(file) {
        true => SwitchLetters::default(),
        false => reader.switches,
    };
    reader.sources.switches.push((start, switches));
    let mode = reader.is_in_iso_mode.then_some(Mode::Iso);
    reader.sources.modes.push((start, mode));
    let has_turbo_comments = dialect == Dialect::Turbo || reader.is_in_iso_mode;
    let reader_signs = reader.signs;
    let mut preprocessor = Preprocessor {
        conditionals: Conditionals::new(&reader.defines),
        reader,
        dialect,
        closing: if has_turbo_comments {
            Closing::Matching
        } else {
            Closing::Either
        },
        switches,
        saved_switches: Vec::new(),
        including: Vec::new(),
        includes: 0,
        last_token_end: None,
        inactive_start: None,
        text: ModuleText {
            start,
            bytes: Vec::new(),
            failure: None,
            refused: Vec::new(),
            warnings: Vec::new(),
            links_object: false,
            signs: reader_signs,
        },
    };
    let failure = preprocessor.splice(file).err().or_else(|| {
        let directive = preprocessor.conditionals.unclosed()?;
        Some(Box::new(SourceError::UnclosedConditional.at(directive)))
    });
    // One more offset is the place of the end of the text.
    preprocessor.reader.next_offset = preprocessor.offset() + 1;
    ModuleText {
        failure,
        ..preprocessor.text
    }
}

struct Preprocessor<'r, 'a> {
    reader: &'r mut Reader<'a>,
    dialect: Dialect,
    closing: Closing,
    conditionals: Conditionals,
    switches: SwitchLetters,
    saved_switches: Vec<SwitchLetters>,
    including: Vec<FileId>,
    includes: usize,
    /// For [`Comment::follows`].
    last_token_end: Option<u32>,
    /// While text is left out: where in the current file that began, and the token before it.
    inactive_start: Option<(usize, Option<u32>)>,
    text: ModuleText,
}

/// What interrupts a run of tokens.
enum Interruption {
    BracketedComment,
    LineComment,
    IncludeLine,
    End,
}

impl Preprocessor<'_, '_> {
    fn splice(&mut self, file: FileId) -> Outcome {
        let bytes = self.reader.sources.source(file).bytes.clone();
        self.resume(file, 0);
        if self.offset() as usize + bytes.len() > MAX_SOURCE_BYTES {
            return Err(Box::new(SourceError::TooLarge.at(self.span_ahead(0))));
        }
        self.including.push(file);
        let mut position = 0;
        let position_of_end = loop {
            let (start, interruption) = next_interruption(&bytes, position);
            self.copy(file, &bytes[position..start]);
            position = match interruption {
                Interruption::BracketedComment => self.bracketed_comment(file, &bytes, start)?,
                Interruption::LineComment => self.line_comment(file, &bytes, start),
                Interruption::IncludeLine => self.include_line(file, &bytes, start)?,
                Interruption::End => break start,
            };
        };
        self.keep_inactive(file, position_of_end);
        self.including.pop();
        Ok(())
    }

    /// Says where the text comes from, from here on.
    fn resume(&mut self, file: FileId, position: usize) {
        let piece = (self.offset(), Piece { file, position });
        self.reader.sources.pieces.push(piece);
        self.last_token_end = None;
        self.inactive_start = (!self.conditionals.is_active()).then_some((position, None));
    }

    fn offset(&self) -> u32 {
        self.text.start + self.text.bytes.len() as u32
    }

    fn span_ahead(&self, length: usize) -> Span {
        Span::new(self.offset(), self.offset() + length as u32)
    }

    fn blank(&mut self, length: usize) -> Span {
        let span = self.span_ahead(length);
        self.text.bytes.resize(self.text.bytes.len() + length, b' ');
        span
    }

    fn copy(&mut self, file: FileId, code: &[u8]) {
        if !self.conditionals.is_active() {
            self.blank(code.len());
            self.last_token_end = None;
            return;
        }
        let source = self.reader.sources.source(file);
        let counts =
            |&byte: &u8| is_line_end(byte) || !(source.is_blank(byte) || b";,".contains(&byte));
        if let Some(last) = code.iter().rposition(counts) {
            self.last_token_end = (!is_line_end(code[last])).then(|| self.span_ahead(last + 1).end);
        }
        self.text.bytes.extend_from_slice(code);
    }

    fn bracketed_comment(&mut self, file: FileId, bytes: &[u8], start: usize) -> Outcome<usize> {
        let Some(extent) = comment::bracketed(bytes, start, self.closing) else {
            let opener = if bytes[start] == b'{' { "{" } else { "(*" };
            let span = self.blank(opener.len());
            return Err(Box::new(SourceError::UnclosedComment { opener }.at(span)));
        };
        let span = self.blank(extent.end - start);
        let text = (bytes[extent.text_start] == b'$').then(|| {
            let source = self.reader.sources.source(file);
            source
                .text(extent.text_start + 1..extent.text_end)
                .into_owned()
        });
        let position = extent.end;
        let rest = Piece { file, position };
        let text = text.as_deref().unwrap_or_default();
        let obeys = self.obeys(text);
        match directive::parse(text).map(|it| self.resolve_include(it, file)) {
            Some(Directive::Unknown) if obeys => {
                self.warn_of_directive(directive::first_word(text), span);
                self.keep_comment(file, extent, span);
            }
            Some(directive) if obeys => {
                self.note_sign(signs::of_directive(&directive, text), span);
                let is_conditional = matches!(
                    directive,
                    Directive::If(_) | Directive::ElseIf(_) | Directive::Else | Directive::EndIf
                );
                self.obey(directive, span, rest)?;
                if is_conditional {
                    self.follow_conditional(file, extent);
                }
            }
            Some(directive) if self.dialect == Dialect::Classic && directive.shapes_program() => {
                self.warn(SourceError::IgnoredDirective, span);
                self.keep_comment(file, extent, span);
            }
            _ => self.keep_comment(file, extent, span),
        }
        Ok(position)
    }

    /// To the standard a directive is a comment, so the classic dialect needs a sign that it is not.
    fn obeys(&self, directive: &str) -> bool {
        match self.dialect {
            Dialect::Iso => false,
            Dialect::Classic => {
                self.reader.is_in_iso_mode
                    || !self.reader.defines.is_empty()
                    || directive::is_apples(directive)
            }
            Dialect::Turbo | Dialect::Turbo3 => true,
        }
    }

    fn resolve_include<'d>(&mut self, directive: Directive<'d>, user: FileId) -> Directive<'d> {
        match directive {
            Directive::PossibleInclude(name) if self.reader.has_include(name, user) => {
                Directive::Include(name)
            }
            Directive::PossibleInclude(_) => Directive::Unknown,
            other => other,
        }
    }

    fn warn(&mut self, warning: SourceError, span: Span) {
        if self.conditionals.is_active() {
            self.text.warnings.push(warning.at(span));
        }
    }

    fn note_sign(&mut self, compiler: Compiler, span: Span) {
        if self.conditionals.is_active() {
            self.text.signs.note(compiler, span.start);
        }
    }

    fn warn_of_directive(&mut self, name: &str, span: Span) {
        let name = format!("{{${}}}", name.to_ascii_uppercase());
        self.warn(SourceError::NotObeyed(name), span);
    }

    fn line_comment(&mut self, file: FileId, bytes: &[u8], start: usize) -> usize {
        if !self.reader.is_in_iso_mode {
            Extension::LineComment.note_use(
                self.dialect,
                self.span_ahead(2),
                &mut self.text.refused,
            );
        }
        let extent = comment::to_line_end(bytes, start);
        let span = self.blank(extent.end - start);
        self.note_sign(Compiler::FreePascal, span);
        self.keep_comment(file, extent, span);
        extent.end
    }

    fn keep_comment(&mut self, file: FileId, extent: Extent, span: Span) {
        if self.conditionals.is_active() {
            self.add_comment(file, extent, span, self.last_token_end);
        }
    }

    /// After a conditional directive. One that leaves nothing out is kept too, by itself: it says
    /// when the text of its other branches applies.
    fn follow_conditional(&mut self, file: FileId, directive: Extent) {
        let start = (directive.start, self.last_token_end);
        self.inactive_start.get_or_insert(start);
        if self.conditionals.is_active() {
            self.keep_inactive(file, directive.end);
        }
    }

    /// Makes a comment of what was left out up to here, with the directives around it.
    fn keep_inactive(&mut self, file: FileId, end: usize) {
        let began = self.inactive_start.take();
        let Some((start, follows)) = began.filter(|_| self.reader.keeps_inactive) else {
            return;
        };
        let bytes = &self.reader.sources.source(file).bytes[start..end];
        let text_start = end - bytes.trim_ascii_start().len();
        let text_end = start + bytes.trim_ascii_end().len();
        if text_start < text_end {
            let offset = |position| self.offset() - (end - position) as u32;
            let span = Span::new(offset(text_start), offset(text_end));
            let (start, end) = (text_start, text_end);
            let extent = Extent {
                start,
                text_start,
                text_end,
                end,
            };
            self.add_comment(file, extent, span, follows);
        }
    }

    fn add_comment(&mut self, file: FileId, extent: Extent, span: Span, follows: Option<u32>) {
        let source = self.reader.sources.source(file);
        if source.is_library {
            return;
        }
        let comment = Comment {
            span,
            text: source.text(extent.text_start..extent.text_end).into_owned(),
            column: source.column(extent.start),
            starts_line: source.starts_line(extent.start),
            blank_before: source.blank_line_before(extent.start),
            blank_after: source.blank_line_after(extent.end),
            follows,
            is_inactive_text: extent.start == extent.text_start,
        };
        if comment.text.contains('\n') {
            self.last_token_end = None;
        }
        self.reader.sources.comments.push(comment);
    }

    fn include_line(&mut self, file: FileId, bytes: &[u8], start: usize) -> Outcome<usize> {
        let line = &bytes[start..comment::line_end(bytes, start)];
        let found = directive::include_line(line).filter(|_| self.conditionals.is_active());
        let Some((name, length)) = found else {
            self.copy(file, &line[..1]);
            return Ok(start + 1);
        };
        let span = self.blank(length);
        if self.dialect == Dialect::Iso {
            return Err(Box::new(
                Extension::IncludeLine.refused_at(span, self.dialect),
            ));
        }
        let name = self.reader.sources.source(file).encoding.decode(name);
        let position = start + length;
        self.include(&name, span, Piece { file, position })?;
        Ok(position)
    }

    /// `rest` is the text after the directive.
    fn obey(&mut self, directive: Directive, span: Span, rest: Piece) -> Outcome {
        let outcome = match directive {
            Directive::If(condition) => {
                self.conditionals.begin(span, &condition);
                self.conditionals.branch(Some(&condition), self.switches)
            }
            Directive::ElseIf(condition) => {
                self.conditionals.branch(Some(&condition), self.switches)
            }
            Directive::Else => self.conditionals.branch(None, self.switches),
            Directive::EndIf => self.conditionals.end(),
            _ if self.conditionals.is_active() => return self.obey_active(directive, span, rest),
            Directive::Mode(Mode::ObjFpc | Mode::Delphi) if self.conditionals.wants_fpc() => {
                self.text.warnings.push(SourceError::SkippedMode.at(span));
                Ok(())
            }
            _ => Ok(()),
        };
        outcome.map_err(|error| Box::new(error.at(span)))
    }

    fn obey_active(&mut self, directive: Directive, span: Span, rest: Piece) -> Outcome {
        match directive {
            Directive::Include(name) => self.include(name, span, rest)?,
            Directive::LinkObject => self.text.links_object = true,
            Directive::Define(symbol) => self.conditionals.define(symbol),
            Directive::Undefine(symbol) => self.conditionals.undefine(symbol),
            Directive::Set(symbol, value) => {
                let outcome = self.conditionals.set(symbol, value);
                outcome.map_err(|error| Box::new(error.at(span)))?
            }
            Directive::Switches(changes) => self.change_switches(&changes, span),
            Directive::SaveSwitches => self.saved_switches.push(self.switches),
            Directive::RestoreSwitches => {
                self.switches = self.saved_switches.pop().unwrap_or(self.switches);
                self.change_switches(&[], span);
            }
            Directive::Mode(mode) => self.set_mode(mode, span),
            _ => {}
        }
        Ok(())
    }

    fn change_switches(&mut self, changes: &[(u8, bool)], span: Span) {
        for &(letter, is_on) in changes {
            self.switches.set(letter, is_on);
            self.note_sign(signs::of_switch(letter), span);
            match (letter, is_on) {
                (b'h', true) => self.warn(SourceError::ShortStrings, span),
                (b'h' | b'z', false) => {}
                // The standard's family always checks, and may skip an operand.
                (b'b', true) | (b'i' | b'q' | b'r', false) if self.dialect != Dialect::Turbo => {
                    self.warn_of_directive(&char::from(letter).to_string(), span)
                }
                _ if is_known_switch(letter) => {}
                _ => self.warn_of_directive(&char::from(letter).to_string(), span),
            }
        }
        self.reader.sources.switches.push((span.end, self.switches));
    }

    fn set_mode(&mut self, mode: Mode, span: Span) {
        match mode {
            Mode::Iso if self.dialect == Dialect::Turbo => self.warn(SourceError::IsoMode, span),
            Mode::Iso => {}
            _ if self.dialect != Dialect::Turbo => {
                return self.warn(SourceError::IgnoredDirective, span);
            }
            Mode::Fpc | Mode::ObjFpc => self.closing = Closing::Nested,
            Mode::Tp | Mode::Delphi => self.closing = Closing::Matching,
        }
        if mode == Mode::Delphi {
            self.change_switches(&[(b'h', true)], span);
        }
        let entry = (self.text.start, Some(mode));
        self.reader.sources.modes.push(entry);
    }

    fn include(&mut self, name: &str, span: Span, rest: Piece) -> Outcome {
        let included = self
            .admit(name, rest.file)
            .map_err(|error| Box::new(error.at(span)))?;
        self.splice(included)?;
        // The end of a file ends a token.
        self.text.bytes.push(b'\n');
        self.resume(rest.file, rest.position);
        Ok(())
    }

    fn admit(&mut self, name: &str, user: FileId) -> Result<FileId, SourceError> {
        let file = self.reader.open_include(name, user)?;
        self.includes += 1;
        // A file may come round once more, for a conditional to stop it.
        if self.including.iter().filter(|&&open| open == file).count() > 1 {
            Err(SourceError::IncludesItself(name.to_owned()))
        } else if self.including.len() > MAX_INCLUDE_DEPTH {
            Err(SourceError::IncludesTooDeep)
        } else if self.includes > MAX_INCLUDES {
            Err(SourceError::TooManyIncludes)
        } else {
            Ok(file)
        }
    }
}

fn next_interruption(bytes: &[u8], mut position: usize) -> (usize, Interruption) {
    loop {
        let interruption = match bytes[position..] {
            [] | [CTRL_Z, ..] => Interruption::End,
            [b'{', ..] | [b'(', b'*', ..] => Interruption::BracketedComment,
            [b'/', b'/', ..] => Interruption::LineComment,
            [b'#' | b'%', b'i' | b'I' | b' ' | b'\t', ..] if starts_line(bytes, position) => {
                Interruption::IncludeLine
            }
            [quote @ (b'\'' | b'"'), ref rest @ ..] => {
                let closer = memchr::memchr3(quote, b'\n', b'\r', rest);
                position += closer
                    .filter(|&at| rest[at] == quote)
                    .map_or(1, |at| at + 2);
                continue;
            }
            _ => {
                position += 1;
                continue;
            }
        };
        return (position, interruption);
    }
}

fn starts_line(bytes: &[u8], position: usize) -> bool {
    let before = bytes[..position]
        .iter()
        .rfind(|byte| !matches!(byte, b' ' | b'\t'));
    before.is_none_or(|&byte| is_line_end(byte))
}
