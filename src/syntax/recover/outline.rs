//! The tokens that the grammar has accepted, and what is open at each of them.
//!
//! pest cannot resume a parse. So each token has a *skeleton*: the tokens up to it, less the
//! statements and declarations that are finished. That leaves the grammar in the same state, and
//! is short however long the module is.

use crate::syntax::token::{Kind, Token};

#[derive(Default)]
pub struct Outline {
    pub tokens: Vec<Token>,
    marks: Vec<Mark>,
}

struct Mark {
    /// The token before this one in its skeleton.
    link: Option<u32>,
    /// After the token.
    frame: Frame,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Context {
    #[default]
    Module,
    Interface,
    Routine,
    Statements,
    CaseArms,
    Record,
    Object,
    Brackets,
    /// Delphi's `class` or `try`, which the grammar skips to its `end`.
    Foreign,
}

/// The innermost construct that is open.
#[derive(Clone, Copy, Default)]
pub struct Frame {
    pub context: Context,
    pub is_in_body: bool,
    /// How many words wait for an `end` or an `until`.
    pub depth: u32,
    opener: u32,
    /// Of the current statement or declaration.
    item_start: u32,
    last_semicolon: Option<u32>,
    last_declaration: Option<u32>,
    /// The last `,` of a list, or the last `else` of a chain of `if`s, in the current item.
    last_separator: Option<u32>,
    /// The current item decides what may follow it, and so stays in the skeleton.
    is_pinned: bool,
    /// The `if`s of the current item that have no `else`.
    open_ifs: u32,
}

impl Frame {
    pub fn takes_declarations(self) -> bool {
        use Context::*;
        matches!(self.context, Module | Interface | Routine)
    }

    pub fn opener(self) -> usize {
        self.opener as usize
    }

    pub fn item_start(self) -> usize {
        self.item_start as usize
    }

    /// The key word of the current part or routine, or else the start of the current item.
    pub fn part_start(self) -> usize {
        self.last_declaration.unwrap_or(self.item_start) as usize
    }

    fn inner(self, context: Context, opener: u32) -> Frame {
        let is_routine = context == Context::Routine;
        Frame {
            context,
            is_in_body: self.is_in_body || context == Context::Statements,
            depth: self.depth + u32::from(!is_routine && context != Context::Brackets),
            opener,
            item_start: opener + u32::from(!is_routine),
            ..Frame::default()
        }
    }
}

impl Outline {
    pub fn frame_before(&self, index: usize) -> Frame {
        let previous = index.checked_sub(1);
        previous.map_or_else(Frame::default, |previous| self.marks[previous].frame)
    }

    /// The innermost frame before the token that passes the test, or else the module's.
    pub fn enclosing(&self, index: usize, test: impl Fn(Frame) -> bool) -> Frame {
        let mut frame = self.frame_before(index);
        while !test(frame) && !matches!(frame.context, Context::Module | Context::Interface) {
            frame = self.frame_before(frame.opener());
        }
        frame
    }

    pub fn skeleton_before<T>(&self, index: usize, part: impl Fn(Token) -> T) -> Vec<T> {
        let link = |&index: &usize| self.marks[index].link.map(|link| link as usize);
        let backwards = std::iter::successors(index.checked_sub(1), link);
        let mut parts: Vec<_> = backwards.map(|index| part(self.tokens[index])).collect();
        parts.reverse();
        parts
    }

    pub fn pop(&mut self) -> Option<Token> {
        self.marks.pop();
        self.tokens.pop()
    }

    /// `ahead` gives the kind of the token that is so far after this one.
    pub fn push(&mut self, token: Token, ahead: impl Fn(usize) -> Kind) {
        let index = self.tokens.len() as u32;
        let mut mark = Mark {
            link: index.checked_sub(1),
            frame: self.frame_before(self.tokens.len()),
        };
        let previous = self.tokens.last().map_or(Kind::Semicolon, |it| it.kind);
        self.tokens.push(token);
        // A key word that is not reserved may be the name that is being declared.
        let is_declared =
            token.kind.is_name() && matches!(ahead(1), Kind::Colon | Kind::Comma | Kind::Equal);
        if mark.frame.takes_declarations() && !is_declared {
            self.pass_declaration(&mut mark, previous, index);
        }
        let frame = &mut mark.frame;
        match token.kind {
            Kind::Semicolon => self.end_item(&mut mark, index),
            Kind::End | Kind::Until | Kind::CloseParen | Kind::CloseBracket => {
                self.close(&mut mark)
            }
            Kind::If => frame.open_ifs += 1,
            Kind::Else if frame.open_ifs == 1 => {
                frame.open_ifs = 0;
                let continues_chain = |&last: &u32| self.tokens[last as usize + 1].kind == Kind::If;
                let last = frame.last_separator.replace(index).filter(continues_chain);
                self.drop_since(last, &mut mark);
            }
            Kind::Else if frame.open_ifs > 0 => frame.open_ifs -= 1,
            Kind::Comma if frame.context == Context::Brackets => {
                let last = frame.last_separator.replace(index);
                self.drop_since(last.filter(|_| !frame.is_pinned), &mut mark);
            }
            // An enumeration with values is skipped as a foreign construct.
            Kind::Equal | Kind::Becomes if frame.context == Context::Brackets => {
                frame.is_pinned = true
            }
            Kind::Else | Kind::Otherwise | Kind::Procedure | Kind::Function => {
                frame.is_pinned = true
            }
            kind => {
                if let Some(context) = self.opened_by(kind, *frame, previous, ahead) {
                    *frame = frame.inner(context, index);
                }
            }
        }
        self.marks.push(mark);
    }

