//! Which findings may be mere consequences of a syntax error.
//!
//! Most never arise, since a name that is used or declared in a damaged item is invalid.

use crate::diagnostics::Report;
use crate::syntax::Damage;

pub fn may_follow_from(damage: &Damage, report: &Report) -> bool {
    let related = report.related.iter().map(|(span, _)| *span);
    let mut places = related.chain([report.span]);
    places.any(|span| damage.items.touch(span))
        || damage.bodies.touch(report.span) && !report.is_untranslatable()
        || damage.modules.touch(report.span) && report.needs_whole_module()
}
