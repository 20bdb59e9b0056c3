//! Buffers between pages that fault, to catch the strays that valgrind cannot see in AVX-512.

use region::Protection;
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
    _mapping: region::Allocation,
}

impl Guarded {
    pub fn new(len: usize, placement: Placement) -> Self {
        let page = region::page::size();
        let (size, start) = match placement {
            Placement::After(offset) => ((offset + len).next_multiple_of(page), offset),
            Placement::AtEnd => (len.next_multiple_of(page), len.next_multiple_of(page) - len),
        };
        let mut mapping = region::alloc(size + 2 * page, Protection::READ_WRITE).unwrap();
        // SAFETY: a fresh mapping, which outlives the slice. Its first and last page are closed.
        let pages = unsafe {
            let inside = mapping.as_mut_ptr::<u8>().add(page);
            for guard in [inside.sub(page), inside.add(size)] {
                region::protect(guard, page, Protection::NONE).unwrap();
            }
            std::slice::from_raw_parts_mut(inside, size)
        };
        pages.fill(MARGIN);
        Self { pages, used: start..start + len, _mapping: mapping }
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
