//! Parses one program or unit: text, tokens, parse tree, syntax tree.

use super::ast::Module;
use super::build::Builder;
use super::explain::{explain, suspect_comment};
use super::origin::Evidence;
use super::token::{Kind, Token};
use super::tree::{self, Failure, Tree};
use super::{Names, depth, lexer};
use crate::Dialect;
use crate::diagnostics::{Report, SourceError};
use crate::source::{FileId, Reader, SourceMap};

/// A file in which the grammar gets past this many tokens is Pascal, whatever else is in it.
const CONVINCING_TOKENS: usize = 4;

/// The module is missing after any error but the use of an extension.
pub(super) fn parse(
    reader: &mut Reader,
    names: &mut Names,
    evidence: &mut Evidence,
    file: FileId,
    dialect: Dialect,
) -> (Option<Module>, Vec<Report>) {
    let mut text = reader.preprocess(file, dialect);
    let (warnings, links_object) = (std::mem::take(&mut text.warnings), text.links_object);
    let signs = text.signs;
    let lexed = lexer::lex(text, dialect, names, &reader.sources);
    reader.sources.drop_comments_from(lexed.end);
    let sources = &reader.sources;
    if dialect == Dialect::Turbo && !sources.is_library(file) {
        let end = lexed.tokens.list.last().map_or(0, |it| it.span.end);
        signs.before(end).for_each(|it| evidence.note(it));
        evidence.note_tokens(&lexed.tokens, names, sources);
    }

    let mut refused = lexed.refused;
    let (module, mut reports) = match parse_tree(&lexed.tokens.list, lexed.failure, file, sources) {
        Ok(tree) => {
            let mut builder = Builder::new(names, &lexed.tokens.literals, dialect, links_object);
            let mut module = builder.module(&tree, file_stem(sources, file));
            let last_comment = sources.comments().last().map_or(0, |last| last.span.end);
            module.span.end = module.span.end.max(last_comment);
            refused.append(&mut builder.refused);
            (
                builder.reports.is_empty().then_some(module),
                builder.reports,
            )
        }
        Err(report) => {
            refused.retain(|(_, span)| span.end <= report.span.start);
            (None, vec![*report])
        }
    };
    let refusals = refused.into_iter();
    reports.extend(refusals.map(|(extension, span)| extension.refused_at(span, dialect)));
    reports.extend(warnings.into_iter().filter(|it| it.span.start < lexed.end));
    reports.sort_by_key(|report| report.span.start);
    (module, reports)
}

/// `cut` is the error that has cut the tokens short.
fn parse_tree<'a>(
    tokens: &'a [Token],
    mut cut: Option<Box<Report>>,
    file: FileId,
    sources: &SourceMap,
) -> Result<Tree<'a>, Box<Report>> {
    if let Some(limit) = cut.take_if(|cut| cut.is_past_limit()) {
        return Err(limit);
    }
    let (stuck, tried) = match tree::parse(tokens) {
        Ok(tree) => return depth::check(tree.root()).map(|()| tree),
        Err(Failure::Stuck { token, tried }) => (token, tried),
        Err(Failure::TooDeep { token }) => {
            return Err(Box::new(SourceError::TooDeep.at(tokens[token].span)));
        }
    };
    let found = tokens[stuck];
    if let Some(kind) = sources
        .kind_of_non_text(file)
        .filter(|_| stuck < CONVINCING_TOKENS)
    {
        return Err(Box::new(
            SourceError::NotText(kind).at(sources.start_of(file)),
        ));
    }
    // A malformed token explains an error on its line better than the grammar does.
    let is_cause = |cut: &Report| {
        found.kind == Kind::EndOfText
            || sources.line(found.span.start) == sources.line(cut.span.start)
    };
    let mut report = match cut {
        Some(cut) if is_cause(&cut) => cut,
        _ if tokens[0].kind == Kind::EndOfText => Box::new(SourceError::Empty.at(found.span)),
        _ => Box::new(explain(tokens, stuck, &tried, sources)),
    };
    report.related.extend(suspect_comment(sources, report.span));
    Err(report)
}

fn file_stem(sources: &SourceMap, file: FileId) -> String {
    let stem = sources.path(file).file_stem().unwrap_or_default();
    stem.to_string_lossy().into_owned()
}
