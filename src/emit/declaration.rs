//! Prints declarations and functions, through `item.c.j2`, `declaration.c.j2` and `function.c.j2`.

use super::expression::Speller;
use super::precedence::Precedence;
use super::printer::{Part, Printer};
use super::wrap::Style;
use crate::c::{
    Declaration, Declarator, Enumerator, Expr, File, Function, Item, Member, Noted, Specifier,
    Storage,
};
use askama::Template;
use std::borrow::Borrow;
use std::fmt::Display;

/// About how many columns the members of an enumeration have on one line.
const ONE_LINE_ENUM: usize = 75;

#[derive(Template)]
#[template(path = "item.c.j2")]
struct ItemTemplate<'a> {
    c: &'a Printer<'a>,
    noted: &'a Noted<Item>,
    item: &'a Item,
}

#[derive(Template)]
#[template(path = "declaration.c.j2")]
struct DeclarationTemplate<'a> {
    c: &'a Printer<'a>,
    declaration: &'a Declaration,
}

impl Printer<'_> {
    pub fn file(&self, file: &File) {
        for noted in &file.items {
            let item = &noted.node;
            let stands_apart = stands_apart(item);
            if stands_apart {
                self.page().separate();
            }
            self.lines(noted, || {
                if noted.origin.is_some() && !matches!(item, Item::Empty) {
                    self.mark_start(noted);
                }
                self.render(ItemTemplate {
                    c: self,
                    noted,
                    item,
                });
            });
            if stands_apart {
                self.page().separate();
            }
        }
    }

    pub fn declaration(&self, declaration: &Declaration) -> impl Display {
        Part(move || self.print_declaration(declaration))
    }

    fn print_declaration(&self, declaration: &Declaration) {
        self.render(DeclarationTemplate {
            c: self,
            declaration,
        });
    }

    fn storage(&self, storage: impl Borrow<Storage>, unused: impl Borrow<bool>) -> impl Display {
        Part(move || {
            self.unbroken_phrase(|speller| {
                speller.push(match storage.borrow() {
                    Storage::Plain => "",
                    Storage::Static => "static ",
                    Storage::Inline => "static inline ",
                    Storage::Extern => "extern ",
                    Storage::Typedef => "typedef ",
                });
                if *unused.borrow() {
                    speller.builtin("P2C_UNUSED");
                    speller.push(" ");
                }
            });
        })
    }

    fn declarators(&self, declaration: &Declaration) -> impl Display {
        Part(move || self.phrase(";".len(), |speller| speller.declarators(declaration)))
    }

    fn macro_body(&self, value: &Expr) -> impl Display {
        Part(move || self.unbroken_phrase(|speller| speller.operand(value, Precedence::Postfix)))
    }

    fn members(&self, members: &[Noted<Member>]) -> impl Display {
        self.one_on_each_line(members, |member, _| match member {
            Member::Field(declaration) => self.print_declaration(declaration),
            Member::Empty => {}
        })
    }

    fn enumerator_lines(&self, members: &[Noted<Enumerator>]) -> impl Display {
        self.one_on_each_line(members, |member, _| {
            self.phrase(",".len(), |speller| enumerator(speller, member));
            self.page().write(",");
        })
    }

    fn enumerator_list(
        &self,
        members: &[Noted<Enumerator>],
        declaration: &Declaration,
    ) -> impl Display {
        let style = match members.iter().any(|member| member.node.value.is_some()) {
            true => Style::Rows,
            false => Style::Table,
        };
        let names = declaration.declarators.iter();
        let tail: usize = names.map(|it| it.name.spelling().len() + 2).sum();
        Part(move || {
            self.phrase(tail.max(";".len()), |speller| {
                speller.push("{");
                speller.list(style, members, |speller, it| enumerator(speller, &it.node));
                speller.push("}");
            });
        })
    }

    fn signature(&self, function: &Function) -> impl Display {
        Part(move || {
            self.phrase(0, |speller| {
                function_name(speller, function);
                speller.parameters(&function.parameters, |speller, parameter| {
                    speller.typed_name(&parameter.node.ty, Some(&parameter.node.name));
                });
                speller.after_name(&function.result);
            });
        })
    }

    fn before_parameters(&self, function: &Function) -> impl Display {
        Part(move || self.unbroken_phrase(|speller| function_name(speller, function)))
    }

    fn parameter_lines(&self, parameters: &[Noted<Declarator>]) -> impl Display {
        self.one_on_each_line(parameters, |parameter, is_last| {
            self.phrase(",".len(), |speller| {
                speller.typed_name(&parameter.ty, Some(&parameter.name));
                speller.push(if is_last { "" } else { "," });
            });
        })
    }

    fn after_parameters(&self, function: &Function) -> impl Display {
        Part(move || self.unbroken_phrase(|speller| speller.after_name(&function.result)))
    }

    /// Indented nodes with their comments. `print` also learns whether its node is the last.
    fn one_on_each_line<T>(&self, nodes: &[Noted<T>], print: impl Fn(&T, bool)) -> impl Display {
        Part(move || {
            self.indented(|| {
                for (index, noted) in nodes.iter().enumerate() {
                    self.lines(noted, || {
                        print(&noted.node, index + 1 == nodes.len());
                        self.print_trailing(noted);
                    });
                }
            });
        })
    }
}

fn function_name(speller: &mut Speller, function: &Function) {
    speller.specifier(&function.result);
    speller.push(" ");
    speller.before_name(&function.result);
    speller.name(&function.name);
}

fn enumerator(speller: &mut Speller, enumerator: &Enumerator) {
    speller.name(&enumerator.name);
    if let Some(value) = &enumerator.value {
        speller.push(" = ");
        speller.operand(value, Precedence::Conditional);
    }
}

fn any_has_notes<T>(nodes: &[Noted<T>]) -> bool {
    let mut notes = nodes.iter().filter_map(|noted| noted.notes.as_deref());
    notes.any(|notes| !notes.leading.is_empty() || !notes.trailing.is_empty())
}

/// Whether an item has a body of several lines, and so gets blank lines around it.
fn stands_apart(item: &Item) -> bool {
    match item {
        Item::Function(_) => true,
        Item::Declaration(declaration) => match &declaration.specifier {
            Specifier::OfDeclarators => false,
            Specifier::Struct { .. } => true,
            Specifier::Enum { members, .. } => {
                let width = |it: &Noted<Enumerator>| {
                    it.node.name.spelling().len() + if it.node.value.is_some() { 7 } else { 2 }
                };
                any_has_notes(members) || members.iter().map(width).sum::<usize>() > ONE_LINE_ENUM
            }
        },
        _ => false,
    }
}
