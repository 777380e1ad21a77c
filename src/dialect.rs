//! What each dialect adds to ISO 7185. The predeclared names are in `check::required`.

use crate::options::Dialect;

/// Defines [`Feature`] from rows of: name, the dialects that have it, and its words in a message.
macro_rules! features {
    ($($name:ident: $($dialect:ident)+ = $words:literal;)*) => {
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

            pub fn words(self) -> &'static str {
                match self {
                    $(Feature::$name => $words,)*
                }
            }
        }
    };
}

features! {
    AnyDeclarationOrder: Classic Turbo = "a declaration part that is repeated or out of order";
    AnonymousType: Classic Turbo = "a new type in place of a type's name";
    CaseDefault: Classic Turbo = "an `otherwise` or `else` part";
    CaseRange: Classic Turbo = "a range as a case label";
    ConstantExpression: Classic Turbo = "an expression in place of a constant";
    EmptyCase: Classic Turbo = "a `case` with no arms";
    EmptyParentheses: Classic Turbo = "an empty parameter list";
    EmptyString: Classic Turbo = "an empty string";
    External: Classic Turbo = "`external`";
    Directive: Classic Turbo = "this directive";
    LargeLabel: Classic Turbo = "a label above 9999";
    NamedLabel: Classic Turbo = "a name as a label";
    NoHeading: Classic Turbo = "a program with no heading";
    Radix: Classic Turbo = "a number that is not decimal";
    RepeatedHeading: Classic Turbo = "repeating the parameters or result of a `forward` routine";
    SelectedValue: Classic Turbo = "selecting from a value that is not a variable";
    StructuredResult: Classic Turbo = "a function result of a structured type";
    Underscore: Classic Turbo = "`_` or `$` in a name";
    WriteEnumeration: Classic Turbo = "writing a value of an enumerated type";
    GeneralPackedSchema: Classic Turbo = "a packed conformant array of several dimensions";
    Others: Classic Turbo = "`others:`";
    FileName: Classic Turbo = "a file name in `reset` or `rewrite`";
    OrdOfPointer: Classic = "`ord` of a pointer";
    PaddedString: Classic = "padding a short string with blanks";
    TextOnFileOfChar: Classic = "a text operation on a `file of char`";
    WriteRadix: Classic = "`oct` or `hex` output";
    Absolute: Turbo = "`absolute`";
    AddressOf: Turbo = "the address operator `@`";
    BitOperator: Turbo = "a bit operator on integers";
    Cast: Turbo = "a type cast";
    CompoundAssignment: Turbo = "an assignment such as `+=`";
    ConstParameter: Turbo = "a `const` parameter";
    DefaultArgument: Turbo = "a default value for a parameter";
    DiscardedResult: Turbo = "calling a function as a statement";
    Object: Turbo = "an object type";
    OpenArray: Turbo = "an open array parameter";
    ProceduralType: Turbo = "a procedural type";
    StringType: Turbo = "the type `string[n]`";
    TypedConstant: Turbo = "a typed constant or an initialised variable";
    Unit: Turbo = "a unit";
    UntypedFile: Turbo = "an untyped file";
    UntypedParameter: Turbo = "an untyped parameter";
    Xor: Turbo = "`xor`";
}

impl Dialect {
    pub(crate) fn has(self, feature: Feature) -> bool {
        feature.dialects().contains(&self)
    }

    /// The value of `--dialect` that selects it.
    pub(crate) fn flag(self) -> &'static str {
        match self {
            Dialect::Iso => "iso",
            Dialect::Classic => "classic",
            Dialect::Turbo => "turbo",
        }
    }

    /// Its name in a message.
    pub(crate) fn words(self) -> &'static str {
        match self {
            Dialect::Iso => "ISO 7185",
            Dialect::Classic => "the classic dialect",
            Dialect::Turbo => "Turbo Pascal",
        }
    }
}
