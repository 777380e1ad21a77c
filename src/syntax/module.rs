//! Parses one program or unit: text, tokens, parse tree, syntax tree.

use super::ast::Module;
use super::build::Builder;
use super::token::{Kind, Tokens};
use super::tree::{self, Failure};
use super::{Names, explain, lexer};
use crate::Dialect;
use crate::diagnostics::{Report, SourceError, SyntaxError};
use crate::source::{FileId, Reader, SourceMap, Span};

/// The module, or at least one error.
pub(super) fn parse(
    reader: &mut Reader,
    names: &mut Names,
    file: FileId,
    dialect: Dialect,
) -> Result<Module, Vec<Report>> {
    let text = reader.preprocess(file, dialect);
    let start = Span::new(text.start, text.start);
    let lexed = lexer::lex(&text, dialect, names, &reader.sources);
    let mut refused = lexed.refused;
    let end = lexed.rest.unwrap_or(u32::MAX);
    refused.extend(text.refused.iter().filter(|refusal| refusal.1.start < end));
    reader.sources.drop_comments_from(end);
    let failure = lexed
        .failure
        .or(text.failure.filter(|_| lexed.rest.is_none()));
    drop(text.bytes);

    let mut builder = Builder::new(names, &lexed.tokens.literals, dialect);
    let outcome = match parse_tokens(&lexed.tokens, failure, &reader.sources) {
        Ok(tree) => Some(builder.module(&tree, file_stem(&reader.sources, file))),
        Err(_) if reader.sources.looks_binary(file) => {
            return Err(vec![SourceError::Binary.at(start)]);
        }
        Err(report) => {
            refused.retain(|refusal| refusal.1.start <= report.span.end);
            builder.reports.push(*report);
            None
        }
    };
    let mut reports = builder.reports;
    refused.append(&mut builder.refused);
    reports.extend(
        refused
            .into_iter()
            .map(|(extension, span)| extension.refused_at(span, dialect)),
    );
    reports.sort_by_key(|report| report.span.start);
    outcome.filter(|_| reports.is_empty()).ok_or(reports)
}

/// `failure` is what has cut the tokens short.
fn parse_tokens<'a>(
    tokens: &'a Tokens,
    failure: Option<Box<Report>>,
    sources: &SourceMap,
) -> Result<tree::Tree<'a>, Box<Report>> {
    let tokens = &tokens.list;
    if let Some(failure) = failure {
        return Err(failure);
    } else if tokens[0].kind == Kind::EndOfText {
        return Err(Box::new(SourceError::Empty.at(tokens[0].span)));
    }
    tree::parse(tokens).map_err(|failure| {
        Box::new(match failure {
            Failure::Stuck { token, tried } => explain::explain(tokens, token, &tried, sources),
            Failure::TooDeep { token } => SyntaxError::TooDeep.at(tokens[token].span),
        })
    })
}

fn file_stem(sources: &SourceMap, file: FileId) -> String {
    let stem = sources.path(file).file_stem().unwrap_or_default();
    stem.to_string_lossy().into_owned()
}
