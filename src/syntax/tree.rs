//! Runs the grammar over a module's tokens, and keeps the result as a compact tree.

use super::token::{Kind, Token};
use crate::span::Span;
use pest::Parser;
use pest::error::{ErrorVariant, InputLocation};
use pest::iterators::Pairs;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/pascal.pest"]
struct Grammar;

/// The nodes in preorder. A token belongs to the innermost node that covers it.
pub(super) struct Tree<'a> {
    tokens: &'a [Token],
    nodes: Vec<Node>,
}

struct Node {
    rule: Rule,
    first_token: u32,
    end_token: u32,
    /// The index after the node's last descendant.
    end_node: u32,
}

pub(super) enum Failure {
    /// No reading gets past this token; the rules are those that were tried at it.
    Stuck { token: usize, tried: Vec<Rule> },
    /// pest has found the stack nearly full.
    TooDeep { token: usize },
}

pub(super) fn parse(tokens: &[Token]) -> Result<Tree<'_>, Failure> {
    let text: String = tokens.iter().map(|token| token.kind.canonical()).collect();
    let pairs = run(&text, tokens.len())?;
    let positions = Positions {
        tokens,
        token: 0,
        position: 0,
    };
    let nodes = flatten(pairs.tokens(), positions);
    Ok(Tree { tokens, nodes })
}

/// How many of these tokens make up a module.
pub(super) fn recognise(kinds: &[Kind]) -> Result<usize, Failure> {
    let text: String = kinds.iter().map(|kind| kind.canonical()).collect();
    let root = run(&text, kinds.len())?.next();
    let end = root.map_or(0, |root| root.as_span().end());
    // The final `.` is outside the root.
    Ok(tokens_in(&text[..end]) + 1)
}

fn run(text: &str, token_count: usize) -> Result<Pairs<'_, Rule>, Failure> {
    Grammar::parse(Rule::module, text).map_err(|error| {
        let (InputLocation::Pos(position) | InputLocation::Span((position, _))) = error.location;
        let token = tokens_in(&text[..position]).min(token_count - 1);
        match error.variant {
            ErrorVariant::ParsingError { positives, .. } => Failure::Stuck {
                token,
                tried: positives,
            },
            ErrorVariant::CustomError { .. } => Failure::TooDeep { token },
        }
    })
}

fn tokens_in(text: &str) -> usize {
    memchr::memchr_iter(b' ', text.as_bytes()).count()
}

fn flatten(events: pest::iterators::Tokens<Rule>, mut positions: Positions) -> Vec<Node> {
    let mut nodes: Vec<Node> = Vec::with_capacity(events.len() / 2);
    let mut open = Vec::new();
    for event in events {
        match event {
            pest::Token::Start { rule, pos } => {
                let first_token = positions.token_at(pos.pos());
                open.push(nodes.len());
                nodes.push(Node {
                    rule,
                    first_token,
                    end_token: 0,
                    end_node: 0,
                });
            }
            pest::Token::End { pos, .. } => {
                let end_node = nodes.len() as u32;
                if let Some(index) = open.pop() {
                    nodes[index].end_token = positions.token_at(pos.pos());
                    nodes[index].end_node = end_node;
                }
            }
        }
    }
    nodes
}

/// Turns ascending positions in the canonical text into indexes of tokens.
struct Positions<'a> {
    tokens: &'a [Token],
    token: usize,
    position: usize,
}

impl Positions<'_> {
    fn token_at(&mut self, position: usize) -> u32 {
        while self.position < position {
            self.position += self.tokens[self.token].kind.canonical().len();
            self.token += 1;
        }
        self.token as u32
    }
}

impl Tree<'_> {
    pub fn tokens(&self) -> &[Token] {
        self.tokens
    }

    /// The program or the unit.
    pub fn root(&self) -> Cursor<'_> {
        self.cursor(0)
    }

    fn cursor(&self, index: u32) -> Cursor<'_> {
        let node = &self.nodes[index as usize];
        Cursor {
            tree: self,
            node,
            child: index + 1,
            token: node.first_token,
        }
    }
}

/// Steps through the tokens and the child nodes of one node, in order.
#[derive(Clone)]
pub(super) struct Cursor<'a> {
    tree: &'a Tree<'a>,
    node: &'a Node,
    child: u32,
    token: u32,
}

impl<'a> Cursor<'a> {
    pub fn rule(&self) -> Rule {
        self.node.rule
    }

    /// Of the whole node. An empty node lies at the end of the token before it.
    pub fn span(&self) -> Span {
        let end = self.token_before(self.node.end_token).span.end;
        Span::new(
            self.tree.tokens[self.node.first_token as usize]
                .span
                .start
                .min(end),
            end,
        )
    }

    /// From `start` to the end of what has been read.
    pub fn span_from(&self, start: Span) -> Span {
        start.to(self.token_before(self.token).span)
    }

    /// Of the next token, at whatever depth, or after the node.
    pub fn next_span(&self) -> Span {
        self.tree.tokens[self.token as usize].span
    }

    /// The kind of the next item, if it is a token.
    pub fn peek(&self) -> Option<Kind> {
        let is_token = self.token < self.node.end_token && self.peek_node().is_none();
        is_token.then(|| self.tree.tokens[self.token as usize].kind)
    }

    /// The rule of the next item, if it is a node.
    pub fn peek_node(&self) -> Option<Rule> {
        let child = self.next_child()?;
        (child.first_token == self.token).then_some(child.rule)
    }

    /// The next item, which the grammar has made sure is a token.
    pub fn token(&mut self) -> Token {
        self.token += 1;
        self.token_before(self.token)
    }

    pub fn eat(&mut self, kind: Kind) -> Option<Token> {
        (self.peek() == Some(kind)).then(|| self.token())
    }

    /// The next child, after any tokens. The grammar has made sure that there is one.
    pub fn node(&mut self) -> Cursor<'a> {
        let child = self.tree.cursor(self.child);
        self.child = child.node.end_node;
        self.token = child.node.end_token;
        child
    }

    /// The next child, after any tokens, if it is of this rule.
    pub fn node_if(&mut self, rule: Rule) -> Option<Cursor<'a>> {
        (self.next_child()?.rule == rule).then(|| self.node())
    }

    pub fn following_token(&self) -> Token {
        self.tree.tokens[self.node.end_token as usize]
    }

    pub fn last_token(&self) -> Token {
        self.token_before(self.node.end_token)
    }

    fn token_before(&self, index: u32) -> Token {
        self.tree.tokens[index as usize - 1]
    }

    fn next_child(&self) -> Option<&'a Node> {
        (self.child < self.node.end_node).then(|| &self.tree.nodes[self.child as usize])
    }
}

/// The remaining children, without the tokens between them.
impl<'a> Iterator for Cursor<'a> {
    type Item = Cursor<'a>;

    fn next(&mut self) -> Option<Cursor<'a>> {
        self.next_child().map(|_| self.node())
    }
}
