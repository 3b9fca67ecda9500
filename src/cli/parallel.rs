//! Work on every core.

use std::panic::resume_unwind;

/// The results in the order of their items, computed as many at a time as there are cores.
pub fn map<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> impl Iterator<Item = R> {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    items.chunks(cores).flat_map(move |items| {
        std::thread::scope(|scope| {
            let others: Vec<_> = items[1..].iter().map(|item| scope.spawn(|| work(item))).collect();
            let joined = others.into_iter().map(|thread| thread.join().unwrap_or_else(|panic| resume_unwind(panic)));
            std::iter::once(work(&items[0])).chain(joined).collect::<Vec<_>>()
        })
    })
}
