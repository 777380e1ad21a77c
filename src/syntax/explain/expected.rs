//! From the rules that failed to what a Pascal programmer would call them.

use super::Stuck;
use crate::syntax::token::Kind;
use crate::syntax::tree::Rule;

const A_TYPE: &str = "a type";
const AN_EXPRESSION: &str = "an expression";
const A_NAME: &str = "a name";

impl Stuck<'_> {
    pub(super) fn expected(&self) -> Vec<&'static str> {
        if self.index == 0 {
            return vec!["`program`", "`unit`", "a declaration", "`begin`"];
        } else if self.wants(Rule::missing_statement) && self.previous.kind.precedes_statement() {
            return vec!["a statement"];
        } else if self.wants(Rule::missing_type) {
            return vec![A_TYPE];
        } else if self.wants(Rule::missing_structure) {
            return vec!["`array`", "`record`", "`set`", "`file`"];
        }
        let mut phrases: Vec<_> = self.tried.iter().copied().filter_map(phrase).collect();
        let mut leave_out = |unlikely: &str, applies: bool| {
            if applies && phrases.iter().any(|&phrase| phrase != unlikely) {
                phrases.retain(|&phrase| phrase != unlikely);
            }
        };
        // Any name in a type could have started a subrange, and any parenthesis its bound.
        leave_out("`..`", true);
        leave_out(AN_EXPRESSION, self.wants(Rule::missing_name));
        leave_out("`:=`", self.previous.kind == Kind::CloseParen);
        phrases.sort_by_key(|phrase| (phrase.starts_with('`'), *phrase));
        phrases.dedup();
        phrases
    }
}

/// What a rule stands for; nothing for one that merely could have continued the text.
fn phrase(rule: Rule) -> Option<&'static str> {
    use Rule::*;
    Some(match rule {
        missing_becomes => "`:=`",
        missing_close_bracket => "`]`",
        missing_close_paren => "`)`",
        missing_colon => "`:`",
        missing_comma => "`,`",
        missing_do => "`do`",
        missing_dot => "`.`",
        missing_dots => "`..`",
        missing_end => "`end`",
        missing_equals => "`=`",
        missing_implementation | implementation => "`implementation`",
        missing_interface | interface => "`interface`",
        missing_label => "a label",
        missing_of => "`of`",
        missing_open_bracket => "`[`",
        missing_open_paren => "`(`",
        missing_semicolon => "`;`",
        missing_then => "`then`",
        missing_to => "`to` or `downto`",
        missing_until => "`until`",
        missing_expression | expression | bound | initializer => AN_EXPRESSION,
        missing_name | data_parameters => A_NAME,
        type_name => A_TYPE,
        case_arm | variant => "a case label",
        block | compound => "`begin`",
        routine | interface_routine => "a declaration",
        _ => return None,
    })
}
