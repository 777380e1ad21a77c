//! The Pascal interfaces of the built-in units.

use super::index::UNITS;

/// The source of the built-in unit with this name, in any letter case.
pub fn source(name: &str) -> Option<&'static str> {
    let unit = UNITS
        .iter()
        .find(|(unit, _)| unit.eq_ignore_ascii_case(name));
    unit.map(|(_, text)| *text)
}
