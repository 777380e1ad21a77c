//! Parses one program or unit: text, tokens, parse tree, syntax tree.

use super::ast::Module;
use super::build::Builder;
use super::damage::Damage;
use super::lexer::{self, Ending, Lexed};
use super::origin::Evidence;
use super::token::{Kind, Token};
use super::tree::{self, Failure, Tree};
use super::{Names, depth, recover};
use crate::Dialect;
use crate::diagnostics::{Report, SourceError};
use crate::source::{FileId, Reader, SourceMap};
use crate::span::Span;

/// A file in which the grammar gets past this many tokens is Pascal, whatever else is in it.
const CONVINCING_TOKENS: usize = 4;

pub(super) struct ParsedModule {
    /// Missing if it is past a limit, or beyond repair.
    pub module: Option<Module>,
    pub reports: Vec<Report>,
    /// Not all of its text has been read.
    pub is_partial: bool,
}

pub(super) fn parse(
    reader: &mut Reader,
    names: &mut Names,
    evidence: &mut Evidence,
    damage: &mut Damage,
    file: FileId,
    dialect: Dialect,
) -> ParsedModule {
    let text = reader.preprocess(file, dialect);
    let sources = &reader.sources;
    let first = lexer::lex(&text, Ending::First, dialect, names, sources);
    if dialect == Dialect::Turbo && !sources.is_library(file) {
        let end = first.tokens.list.last().map_or(0, |it| it.span.end);
        text.signs.before(end).for_each(|it| evidence.note(it));
        evidence.note_tokens(&first.tokens, names, sources);
    }

    let (mut reports, mut is_partial) = (Vec::new(), false);
    let (second, repaired);
    let (lexed, tree) = match first_parse(&first, file, sources) {
        Ok(None) => {
            second = lexer::lex(&text, Ending::Likeliest, dialect, names, sources);
            let recovered = recover::recover(&second, names, sources, damage);
            (repaired, reports) = (recovered.tokens, recovered.reports);
            is_partial = recovered.is_partial;
            (&second, repaired.as_deref().map_or(Ok(None), parse_tree))
        }
        outcome => (&first, outcome),
    };
    reader.sources.drop_comments_from(lexed.end);
    let sources = &reader.sources;
    let tree = tree.unwrap_or_else(|report| {
        reports.push(*report);
        None
    });

    let mut refused = lexed.refused.clone();
    let module = tree.map(|tree| {
        let mut builder = Builder::new(names, &lexed.tokens.literals, dialect, text.links_object);
        let mut module = builder.module(&tree, file_stem(sources, file));
        let last_comment = sources.comments().last().map_or(0, |last| last.span.end);
        module.span.end = module.span.end.max(last_comment);
        refused.append(&mut builder.refused);
        refused.retain(|(_, span)| !damage.items.touch(*span));
        let mut errors = builder.reports;
        // The grammar takes any token in a construct that it skips.
        let end = tree.root().span().end;
        errors.extend((lexed.malformed.iter().filter(|it| it.span.start < end)).cloned());
        errors.retain(|it| !damage.items.touch(it.span));
        if !errors.is_empty() {
            recover::note_errors(tree.tokens(), &errors, names, damage);
        }
        reports.append(&mut errors);
        module
    });
    if let Some(first) = reports.first() {
        damage.modules.add(Span::new(text.start, lexed.end));
        refused.retain(|(_, span)| module.is_some() || span.end <= first.span.start);
    }
    let refusals = refused.into_iter();
    reports.extend(refusals.map(|(extension, span)| extension.refused_at(span, dialect)));
    reports.extend(
        text.warnings
            .into_iter()
            .filter(|it| it.span.start < lexed.end),
    );
    reports.sort_by_key(|report| report.span.start);
    ParsedModule {
        is_partial: is_partial || module.is_none(),
        module,
        reports,
    }
}

/// There is no tree after a syntax error. The `Err` is one after which nothing is worth reading.
fn first_parse<'a>(
    lexed: &'a Lexed,
    file: FileId,
    sources: &SourceMap,
) -> Result<Option<Tree<'a>>, Box<Report>> {
    let (tokens, cut) = (&lexed.tokens.list, lexed.failure.as_deref());
    if let Some(limit) = cut.filter(|it| it.is_past_limit() && lexed.malformed.is_empty()) {
        return Err(Box::new(limit.clone()));
    }
    let stuck = match tree::parse(tokens) {
        Err(Failure::Stuck { token, .. }) => token,
        outcome => return within_limits(outcome, tokens),
    };
    let non_text = sources.kind_of_non_text(file);
    if let Some(kind) = non_text.filter(|_| stuck < CONVINCING_TOKENS) {
        let error = SourceError::NotText(kind);
        Err(Box::new(error.at(sources.start_of(file))))
    } else if tokens[0].kind == Kind::EndOfText {
        let empty = || SourceError::Empty.at(tokens[0].span);
        Err(Box::new(cut.cloned().unwrap_or_else(empty)))
    } else {
        Ok(None)
    }
}

fn parse_tree(tokens: &[Token]) -> Result<Option<Tree<'_>>, Box<Report>> {
    within_limits(tree::parse(tokens), tokens)
}

fn within_limits<'a>(
    outcome: Result<Tree<'a>, Failure>,
    tokens: &[Token],
) -> Result<Option<Tree<'a>>, Box<Report>> {
    match outcome {
        Ok(tree) => depth::check(tree.root()).map(|()| Some(tree)),
        Err(Failure::Stuck { .. }) => Ok(None),
        Err(Failure::TooDeep { token }) => {
            Err(Box::new(SourceError::TooDeep.at(tokens[token].span)))
        }
    }
}

fn file_stem(sources: &SourceMap, file: FileId) -> String {
    let stem = sources.path(file).file_stem().unwrap_or_default();
    stem.to_string_lossy().into_owned()
}