    /// Puts the mark's token in the place of an earlier one of its kind.
    fn drop_since(&self, earlier: Option<u32>, mark: &mut Mark) {
        if let Some(earlier) = earlier {
            mark.link = self.marks[earlier as usize].link;
        }
    }

    fn is_unit(&self) -> bool {
        self.tokens[0].kind == Kind::Unit
    }

    fn pass_declaration(&self, mark: &mut Mark, previous: Kind, index: u32) {
        use Kind::*;
        let (kind, frame) = (self.tokens[index as usize].kind, &mut mark.frame);
        let starts_routine = kind.starts_routine() && !matches!(previous, Equal | Colon | Of);
        let ends_interface = kind == Implementation && frame.context == Context::Interface;
        if previous == Semicolon
            && (kind.starts_declaration() || starts_routine || ends_interface || kind == Begin)
            && let Some(last) = frame.last_declaration.replace(index)
        {
            mark.link = self.marks[last as usize].link;
        }
        let is_bare = previous == Semicolon && frame.last_declaration.is_none();
        match (kind, frame.context) {
            (Interface, Context::Module) if is_bare && self.is_unit() => {
                frame.context = Context::Interface;
                frame.item_start = index + 1;
            }
            _ if ends_interface => {
                *frame = Frame {
                    item_start: index + 1,
                    ..Frame::default()
                }
            }
            (_, Context::Module | Context::Routine) if starts_routine => {
                *frame = frame.inner(Context::Routine, index)
            }
            (AsmBlock, Context::Routine) => *frame = self.after_routine(*frame),
            (Forward | External | Extern | Unsupported | InlineCode, Context::Routine)
                if is_bare =>
            {
                *frame = self.after_routine(*frame)
            }
            _ => {}
        }
    }

    fn after_routine(&self, routine: Frame) -> Frame {
        let before = self.tokens[..routine.opener()].last();
        let has_prefix = before.is_some_and(|it| it.kind != Kind::Semicolon);
        let outer = self.frame_before(routine.opener());
        Frame {
            last_declaration: match has_prefix {
                true => outer.last_declaration,
                false => Some(routine.opener),
            },
            item_start: self.tokens.len() as u32,
            is_pinned: true,
            ..outer
        }
    }

    fn opened_by(
        &self,
        kind: Kind,
        frame: Frame,
        previous: Kind,
        ahead: impl Fn(usize) -> Kind,
    ) -> Option<Context> {
        use Kind::*;
        let defines_type = matches!(previous, Equal | Packed) && frame.takes_declarations();
        Some(match kind {
            OpenParen | OpenBracket => Context::Brackets,
            Begin | Repeat => Context::Statements,
            Initialization if frame.context == Context::Module && self.is_unit() => {
                Context::Statements
            }
            Case if frame.is_in_body => Context::CaseArms,
            Record => Context::Record,
            Object if defines_type && ahead(1) != Semicolon => Context::Object,
            Class | Interface | DispInterface if defines_type => {
                let has_no_members = matches!(ahead(1), Semicolon | Of | Dots)
                    || (ahead(1), ahead(4)) == (OpenParen, Semicolon);
                (!has_no_members).then_some(Context::Foreign)?
            }
            Try if frame.is_in_body && previous.precedes_statement() => {
                ahead(1).starts_something().then_some(Context::Foreign)?
            }
            _ => return None,
        })
    }

    fn end_item(&self, mark: &mut Mark, index: u32) {
        let frame = &mut mark.frame;
        let is_plain_declaration = matches!(
            self.tokens[frame.item_start()..],
            [name, next, ..] if name.kind.is_name()
                && matches!(next.kind, Kind::Colon | Kind::Comma | Kind::Equal)
        );
        let can_drop = match frame.context {
            Context::Statements => {
                mark.link = Some(frame.opener);
                false
            }
            Context::CaseArms => !frame.is_pinned,
            Context::Brackets | Context::Foreign => false,
            _ => !frame.is_pinned && is_plain_declaration,
        };
        let last = frame.last_semicolon.replace(index).filter(|_| can_drop);
        (frame.item_start, frame.last_separator) = (index + 1, None);
        (frame.is_pinned, frame.open_ifs) = (false, 0);
        self.drop_since(last, mark);
    }

    fn close(&self, mark: &mut Mark) {
        let inner = mark.frame;
        if inner.takes_declarations() {
            return;
        } else if inner.context == Context::Statements {
            mark.link = Some(inner.opener);
        }
        mark.frame = self.frame_before(inner.opener());
        if inner.context == Context::Statements && mark.frame.context == Context::Routine {
            mark.frame = self.after_routine(mark.frame);
        }
    }
}
