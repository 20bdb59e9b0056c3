//! Buffers between pages that fault, to catch the strays that valgrind cannot see in AVX-512.

use std::ops::{Deref, DerefMut, Range};

#[derive(Clone, Copy, Debug)]
pub enum Placement {
    /// This many bytes past the front guard.
    After(usize),
    /// Touching the back guard.
    AtEnd,
}

/// What the bytes between the buffer and the guards hold.
const MARGIN: u8 = 0xc3;

pub struct Guarded {
    pages: &'static mut [u8],
    used: Range<usize>,
}

fn page_size() -> usize {
    // SAFETY: `sysconf` has no preconditions.
    unsafe { libc::sysconf(libc::_SC_PAGESIZE) as usize }
}

impl Guarded {
    pub fn new(len: usize, placement: Placement) -> Self {
        let page = page_size();
        let (size, start) = match placement {
            Placement::After(offset) => ((offset + len).next_multiple_of(page), offset),
            Placement::AtEnd => (len.next_multiple_of(page), len.next_multiple_of(page) - len),
        };
        // SAFETY: a fresh mapping, opened except for its first and last page.
        let pages = unsafe {
            let flags = libc::MAP_PRIVATE | libc::MAP_ANON;
            let all =
                libc::mmap(std::ptr::null_mut(), size + 2 * page, libc::PROT_NONE, flags, -1, 0);
            assert_ne!(all, libc::MAP_FAILED);
            assert_eq!(libc::mprotect(all.add(page), size, libc::PROT_READ | libc::PROT_WRITE), 0);
            std::slice::from_raw_parts_mut(all.add(page).cast(), size)
        };
        pages.fill(MARGIN);
        Self { pages, used: start..start + len }
    }

    pub fn margins_are_intact(&self) -> bool {
        let mut margins = self.pages[..self.used.start].iter().chain(&self.pages[self.used.end..]);
        margins.all(|&byte| byte == MARGIN)
    }
}

impl Deref for Guarded {
    type Target = [u8];
    fn deref(&self) -> &[u8] {
        &self.pages[self.used.clone()]
    }
}

impl DerefMut for Guarded {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.pages[self.used.clone()]
    }
}

impl Drop for Guarded {
    fn drop(&mut self) {
        let page = page_size();
        // SAFETY: this is the mapping that `new` made, and no borrow of it remains.
        unsafe {
            libc::munmap(self.pages.as_mut_ptr().sub(page).cast(), self.pages.len() + 2 * page)
        };
    }
}
