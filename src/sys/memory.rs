//! Large outputs: whether there is room for them, and making their first touch cheap.

use std::mem::MaybeUninit;

/// Smaller results are left to the allocator: asking the system takes tens of microseconds.
const CHECKED_FROM: usize = 256 << 20;

/// Whether `bytes` more could be written. Linux and macOS grant allocations that they cannot
/// back, and kill the process when it touches them.
pub fn fits_in_memory(bytes: usize) -> bool {
    bytes < CHECKED_FROM || bytes as u64 <= available().unwrap_or(isize::MAX as u64)
}

#[cfg(target_os = "linux")]
fn available() -> Option<u64> {
    let read = |path| std::fs::read_to_string(path).ok();
    // Inside a container, this file has the container's limit.
    let limit = read("/sys/fs/cgroup/memory.max").and_then(|text| text.trim().parse().ok());
    available_in(&read("/proc/meminfo")?, limit)
}

#[cfg(target_os = "linux")]
fn available_in(meminfo: &str, limit: Option<u64>) -> Option<u64> {
    let field = |name: &str| {
        let value = meminfo.lines().find_map(|line| line.strip_prefix(name))?;
        Some(value.split_whitespace().next()?.parse::<u64>().ok()? * 1024)
    };
    Some(field("MemAvailable:")?.min(limit.unwrap_or(u64::MAX)) + field("SwapFree:")?)
}

/// All the physical memory, as macOS makes room by compressing and swapping.
#[cfg(target_os = "macos")]
fn available() -> Option<u64> {
    // SAFETY: `sysconf` has no preconditions.
    let query = |name| u64::try_from(unsafe { libc::sysconf(name) }).ok();
    query(libc::_SC_PHYS_PAGES)?.checked_mul(query(libc::_SC_PAGESIZE)?)
}

/// Windows refuses an allocation that it cannot back.
#[cfg(not(any(target_os = "linux", target_os = "macos")))]
fn available() -> Option<u64> {
    None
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

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[test]
    fn free_memory_is_capped_by_the_container_and_extended_by_swap() {
        let meminfo = "MemTotal:  900 kB\nMemAvailable:   500 kB\nSwapFree:  20 kB\n";
        assert_eq!(available_in(meminfo, None), Some(520 << 10));
        assert_eq!(available_in(meminfo, Some(100 << 10)), Some(120 << 10));
        assert_eq!(available_in("", None), None);
        assert!(!fits_in_memory(usize::MAX));
    }
}
