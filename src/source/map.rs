//! Signatures of the source map.
use super::Span;
use std::borrow::Cow;

#[derive(Debug, Default)]
pub struct SourceMap {}
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FileId(u32);
/// Lines and columns count from 1; a column counts characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    pub file: FileId,
    pub line: u32,
    pub column: u32,
}
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Switches {
    pub range: bool,
    pub overflow: bool,
    pub io: bool,
    pub complete_boolean: bool,
    pub strict_var_strings: bool,
    pub extended_syntax: bool,
}
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Tp,
    Fpc,
    ObjFpc,
    Delphi,
    Iso,
}
#[derive(Clone, Debug)]
pub struct Comment {
    pub span: Span,
    pub text: String,
    pub column: u32,
    pub starts_line: bool,
    pub blank_before: bool,
    pub blank_after: bool,
    pub follows: Option<u32>,
}

impl SourceMap {
    pub fn locate(&self, _offset: u32) -> Location {
        todo!()
    }
    pub fn line(&self, _offset: u32) -> u32 {
        todo!()
    }
    pub fn file(&self, _offset: u32) -> FileId {
        todo!()
    }
    /// The path as it was given or found, without control characters.
    pub fn file_name(&self, _file: FileId) -> &str {
        todo!()
    }
    /// The paths of all files read, the main one first, without the library's.
    pub fn paths(&self) -> Vec<&std::path::Path> {
        todo!()
    }
    /// One line without its end, one character for each column; tabs are the only controls.
    pub fn line_text(&self, _file: FileId, _line: u32) -> Cow<'_, str> {
        todo!()
    }
    pub fn text(&self, _span: Span) -> Cow<'_, str> {
        todo!()
    }
    pub fn switches_at(&self, _offset: u32) -> Switches {
        todo!()
    }
    /// The `{$mode}` of the module that holds the offset.
    pub fn mode_at(&self, _offset: u32) -> Option<Mode> {
        todo!()
    }
    pub fn blank_line_before(&self, _offset: u32) -> bool {
        todo!()
    }
    pub fn comments(&self) -> &[Comment] {
        todo!()
    }
}
