//! Tokens, and how the grammar spells them.

use super::Symbol;
use super::ast::{Ident, Radix};
use crate::span::Span;

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub span: Span,
    pub value: Value,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Value {
    None,
    /// The spelling of an identifier or a reserved word, or the letter of `^M`.
    Word(Symbol),
    /// An index in [`Tokens::literals`].
    Literal(u32),
}

#[derive(Debug)]
pub(super) enum Literal {
    Integer(u64, Radix),
    Real(f64),
    String(Box<[u8]>),
}

/// The tokens of one module. The last is [`Kind::EndOfText`].
#[derive(Debug, Default)]
pub(super) struct Tokens {
    pub list: Vec<Token>,
    pub literals: Vec<Literal>,
}

impl Token {
    /// The grammar has made sure that the token is a word.
    pub fn ident(self, names: &super::Names) -> Ident {
        let Value::Word(spelling) = self.value else {
            unreachable!("{:?} is not a word", self.kind)
        };
        Ident {
            key: names.key(spelling),
            spelling,
            span: self.span,
        }
    }
}

macro_rules! kinds {
    (
        reserved { $($reserved:ident $reserved_text:literal)* }
        contextual { $($contextual:ident $contextual_text:literal)* }
        other { $($other:ident $other_text:literal)* }
    ) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) enum Kind { $($reserved,)* $($contextual,)* $($other,)* }

        /// The word-symbols of ISO 7185 (6.1.2), which every dialect reserves.
        pub(super) const RESERVED_WORDS: &[(&str, Kind)] = &[$(($reserved_text, Kind::$reserved),)*];

        /// Key words where the grammar expects them, and identifiers everywhere else.
        pub(super) const CONTEXTUAL_WORDS: &[(&str, Kind)] = &[$(($contextual_text, Kind::$contextual),)*];

        impl Kind {
            pub fn canonical(self) -> &'static str {
                match self {
                    $(Kind::$reserved => concat!($reserved_text, " "),)*
                    $(Kind::$contextual => concat!("name:", $contextual_text, " "),)*
                    $(Kind::$other => concat!($other_text, " "),)*
                }
            }

            pub fn is_reserved(self) -> bool {
                matches!(self, $(Kind::$reserved)|*)
            }

            pub fn is_name(self) -> bool {
                matches!(self, Kind::Name $(| Kind::$contextual)*)
            }
        }
    };
}

kinds! {
    reserved {
        And "and" Array "array" Begin "begin" Case "case" Const "const" Div "div" Do "do"
        Downto "downto" Else "else" End "end" File "file" For "for" Function "function"
        Goto "goto" If "if" In "in" Label "label" Mod "mod" Nil "nil" Not "not" Of "of" Or "or"
        Packed "packed" Procedure "procedure" Program "program" Record "record" Repeat "repeat"
        Set "set" Then "then" To "to" Type "type" Until "until" Var "var" While "while" With "with"
    }
    contextual {
        Absolute "absolute" Abstract "abstract" AndThen "and_then" As "as" Asm "asm"
        Assembler "assembler" Cdecl "cdecl" Class "class" Constructor "constructor"
        Destructor "destructor" DispInterface "dispinterface" Export "export" Exports "exports"
        Extern "extern"
        External "external" Far "far" Finalization "finalization" Forward "forward" Hex "hex"
        Implementation "implementation" Import "import" Inherited "inherited"
        Initialization "initialization" Inline "inline" Interface "interface"
        Interrupt "interrupt" Intrinsic "intrinsic" IoCheck "iocheck" Is "is" Library "library"
        Module "module" NameWord "name" Near "near" Object "object" Oct "oct" OrElse "or_else"
        Otherwise "otherwise" Out "out" Overlay "overlay" Overload "overload" Override "override"
        Pascal "pascal" Pow "pow" Private "private" Protected "protected" Public "public"
        Pure "pure" Raise "raise" Register "register" Role "role" Segment "segment" Shl "shl"
        Shr "shr" Startup "startup" Stdcall "stdcall"
        StringWord "string" Try "try" Unit "unit" Unsupported "unsupported" Uses "uses"
        ValueWord "value" Varying "varying" Virtual "virtual" Xor "xor"
    }
    other {
        Name "name" Integer "integer" Real "real" String "string" CaretLetter "^letter"
        AsmBlock "asm" InlineCode "inline"
        Plus "+" Minus "-" Star "*" Slash "/" Power "**"
        Equal "=" NotEqual "<>" Less "<" LessEqual "<=" Greater ">" GreaterEqual ">="
        Becomes ":=" PlusBecomes "+=" MinusBecomes "-=" StarBecomes "*=" SlashBecomes "/="
        OpenParen "(" CloseParen ")" OpenBracket "[" CloseBracket "]"
        Dot "." Dots ".." Comma "," Colon ":" Semicolon ";" Caret "^" At "@"
        Malformed "<malformed>" EndOfText "<end>"
    }
}

impl Kind {
    /// Whether `^` after it dereferences.
    pub fn ends_variable(self) -> bool {
        self.is_name()
            || matches!(
                self,
                Kind::CloseParen | Kind::CloseBracket | Kind::Caret | Kind::Nil
            )
    }

    pub fn is_literal(self) -> bool {
        matches!(
            self,
            Kind::Integer | Kind::Real | Kind::String | Kind::CaretLetter | Kind::Nil
        )
    }

    pub fn is_operator(self) -> bool {
        use Kind::*;
        let arithmetic = matches!(self, Plus | Minus | Star | Slash | Power | Div | Mod);
        let logical = matches!(self, Not | And | Or | Xor | Shl | Shr | At);
        let relational = matches!(self, Less | LessEqual | Greater | GreaterEqual | In);
        arithmetic || logical || relational || matches!(self, Equal | NotEqual)
    }

    pub fn precedes_statement(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Semicolon | Begin | Then | Else | Do | Repeat | Colon | Try
        )
    }

    /// Whether a statement, a declaration or a case label can start with it.
    pub fn starts_something(self) -> bool {
        self.is_name()
            || self.is_literal()
            || self.starts_structured_statement()
            || self.starts_declaration()
    }

    pub fn starts_structured_statement(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Begin | Case | For | Goto | If | Repeat | While | With | AsmBlock
        )
    }

    /// Whether a simple statement, or the head of a structured one, ends or starts at it.
    pub fn bounds_statement(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Semicolon | Begin | End | Then | Else | Do | Of | Repeat | Until
        )
    }

    pub fn starts_routine(self) -> bool {
        use Kind::*;
        matches!(self, Procedure | Function | Constructor | Destructor)
    }

    pub fn starts_declaration(self) -> bool {
        use Kind::*;
        matches!(self, Label | Const | Type | Var | Procedure | Function)
    }
}
