//! Spells the values between an initialiser's braces (C99 6.7.8).

use super::expression::Speller;
use super::page::Page;
use super::precedence::Precedence;
use super::wrap::Style;
use super::{comment, literal};
use crate::c::{Comment, Expr, Name};

/// A designator, which may be empty, and a value.
type Element = (Vec<Name>, Expr);

impl Speller {
    pub fn braces(&mut self, elements: &[Element]) {
        if elements.is_empty() {
            return self.push("{ 0 }");
        }
        self.push("{");
        if elements.iter().any(|it| matches!(it.1, Expr::Commented(_))) {
            self.group(Style::Annotated, |speller| speller.annotated(elements));
        } else if elements.iter().any(is_row) {
            self.list(Style::Rows, elements, Self::element);
        } else {
            self.list(Style::Table, elements, Self::element);
        }
        self.push("}");
    }

    fn annotated(&mut self, elements: &[Element]) {
        let has_rows = elements.iter().any(is_row);
        let mut ends_line = false;
        for (index, element) in elements.iter().enumerate() {
            let [above, before, after] = match &element.1 {
                Expr::Commented(it) => [&it.above[..], &it.before, &it.after],
                _ => Default::default(),
            };
            match index {
                0 => {}
                _ if has_rows || ends_line || !above.is_empty() => self.phrase.line_break(),
                _ => self.phrase.gap(),
            }
            for comment in above {
                self.comment(comment);
                self.phrase.line_break();
            }
            for comment in before {
                self.comment(comment);
                self.push(" ");
            }
            self.element(element);
            self.push(",");
            for comment in after {
                self.push(" ");
                self.comment(comment);
            }
            ends_line = !after.is_empty();
        }
    }

    fn element(&mut self, (designator, value): &Element) {
        for member in designator {
            self.push(".");
            self.name(member);
        }
        if !designator.is_empty() {
            self.push(" = ");
        }
        match uncommented(value) {
            // clang takes a split string in a list for a missing comma.
            Expr::String(bytes) => literal::string(self.phrase.text_mut(), bytes),
            value => self.operand(value, Precedence::Conditional),
        }
    }

    fn comment(&mut self, comment: &Comment) {
        let mut page = Page::default();
        comment::print(&mut page, comment);
        for (index, line) in page.text().lines().enumerate() {
            if index > 0 {
                self.phrase.line_break();
            }
            self.push(line);
        }
    }
}

fn uncommented(value: &Expr) -> &Expr {
    match value {
        Expr::Commented(element) => &element.value,
        _ => value,
    }
}

fn is_row((designator, value): &Element) -> bool {
    !designator.is_empty() || matches!(uncommented(value), Expr::Braces(_))
}
