//! Spreads translations over as many threads as the system has room for.

use memmap2::MmapMut;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{panic, thread};

/// The address space in which a translation has its full stack, and a heap beside it.
const ROOM_FOR_ONE: usize = 1 << 30;

/// The results are in the order of the items. By default there is a thread for each processor.
pub fn map_in_parallel<T: Sync, R: Send>(
    items: &[T],
    most_threads: Option<NonZeroUsize>,
    work: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    let wanted = most_threads.or(thread::available_parallelism().ok());
    let threads = with_room(wanted.map_or(1, NonZeroUsize::get).min(items.len()));
    let next = AtomicUsize::new(0);
    let worker = || {
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        let results = indices.map_while(|index| Some((index, work(items.get(index)?))));
        results.collect::<Vec<_>>()
    };
    let mut results = thread::scope(|scope| {
        // This thread works too, so a limit on threads only costs time.
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, worker).ok();
        let others: Vec<_> = (1..threads).map_while(spawn).collect();
        let mut results = worker();
        for other in others {
            results.extend(other.join().unwrap_or_else(|it| panic::resume_unwind(it)));
        }
        results
    });
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Under `ulimit -v`, threads must not take from each other what one alone would have had.
fn with_room(threads: usize) -> usize {
    let rooms = (0..threads).map_while(|_| MmapMut::map_anon(ROOM_FOR_ONE).ok());
    rooms.collect::<Vec<_>>().len()
}
