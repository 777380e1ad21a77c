//! `#line`, wherever the C compiler's own count would differ from the Pascal line.

use super::literal;
use super::page::Page;
use crate::source::{FileId, SourceMap};
use std::cell::Cell;

pub struct LineDirectives<'a> {
    sources: &'a SourceMap,
    /// The file and line that were marked last, and the length of the page at that time.
    last: Cell<Option<(FileId, u32, usize)>>,
}

impl<'a> LineDirectives<'a> {
    pub fn new(sources: &'a SourceMap) -> Self {
        LineDirectives {
            sources,
            last: Cell::default(),
        }
    }

    /// Ties the next line to a source offset. Code that has none belongs to the place before it.
    pub fn mark(&self, page: &mut Page, offset: Option<u32>) {
        let place = offset.map(|offset| (self.sources.file(offset), self.sources.line(offset)));
        let place = place.filter(|&(file, _)| !self.sources.is_library(file));
        let Some((file, line)) = place.or(self.last.get().map(|(file, line, _)| (file, line)))
        else {
            return;
        };
        // This settles whether a blank line comes first.
        page.start_line(0);
        let presumed = self.last.get().filter(|last| last.0 == file);
        let presumed = presumed
            .map(|(_, line, length)| line as usize + page.text()[length..].matches('\n').count());
        if presumed != Some(line as usize) {
            let mut directive = format!("#line {line}");
            if presumed.is_none() {
                directive.push(' ');
                let path = self.sources.path(file).as_os_str();
                literal::string(&mut directive, path.as_encoded_bytes());
            }
            page.write_unindented(&directive);
            page.new_line();
        }
        self.last.set(Some((file, line, page.text().len())));
    }
}
