//! From offsets back to files, lines and columns.
//!
//! Each module's text, with its includes spliced in, takes the next range of one offset space.

use super::encoding::{self, Encoding};
use super::file::SourceFile;
use super::switches::SwitchLetters;
use super::{Comment, Switches};
use crate::dialect::Mode;
use crate::span::Span;
use std::borrow::Cow;
use std::path::Path;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileId(u32);

/// Lines and columns count from 1; a column counts characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    pub file: FileId,
    pub line: u32,
    pub column: u32,
}

#[derive(Debug, Default)]
pub struct SourceMap {
    files: Vec<SourceFile>,
    /// Each list is sorted by offset, and an entry holds until the next.
    pub(super) pieces: Vec<(u32, Piece)>,
    pub(super) switches: Vec<(u32, SwitchLetters)>,
    pub(super) modes: Vec<(u32, Option<Mode>)>,
    pub(super) comments: Vec<Comment>,
}

/// Where a run of offsets comes from.
#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    pub file: FileId,
    pub position: usize,
}

impl SourceMap {
    pub fn locate(&self, offset: u32) -> Location {
        let (file, position) = self.resolve(offset);
        let source = self.source(file);
        Location {
            file,
            line: source.line(position),
            column: source.column(position),
        }
    }

    pub fn line(&self, offset: u32) -> u32 {
        let (file, position) = self.resolve(offset);
        self.source(file).line(position)
    }

    pub fn file(&self, offset: u32) -> FileId {
        self.resolve(offset).0
    }

    /// The path as it was given or found, without control characters.
    pub fn file_name(&self, file: FileId) -> &str {
        &self.source(file).name
    }

    pub fn path(&self, file: FileId) -> &Path {
        &self.source(file).path
    }

    pub fn is_library(&self, file: FileId) -> bool {
        self.source(file).is_library
    }

    /// The paths of all files read, the main one first, without the library's.
    pub fn paths(&self) -> Vec<&Path> {
        let own = self.files.iter().filter(|file| !file.is_library);
        own.map(|file| file.path.as_path()).collect()
    }

    /// One line without its end, one character for each column; tabs are the only controls.
    pub fn line_text(&self, file: FileId, line: u32) -> Cow<'_, str> {
        self.source(file).line_text(line)
    }

    /// The source as it was written: printable characters, tabs, and LF between lines.
    pub fn text(&self, span: Span) -> Cow<'_, str> {
        let mut text = Cow::Borrowed("");
        let mut start = span.start;
        while start < span.end {
            let next = self.pieces.get(entry_at(&self.pieces, start) + 1);
            let end = next.map_or(span.end, |next| next.0.min(span.end));
            let (file, position) = self.resolve(start);
            text += self
                .source(file)
                .text(position..position + (end - start) as usize);
            start = end;
        }
        text
    }

    pub fn switches_at(&self, offset: u32) -> Switches {
        self.switches[entry_at(&self.switches, offset)].1.meaning()
    }

    /// The `{$mode}` of the module that holds the offset.
    pub fn mode_at(&self, offset: u32) -> Option<Mode> {
        self.modes[entry_at(&self.modes, offset)].1
    }

    /// Whether the token at the offset starts its line, and the line before is blank.
    pub fn blank_line_before(&self, offset: u32) -> bool {
        let (file, position) = self.resolve(offset);
        self.source(file).blank_line_before(position)
    }

    /// Sorted by offset. Without the library's comments, and without directives.
    pub fn comments(&self) -> &[Comment] {
        &self.comments
    }

    /// Forgets the comments of the last module from `offset` on, which are not Pascal.
    pub fn drop_comments_from(&mut self, offset: u32) {
        let kept = self
            .comments
            .partition_point(|comment| comment.span.start < offset);
        self.comments.truncate(kept);
    }

    pub fn encoding_at(&self, offset: u32) -> Encoding {
        self.source(self.file(offset)).encoding
    }

    /// What the file seems to be, if it is not plain text.
    pub fn kind_of_non_text(&self, file: FileId) -> Option<&'static str> {
        encoding::kind_of_non_text(&self.source(file).bytes)
    }

    /// An empty span, for a message about the whole of a file that has been preprocessed.
    pub fn start_of(&self, file: FileId) -> Span {
        let first = self.pieces.iter().find(|(_, piece)| piece.file == file);
        first.map_or(Span::default(), |&(start, _)| Span::new(start, start))
    }

    pub(super) fn add(&mut self, file: SourceFile) -> FileId {
        self.files.push(file);
        FileId(self.files.len() as u32 - 1)
    }

    pub(super) fn source(&self, file: FileId) -> &SourceFile {
        &self.files[file.0 as usize]
    }

    fn resolve(&self, offset: u32) -> (FileId, usize) {
        let (start, piece) = self.pieces[entry_at(&self.pieces, offset)];
        let position = piece.position + (offset - start) as usize;
        (
            piece.file,
            position.min(self.source(piece.file).bytes.len()),
        )
    }
}

/// Every list has an entry for offset zero.
fn entry_at<T>(entries: &[(u32, T)], offset: u32) -> usize {
    entries.partition_point(|entry| entry.0 <= offset) - 1
}
