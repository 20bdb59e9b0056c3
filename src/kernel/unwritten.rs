//! Memory that has not been written yet, behind safe functions.

use std::mem::MaybeUninit;

/// Writes as many of the items as there is room for, and returns those.
#[inline(always)]
pub fn written<T>(room: &mut [MaybeUninit<T>], items: impl Iterator<Item = T>) -> &mut [T] {
    let mut len = 0;
    for (slot, item) in room.iter_mut().zip(items) {
        slot.write(item);
        len += 1;
    }
    // SAFETY: that many are written, and the two types have one layout.
    unsafe { std::slice::from_raw_parts_mut(room.as_mut_ptr().cast(), len) }
}
