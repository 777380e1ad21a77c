//! The units that p2c brings along: Pascal interfaces to the C runtime.

macro_rules! units {
    ($($name:literal)*) => {
        &[$(($name, include_str!(concat!("../../runtime-c/units/", $name, ".pas"))),)*]
    };
}

const UNITS: &[(&str, &str)] =
    units!("crt" "dos" "overlay" "printer" "strings" "system" "turbo3" "wincrt");

/// The text of the unit with this name, which is in lower case.
pub(super) fn source(name: &str) -> Option<&'static str> {
    UNITS.iter().find(|unit| unit.0 == name).map(|unit| unit.1)
}
