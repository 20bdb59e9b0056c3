//! Large outputs: whether there is room for them, and making their first touch cheap.

#[cfg(target_os = "linux")]
mod linux;

use std::mem::MaybeUninit;

/// Smaller results are left to the allocator: asking the system takes tens of microseconds.
const CHECKED_FROM: usize = 256 << 20;

/// False only if `bytes` more cannot be written, whatever the system frees to make room.
#[inline]
pub fn fits_in_memory(bytes: usize) -> bool {
    fits(bytes, has_room)
}

#[inline(always)]
fn fits(bytes: usize, has_room: fn(usize) -> bool) -> bool {
    bytes < CHECKED_FROM || bytes <= isize::MAX as usize && has_room(bytes)
}

/// Linux grants allocations that it cannot back, and kills the process when it touches them.
#[cfg(target_os = "linux")]
fn has_room(bytes: usize) -> bool {
    bytes as u64 <= linux::room(&|path| std::fs::read_to_string(path).ok())
}

/// So does macOS, which makes swap files until the disk is full.
#[cfg(target_os = "macos")]
fn has_room(bytes: usize) -> bool {
    let mut disk = MaybeUninit::<libc::statfs>::uninit();
    // SAFETY: `sysconf` has no preconditions, and `disk` is read only once `statfs` has filled it.
    unsafe {
        let [pages, page] =
            [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| libc::sysconf(name));
        if pages < 0 || page < 0 || libc::statfs(c"/".as_ptr(), disk.as_mut_ptr()) != 0 {
            return true;
        }
        let disk = disk.assume_init();
        bytes as u64 <= (pages * page) as u64 + disk.f_bfree * u64::from(disk.f_bsize)
    }
}

/// Windows grants only what it can back, growing its page file if need be. So it is asked.
#[cfg(not(any(target_os = "linux", target_os = "macos")))]
fn has_room(bytes: usize) -> bool {
    let mut trial = Vec::<u8>::new();
    let granted = trial.try_reserve_exact(bytes).is_ok();
    // An allocation that nobody sees may be assumed to succeed.
    std::hint::black_box(trial);
    granted
}

/// Asks for huge pages under an output that is about to be written for the first time. For large
/// outputs, faulting in small pages costs more than the permutation.
#[cfg(target_os = "linux")]
pub fn prepare_fresh<T>(output: &mut [MaybeUninit<T>]) {
    const HUGE_PAGE: usize = 2 << 20;
    let range = output.as_mut_ptr_range();
    let start = range.start.cast::<u8>().map_addr(|start| start.next_multiple_of(HUGE_PAGE));
    let bytes = (range.end.addr() / HUGE_PAGE * HUGE_PAGE).saturating_sub(start.addr());
    if bytes > 0 {
        // SAFETY: the range is within `output`, and this advice never changes its contents.
        unsafe { libc::madvise(start.cast(), bytes, libc::MADV_HUGEPAGE) };
    }
}

/// Other systems take no such advice.
#[cfg(not(target_os = "linux"))]
pub fn prepare_fresh<T>(_: &mut [MaybeUninit<T>]) {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn this_system_has_room_for_much_but_not_for_anything() {
        assert!(fits(CHECKED_FROM - 1, |_| false) && !fits(CHECKED_FROM, |_| false));
        assert!(fits(isize::MAX as usize, |_| true) && !fits(isize::MAX as usize + 1, |_| true));
        assert!(fits_in_memory(CHECKED_FROM));
        assert!(!fits_in_memory(1 << 46) && !fits_in_memory(usize::MAX));
    }
}
