//! Short vectors in other radices, beside radix 2 and the last release. It prints Markdown.

use crate::library::Library;
use crate::oracle::{self, lists_for};
use crate::race::{Rounds, entry, race};

/// Rounds and bytes per turn: for a row of its own, and for one list among very many.
const CAREFUL: (usize, usize) = (25, 2 << 20);
const BRISK: (usize, usize) = (7, 256 << 10);

/// Time over that of radix 2 or of the release, which is the one with a target.
#[derive(Clone, Copy)]
enum Target {
    OverRadix2(f64),
    OverReleased(f64),
}

impl Target {
    fn of(list: &[usize]) -> Self {
        let len: usize = list.iter().product();
        match (len.is_power_of_two() && len >= 256, is_one_radix(list)) {
            (_, true) if list[0] == 2 => Self::OverReleased(1.0),
            (true, true) => Self::OverRadix2(1.5),
            (true, false) => Self::OverRadix2(2.0),
            _ => Self::OverReleased(if len <= 729 { 0.6 } else { 1.0 }),
        }
    }

    /// The ratio, and whether it meets the target.
    fn judge(self, rounds: &Rounds<3>) -> (f64, bool) {
        let (ratio, most) = match self {
            Self::OverRadix2(most) => (rounds.first_over(1), most),
            Self::OverReleased(most) => (rounds.first_over(2), most),
        };
        (ratio, ratio <= most)
    }
}

fn is_one_radix(list: &[usize]) -> bool {
    list.iter().all(|&radix| radix == list[0])
}

/// Ours, ours in radix 2 at the nearest length below, and the release's.
fn times<const WORDS: usize>(
    [ours, released]: [Library; 2],
    list: &[usize],
    effort: (usize, usize),
) -> Rounds<3>
where
    [u32; WORDS]: bytemuck::Pod,
{
    let len: usize = list.iter().product();
    let in_order = |order: Vec<usize>| order.into_iter().map(|i| [i as u32; WORDS]).collect();
    let original: Vec<_> = in_order((0..len).collect());
    let reversed = in_order(oracle::indices(list));
    let (bits, binary) = (len.ilog2() as usize, 1 << len.ilog2());
    let bit_reversed =
        in_order(oracle::indices(&vec![2; bits]).into_iter().chain(binary..len).collect());
    let given = if is_one_radix(list) { &list[..1] } else { list };
    race(
        [
            entry("digitrev", &reversed, &|src, dst| ours.reverse(given, src, dst)),
            entry("radix 2", &bit_reversed, &|src, dst| {
                ours.reverse(&[2], &src[..binary], &mut dst[..binary]);
            }),
            entry("released", &reversed, &|src, dst| released.reverse(given, src, dst)),
        ],
        &original,
        effort,
    )
}

fn in_each_width(pair: [Library; 2], list: &[usize], effort: (usize, usize)) -> [Rounds<3>; 3] {
    [times::<1>, times::<2>, times::<4>].map(|times| times(pair, list, effort))
}

fn shown((ratio, is_met): (f64, bool)) -> String {
    if is_met { format!("{ratio:.2}") } else { format!("**{ratio:.2}**") }
}

fn print_rows(pair: [Library; 2], lists: &[Vec<usize>]) {
    println!(
        "| radices | N | time over | 4 bytes | 8 bytes | 16 bytes |\n|---|--:|---|--:|--:|--:|"
    );
    for list in lists {
        let target = Target::of(list);
        let cells = in_each_width(pair, list, CAREFUL).map(|times| {
            let [ours, binary, released] = times.best().map(|seconds| (1e9 * seconds).round());
            format!("{} ({ours}, {binary}, {released})", shown(target.judge(&times)))
        });
        let over = if matches!(target, Target::OverRadix2(_)) { "radix 2" } else { "released" };
        let len: usize = list.iter().product();
        println!("| {list:?} | {len} | {over} | {} |", cells.join(" | "));
    }
}

fn print_summary(pair: [Library; 2], name: &str, lists: &[Vec<usize>]) {
    let all: Vec<_> = lists.iter().map(|list| (list, in_each_width(pair, list, BRISK))).collect();
    let cells = [0, 1, 2].map(|width| {
        let mut judged: Vec<_> =
            all.iter().map(|(list, times)| (Target::of(list).judge(&times[width]), list)).collect();
        judged.sort_by(|a, b| a.0.0.total_cmp(&b.0.0));
        let met = judged.iter().filter(|((_, is_met), _)| *is_met).count();
        let (worst, list) = judged[judged.len() - 1];
        format!("{}, {} for {list:?}, {met}", shown(judged[judged.len() / 2].0), shown(worst))
    });
    println!("| {name} | {} | {} |", lists.len(), cells.join(" | "));
}

pub fn print(kernel: &str, every_list: bool) {
    let pair = Library::pair(kernel);
    let powers = [(2, 5), (2, 8), (2, 10), (2, 12), (4, 4), (16, 2), (8, 3), (4, 5), (32, 2)]
        .into_iter()
        .chain([(4, 6), (8, 4), (16, 3), (64, 2), (4, 2), (4, 3), (8, 2), (3, 2), (3, 3), (3, 4)])
        .chain([(3, 5), (3, 6), (5, 3), (5, 4), (6, 3), (7, 3), (10, 2), (27, 2), (3, 7), (10, 3)]);
    let lists: [&[usize]; 13] = [
        &[4, 8, 8],
        &[4, 4, 4, 4, 2],
        &[2, 8, 8, 8],
        &[4, 4, 4, 4, 4, 2],
        &[2, 4, 4, 4, 4, 4],
        &[2, 512],
        &[512, 2],
        &[2, 3],
        &[2, 8, 8],
        &[4, 2, 3, 3, 5],
        &[2, 359],
        &[359, 2],
        &[2, 2039],
    ];
    println!("\n### short vectors, {kernel} kernel\n");
    println!(
        "In brackets are the best nanoseconds: ours, radix 2 at or below N, and the release's.\n"
    );
    let powers = powers.map(|(radix, digits)| vec![radix; digits]);
    print_rows(pair, &powers.chain(lists.map(Vec::from)).collect::<Vec<_>>());
    if !every_list {
        return;
    }

    println!("\nThe median, the worst, and how many lists meet their target:\n");
    println!("| lists | how many | 4 bytes | 8 bytes | 16 bytes |");
    println!("|---|--:|--:|--:|--:|");
    let is_mixed = |list: &Vec<usize>| !is_one_radix(list);
    for len in [256, 512, 1024, 2048, 4096] {
        let lists: Vec<_> = lists_for(len).into_iter().filter(is_mixed).collect();
        print_summary(pair, &format!("every list for {len}"), &lists);
    }
    let mut random = fastrand::Rng::with_seed(2007);
    let one_each: Vec<_> = (6..=729usize)
        .filter(|len| *len < 256 || !len.is_power_of_two())
        .filter_map(|len| {
            random.choice(lists_for(len).into_iter().filter(is_mixed).collect::<Vec<_>>())
        })
        .collect();
    print_summary(pair, "a random list for each other length to 729", &one_each);
}
