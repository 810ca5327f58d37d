//! Ways to learn of a lack of memory before it aborts the program.

use std::collections::TryReserveError;
use std::hint::black_box;

pub fn try_copy(text: &[u8]) -> Result<Vec<u8>, TryReserveError> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(text.len())?;
    copy.extend_from_slice(text);
    Ok(copy)
}

pub fn try_extend<T: Copy>(list: &mut Vec<T>, more: &[T]) -> Result<(), TryReserveError> {
    list.try_reserve(more.len())?;
    list.extend_from_slice(more);
    Ok(())
}

#[inline]
pub fn try_push<T>(list: &mut Vec<T>, item: T) -> Result<(), TryReserveError> {
    list.try_reserve(1)?;
    list.push(item);
    Ok(())
}

/// Whether this many bytes can be had, for work that has no way to report a failed allocation.
pub fn has_room(bytes: usize) -> bool {
    black_box(&mut Vec::<u8>::new())
        .try_reserve_exact(bytes)
        .is_ok()
}
