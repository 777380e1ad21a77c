//! The call graph and its cycles.

use super::usage::Usage;
use crate::program::RoutineId;

/// The callees of each routine. One more node, the last, stands for every indirect call.
pub fn graph(usage: &Usage) -> Vec<Vec<usize>> {
    let count = usage.program.routines.len();
    let uses = |routine: usize| usage.routine(RoutineId(routine as u32));
    let mut callees: Vec<Vec<usize>> = (0..count)
        .map(|routine| {
            let direct = uses(routine)
                .mentions
                .iter()
                .map(|callee| callee.0 as usize);
            direct
                .chain(uses(routine).calls_indirectly.then_some(count))
                .collect()
        })
        .collect();
    callees.push(
        (0..count)
            .filter(|&routine| uses(routine).is_called_indirectly)
            .collect(),
    );
    callees
}

/// The strongly connected components, by Tarjan's method, each after those that it calls.
pub fn cycles_callees_first(callees: &[Vec<usize>]) -> Vec<Vec<usize>> {
    const UNSEEN: usize = 0;
    const DONE: usize = usize::MAX;
    let mut lowest = vec![UNSEEN; callees.len()];
    let (mut groups, mut open) = (Vec::new(), Vec::new());
    for start in 0..callees.len() {
        // Each entry: a routine, its height in `open`, and how many callees it has visited.
        let mut path = Vec::new();
        if lowest[start] == UNSEEN {
            open.push(start);
            lowest[start] = open.len();
            path.push((start, open.len(), 0));
        }
        while let Some((routine, height, visited)) = path.last_mut() {
            match callees[*routine].get(*visited) {
                Some(&callee) if lowest[callee] == UNSEEN => {
                    open.push(callee);
                    lowest[callee] = open.len();
                    path.push((callee, open.len(), 0));
                }
                Some(&callee) => {
                    lowest[*routine] = lowest[*routine].min(lowest[callee]);
                    *visited += 1;
                }
                None => {
                    if lowest[*routine] == *height {
                        let group = open.split_off(*height - 1);
                        group.iter().for_each(|&member| lowest[member] = DONE);
                        groups.push(group);
                    }
                    path.pop();
                }
            }
        }
    }
    groups
}
