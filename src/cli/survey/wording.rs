//! Reads from a diagnostic's message which unit or include file it is about.

use p2c::Diagnostic;

pub enum Missing<'a> {
    Unit(&'a str),
    Include(&'a str),
}

pub fn missing(diagnostic: &Diagnostic) -> Option<Missing<'_>> {
    let first_quoted = || quoted(&diagnostic.message).next();
    match diagnostic.code {
        "E0106" => first_quoted().map(Missing::Include),
        "E0307" => first_quoted().map(Missing::Unit),
        _ => untranslatable_unit(diagnostic).map(Missing::Unit),
    }
}

/// A unit such as `Graph`, which is taken for the vendor's because it was not found.
pub fn untranslatable_unit(diagnostic: &Diagnostic) -> Option<&str> {
    let rest = untranslatable(diagnostic)?.strip_prefix("the unit ")?;
    quoted(rest).next()
}

/// For an undeclared name, the units that it is taken to come from.
pub fn presumed_units(diagnostic: &Diagnostic) -> impl Iterator<Item = &str> {
    let parts = untranslatable(diagnostic).and_then(|it| it.split_once(", presumably from "));
    quoted(parts.map_or("", |(_, units)| units))
}

fn untranslatable(diagnostic: &Diagnostic) -> Option<&str> {
    (diagnostic.code == "E0802").then_some(&diagnostic.message)
}

fn quoted(text: &str) -> impl Iterator<Item = &str> {
    text.split('`').skip(1).step_by(2)
}
