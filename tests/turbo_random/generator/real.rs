//! Six-byte reals that are whole numbers of quarters, so that no precision can round them.

const LIMIT: i64 = 1 << 22;
const FRACTION_BITS: u32 = 39;
/// The exponent byte of a quarter.
const BIAS: u32 = 127;

pub fn encode(quarters: i64) -> Option<[u8; 6]> {
    let magnitude = quarters.unsigned_abs();
    let Some(power) = magnitude.checked_ilog2() else {
        return Some([0; 6]);
    };
    if quarters.abs() >= LIMIT {
        return None;
    }
    let fraction = (magnitude - (1 << power)) << (FRACTION_BITS - power);
    let bits = u64::from(quarters < 0) << 47 | fraction << 8 | u64::from(BIAS + power);
    bits.to_le_bytes()[..6].try_into().ok()
}

/// The inverse of `encode`; `None` for any other bytes.
pub fn decode(bytes: &[u8]) -> Option<i64> {
    let bits = (bytes.iter().rev()).fold(0, |bits, &byte| bits << 8 | i64::from(byte));
    if bits == 0 {
        return Some(0);
    }
    let power = u32::from(bytes[0]).checked_sub(BIAS)?;
    let magnitude = (bits >> 8 | 1 << FRACTION_BITS) >> FRACTION_BITS.checked_sub(power)?;
    let quarters = if bytes[5] < 128 {
        magnitude
    } else {
        -magnitude
    };
    (encode(quarters)? == bytes).then_some(quarters)
}

pub fn text(quarters: i64) -> String {
    format!("{:.2}", quarters as f64 / 4.0)
}
