//! What the templates print with, under the name `c`: expressions, comments and spacing.
//!
//! Templates and the parts that they insert all write to one page, which knows the column.

use super::comment;
use super::expression::Speller;
use super::line_directive::LineDirectives;
use super::page::Page;
use super::precedence::Precedence;
use super::trailing::{self, TrailingComments};
use super::wrap::Style;
use crate::c::{Comment, Expr, Noted};
use askama::Template;
use rustc_hash::FxHashSet;
use std::cell::{RefCell, RefMut};
use std::fmt::{self, Display};

pub struct Printer<'a> {
    page: RefCell<Page>,
    speller: RefCell<Speller>,
    trailing: RefCell<TrailingComments>,
    line_directives: Option<LineDirectives<'a>>,
}

/// Something that a template inserts. It prints itself to the page when its turn comes.
pub struct Part<F: Fn()>(pub F);

impl<F: Fn()> Display for Part<F> {
    fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result {
        self.0();
        Ok(())
    }
}

impl fmt::Write for &Printer<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.page().write(text);
        Ok(())
    }
}

impl<'a> Printer<'a> {
    pub fn new(line_directives: Option<LineDirectives<'a>>) -> Self {
        Printer {
            page: RefCell::default(),
            speller: RefCell::default(),
            trailing: RefCell::default(),
            line_directives,
        }
    }

    /// The text, and the names of the C library and the runtime in it.
    pub fn finish(self) -> (String, FxHashSet<&'static str>) {
        let text = self.page.into_inner().into_text();
        let text = self.trailing.into_inner().aligned(text);
        (text, self.speller.into_inner().builtins)
    }

    pub fn page(&self) -> RefMut<'_, Page> {
        self.page.borrow_mut()
    }

    pub fn render(&self, template: impl Template) {
        let written = template.render_into(&mut &*self);
        written.expect("writing to a page cannot fail");
    }

    /// Prints a phrase, wrapped so that `tail` more columns fit after it.
    pub fn phrase(&self, tail: usize, spell: impl FnOnce(&mut Speller)) {
        // A debugger would take each further line of C for a further line of Pascal.
        if self.has_line_directives() {
            return self.unbroken_phrase(spell);
        }
        let mut speller = self.speller.borrow_mut();
        spell(&mut speller);
        speller.phrase.print(&mut self.page(), tail);
    }

    pub fn unbroken_phrase(&self, spell: impl FnOnce(&mut Speller)) {
        let mut speller = self.speller.borrow_mut();
        spell(&mut speller);
        speller.phrase.print_unbroken(&mut self.page());
    }

    pub fn expression(&self, expression: &Expr) -> impl Display {
        Part(move || self.phrase(";".len(), |speller| speller.expression(expression)))
    }

    /// What stands in the parentheses of `if`, `while` or `switch`.
    pub fn condition(&self, condition: &Expr) -> impl Display {
        let spell = |speller: &mut Speller| match condition {
            Expr::Assign(..) => speller.operand(condition, Precedence::Conditional),
            _ => speller.expression(condition),
        };
        Part(move || self.phrase(") {".len(), |speller| speller.group(Style::Operands, spell)))
    }

    pub fn indented(&self, print: impl FnOnce()) {
        self.page().indent();
        print();
        self.page().outdent();
    }

    /// Prints a node on lines of its own, after its leading comments.
    pub fn lines<T>(&self, noted: &Noted<T>, print: impl FnOnce()) {
        self.print_leading(noted);
        print();
        if let Some(notes) = &noted.notes {
            self.append(&notes.closing);
        }
        self.page().finish_line();
    }

    /// The comments after a node's closing brace, where that is not the end of a statement.
    pub fn closing<T>(&self, noted: &Noted<T>) -> impl Display {
        Part(move || self.append(noted.notes.as_ref().map_or(&[], |notes| &notes.closing)))
    }

    pub fn leading<T>(&self, noted: &Noted<T>) -> impl Display {
        Part(move || self.print_leading(noted))
    }

    pub fn print_leading<T>(&self, noted: &Noted<T>) {
        let Some(notes) = &noted.notes else { return };
        let page = &mut *self.page();
        if notes.blank_before {
            page.separate();
        }
        for leading in &notes.leading {
            comment::print(page, leading);
            page.new_line();
            if leading.blank_after {
                page.separate();
            }
        }
    }

    pub fn trailing<T>(&self, noted: &Noted<T>) -> impl Display {
        Part(move || self.print_trailing(noted))
    }

    pub fn print_trailing<T>(&self, noted: &Noted<T>) {
        if let Some(notes) = &noted.notes {
            self.append(&notes.trailing);
        }
    }

    fn append(&self, comments: &[Comment]) {
        let page = &mut *self.page();
        match self.has_line_directives() {
            true => trailing::print_in_place(page, comments),
            false => self.trailing.borrow_mut().print(page, comments),
        }
    }

    pub fn has_line_directives(&self) -> bool {
        self.line_directives.is_some()
    }

    pub fn first_line_of<T>(&self, noted: &Noted<T>) -> impl Display {
        Part(move || self.mark_start(noted))
    }

    pub fn last_line_of<T>(&self, noted: &Noted<T>) -> impl Display {
        Part(move || self.mark(noted.origin.map(|span| span.end.saturating_sub(1))))
    }

    /// Ties the next line to the Pascal line on which the node starts.
    pub fn mark_start<T>(&self, noted: &Noted<T>) {
        self.mark(noted.origin.map(|span| span.start));
    }

    fn mark(&self, offset: Option<u32>) {
        if let Some(directives) = &self.line_directives {
            directives.mark(&mut self.page(), offset);
        }
    }
}
