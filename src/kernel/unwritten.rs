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

/// What a kernel is to write: fresh memory, or elements that are to be replaced. Only the kernels
/// can see inside, and they leave no element unwritten that was written before.
pub struct Output<'a, T>(pub(super) &'a mut [MaybeUninit<T>]);

impl<'a, T: Copy> Output<'a, T> {
    #[inline(always)]
    pub fn fresh(room: &'a mut [MaybeUninit<T>]) -> Self {
        Self(room)
    }

    #[inline(always)]
    pub fn over(elements: &'a mut [T]) -> Self {
        // SAFETY: the two types have one layout, and the kernels write only initialised values.
        Self(unsafe { &mut *(std::ptr::from_mut(elements) as *mut [MaybeUninit<T>]) })
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.0.len()
    }
}
