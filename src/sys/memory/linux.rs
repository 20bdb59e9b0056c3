//! The most that this process could still be given, by the machine and by its control groups.
//!
//! Whatever is not known to be held counts as room. `MemAvailable` is no such bound: it leaves out
//! caches that the kernel does not know it can shrink, such as that of ZFS.

use std::path::{Path, PathBuf};

type Read<'a> = &'a dyn Fn(&Path) -> Option<String>;

const UNLIMITED: u64 = u64::MAX;

/// In bytes, from the files that `read` gives.
pub fn room(read: Read) -> u64 {
    let meminfo = read(Path::new("/proc/meminfo")).unwrap_or_default();
    let kib = |names: &[&str]| 1024 * sum(&meminfo, names);
    let held = kib(&["Active(anon):", "Inactive(anon):", "Unevictable:"]);
    let total = Some(kib(&["MemTotal:"])).filter(|&total| total > 0).unwrap_or(UNLIMITED);
    let (mut memory, mut swap) = (total.saturating_sub(held), kib(&["SwapFree:", "SwapCached:"]));
    let mut both = UNLIMITED;

    for group in groups(read) {
        let text = |name: &str| read(&group.join(name));
        let number = |name: &str| text(name)?.trim().parse::<u64>().ok();
        let stat = |names: &[&str]| sum(&text("memory.stat").unwrap_or_default(), names);
        let left = |limit: &str, usage: &str, cache: &dyn Fn() -> u64| {
            let Some(limit) = number(limit) else { return UNLIMITED };
            limit.saturating_sub(number(usage).unwrap_or(0).saturating_sub(cache()))
        };
        let cache = || stat(&["active_file", "inactive_file", "slab_reclaimable"]);
        memory = memory.min(left("memory.max", "memory.current", &cache));
        swap = swap.min(left("memory.swap.max", "memory.swap.current", &|| stat(&["swapcached"])));
        // Version 1 limits memory and swap together. It charges the kernel's own memory to both,
        // and does not say how much of that is caches.
        let cache = || {
            stat(&["total_active_file", "total_inactive_file"])
                + number("memory.kmem.usage_in_bytes").unwrap_or(0)
        };
        memory = memory.min(left("memory.limit_in_bytes", "memory.usage_in_bytes", &cache));
        both = both.min(left("memory.memsw.limit_in_bytes", "memory.memsw.usage_in_bytes", &cache));
    }
    memory.saturating_add(swap).min(both)
}

/// The sum of the numbers in the lines that begin with these words.
fn sum(text: &str, names: &[&str]) -> u64 {
    let value = |line: &str| {
        let mut words = line.split_whitespace();
        words.next().filter(|name| names.contains(name))?;
        words.next()?.parse::<u64>().ok()
    };
    text.lines().filter_map(value).sum()
}

/// The folders of this process's groups, and of all that contain them, as far as they are mounted.
fn groups(read: Read) -> Vec<PathBuf> {
    let [memberships, mounts] = ["/proc/self/cgroup", "/proc/self/mountinfo"]
        .map(|file| read(Path::new(file)).unwrap_or_default());
    let has_memory = |list: &str| list.split(',').any(|name| name == "memory");
    let mut folders = Vec::new();
    for mount in mounts.lines() {
        let fields: Vec<_> = mount.split(' ').collect();
        let [_, _, _, root, place, .., kind, _, options] = fields[..] else { continue };
        for membership in memberships.lines() {
            let fields: Vec<_> = membership.splitn(3, ':').collect();
            let [_, controllers, group] = fields[..] else { continue };
            let is_its_mount = match kind {
                "cgroup2" => controllers.is_empty(),
                "cgroup" => has_memory(controllers) && has_memory(options),
                _ => false,
            };
            if let (true, Ok(below_root)) = (is_its_mount, Path::new(group).strip_prefix(root)) {
                folders.extend(below_root.ancestors().map(|group| Path::new(place).join(group)));
            }
        }
    }
    folders
}

#[cfg(test)]
mod tests {
    use super::*;

    const MEMINFO: (&str, &str) = (
        "/proc/meminfo",
        "MemTotal: 900 kB\nMemAvailable: 10 kB\nActive(anon): 60 kB\nInactive(anon): 40 kB\n\
         Active(file): 5 kB\nSwapFree: 20 kB\n",
    );

    fn room_with(files: &[(&str, &str)]) -> u64 {
        room(&|path| Some(files.iter().find(|file| Path::new(file.0) == path)?.1.into()))
    }

    #[test]
    fn a_cache_that_memavailable_leaves_out_is_room() {
        assert_eq!(room_with(&[MEMINFO]), 820 << 10);
        assert_eq!(room_with(&[]), UNLIMITED);
    }

    #[test]
    fn the_tightest_of_nested_groups_counts_less_what_it_holds() {
        let mut files = vec![
            MEMINFO,
            ("/proc/self/cgroup", "0::/slurm/job/step\n"),
            ("/proc/self/mountinfo", "30 1 0:2 / /cg rw shared:4 - cgroup2 cgroup2 rw\n"),
            ("/cg/slurm/job/step/memory.max", "max\n"),
            ("/cg/slurm/job/memory.max", "9000\n"),
            ("/cg/slurm/job/memory.current", "1000\n"),
            ("/cg/slurm/memory.max", "10000\n"),
            ("/cg/slurm/memory.current", "7000\n"),
            ("/cg/slurm/memory.stat", "anon 4000\nactive_file 2000\ninactive_file 1000\n"),
            ("/cg/elsewhere/memory.max", "1\n"),
        ];
        assert_eq!(room_with(&files), 6000 + (20 << 10));
        files.push(("/cg/slurm/job/memory.swap.max", "500\n"));
        files.push(("/cg/slurm/job/memory.swap.current", "200\n"));
        assert_eq!(room_with(&files), 6300);
        files.push(("/cg/slurm/job/memory.stat", "swapcached 50\n"));
        assert_eq!(room_with(&files), 6350);
    }

    #[test]
    fn a_version_1_group_is_found_where_a_container_mounts_it() {
        let mut files = vec![
            MEMINFO,
            ("/proc/self/cgroup", "5:cpu:/other\n4:memory:/docker/abc\n0::/\n"),
            (
                "/proc/self/mountinfo",
                "8 1 0:3 / /cg/cpu ro - cgroup cgroup rw,cpu\n\
                 9 1 0:4 /docker/abc /cg/memory ro - cgroup cgroup rw,memory\n",
            ),
            ("/cg/memory/memory.limit_in_bytes", "8000\n"),
            ("/cg/memory/memory.usage_in_bytes", "3000\n"),
            ("/cg/memory/memory.stat", "inactive_file 7\ntotal_inactive_file 1000\n"),
        ];
        assert_eq!(room_with(&files), 6000 + (20 << 10));
        files.push(("/cg/memory/memory.memsw.limit_in_bytes", "9000\n"));
        files.push(("/cg/memory/memory.memsw.usage_in_bytes", "3500\n"));
        assert_eq!(room_with(&files), 6500);
        files.push(("/cg/memory/memory.kmem.usage_in_bytes", "1200\n"));
        assert_eq!(room_with(&files), 7700);
        files.retain(|file| !file.0.contains("memsw"));
        assert_eq!(room_with(&files), 7200 + (20 << 10));
    }
}
