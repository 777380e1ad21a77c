//! Makes a program that shows a fault as small as dropping statements can.

use std::collections::BTreeSet;
use std::path::Path;

use crate::builds::{Fault, Plan, examine};
use crate::generator::{Order, generate};

/// Leaves the smallest program found in `folder`.
pub fn shrink(mut plan: Plan, fault: &Fault, folder: &Path) {
    plan.builds.retain(|build| *build == fault.build);
    let mut dropped = BTreeSet::new();
    let count = generate(plan.seed, Order::Nested, &dropped).statements;
    let mut stride = count;
    while stride > 1 {
        stride = stride.div_ceil(3);
        for start in (0..count).step_by(stride) {
            let mut fewer = dropped.clone();
            fewer.extend(start..start + stride);
            let text = |dropped| generate(plan.seed, Order::Nested, dropped).text;
            if text(&fewer) != text(&dropped)
                && examine(&plan, &fewer, folder).is_err_and(|other| other.kind == fault.kind)
            {
                dropped = fewer;
            }
        }
    }
    if let Err(fault) = examine(&plan, &dropped, folder) {
        println!("shrunk: {fault}");
    }
}
