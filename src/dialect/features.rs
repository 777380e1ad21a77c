//! What each dialect adds to ISO 7185. The predeclared names are in `check::required`.

use crate::options::Dialect;

/// Defines [`Feature`] from rows of: name, the dialects that have it, the clause of ISO 7185 that
/// rules it out, and its words in a message.
macro_rules! features {
    ($($name:ident: $($dialect:ident)+ = $clause:literal, $words:literal;)*) => {
        /// An extension of the language.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Feature {
            $($name,)*
        }

        impl Feature {
            /// The dialects that have it, the one nearest to the standard first.
            pub fn dialects(self) -> &'static [Dialect] {
                match self {
                    $(Feature::$name => &[$(Dialect::$dialect),+],)*
                }
            }

            pub fn clause(self) -> &'static str {
                match self {
                    $(Feature::$name => $clause,)*
                }
            }

            pub fn words(self) -> &'static str {
                match self {
                    $(Feature::$name => $words,)*
                }
            }
        }
    };
}

features! {
    AnyDeclarationOrder: Classic Turbo = "6.2.1",
        "a declaration part that is repeated or out of order";
    AnonymousType: Classic Turbo = "6.4.1", "a new type in place of a type's name";
    CaseDefault: Classic Turbo = "6.8.3.5", "an `otherwise` or `else` part";
    CaseRange: Classic Turbo = "6.8.3.5", "a range as a case label";
    ConstantExpression: Classic Turbo = "6.3", "an expression in place of a constant";
    EmptyCase: Classic Turbo = "6.8.3.5", "a `case` with no arms";
    EmptyParentheses: Classic Turbo = "6.6.3.1", "an empty parameter list";
    External: Classic Turbo = "6.1.4", "`external`";
    Directive: Classic Turbo = "6.1.4", "this directive";
    LargeLabel: Classic Turbo = "6.1.6", "a label above 9999";
    SecondLabel: Classic Turbo = "6.8.1", "a second label on one statement";
    NamedLabel: Classic Turbo = "6.1.6", "a name as a label";
    NoHeading: Classic Turbo = "6.10", "a program with no heading";
    RepeatedHeading: Classic Turbo = "6.6.1",
        "repeating the parameters or result of a `forward` routine";
    SelectedValue: Classic Turbo = "6.5.1", "selecting from a value that is not a variable";
    StructuredResult: Classic Turbo = "6.6.2", "a function result of a structured type";
    WriteEnumeration: Classic Turbo = "6.9.3.1", "writing a value of an enumerated type";
    GeneralPackedSchema: Classic Turbo = "6.6.3.7.1",
        "a packed conformant array of several dimensions";
    Others: Classic Turbo = "6.8.3.5", "`others:`";
    FileName: Classic Turbo = "6.6.5.2", "a file name in `reset` or `rewrite`";
    IgnoredPacking: Classic Turbo = "6.4.3.2", "an unpacked array in place of a packed one";
    ReadCharacters: Classic Turbo = "6.9.1", "reading an array of characters";
    ListlessParameter: Classic = "6.6.3.1", "a routine parameter without its parameter list";
    RequiredAsArgument: Classic = "6.6.3.5", "a required function as an argument";
    OrdOfPointer: Classic = "6.6.6.4", "`ord` of a pointer";
    PaddedString: Classic = "6.4.5", "padding a short string with blanks";
    TextOnFileOfChar: Classic = "6.9", "a text operation on a `file of char`";
    WriteRadix: Classic = "6.9.3", "`oct` or `hex` output";
    Absolute: Turbo = "6.5.1", "`absolute`";
    AddressOf: Turbo = "6.7.1", "the address operator `@`";
    BitOperator: Turbo = "6.7.2.3", "a bit operator on integers";
    Cast: Turbo = "6.7.1", "a type cast";
    CompoundAssignment: Turbo = "6.8.2.2", "an assignment such as `+=`";
    ConstParameter: Turbo = "6.6.3.1", "a `const` parameter";
    DefaultArgument: Turbo = "6.6.3.1", "a default value for a parameter";
    DiscardedResult: Turbo = "6.8.2.3", "calling a function as a statement";
    EmptyTransfer: Turbo = "6.9.1", "`read` or `write` with nothing to transfer";
    ExtendedLiteral: Turbo = "6.1.5", "a number outside the range of `real`";
    IntegerTransfer: Turbo = "6.6.6.3", "`trunc` or `round` of an integer";
    NewFunction: Turbo = "6.6.5.3", "`new` as a function";
    ParenthesizedVariable: Turbo = "6.5.1", "parentheses around a variable-access";
    RepeatedForward: Turbo = "6.6.1", "`forward` for a routine that awaits its body already";
    ComponentAsCounter: Turbo = "6.8.3.9", "a part of a variable as the control variable of a `for`";
    LoopExit: Turbo = "6.8.3.6", "leaving a loop with `break`";
    Object: Turbo = "6.4.1", "an object type";
    OpenArray: Turbo = "6.6.3.1", "an open array parameter";
    ProceduralType: Turbo = "6.4.1", "a procedural type";
    StringType: Turbo = "6.4.1", "the type `string[n]`";
    TypedConstant: Turbo = "6.3", "a typed constant or an initialised variable";
    Unit: Turbo = "6.10", "a unit";
    UntypedFile: Turbo = "6.4.3.5", "an untyped file";
    UntypedParameter: Turbo = "6.6.3.1", "an untyped parameter";
    Xor: Turbo = "6.7.2.1", "`xor`";
}
