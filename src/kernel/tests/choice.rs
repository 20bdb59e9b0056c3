//! Which kernel each shape takes. Every kernel gives right results, so nothing else would notice.

use super::guarded::{Guarded, Placement};
use super::{as_output, order_of, record, repeated};
use crate::kernel::choice::{Kernel, choose};
use crate::kernel::isa::{CAN_PREFETCH, Isa};
use crate::kernel::{permute_with, try_permute_vector, work::Settings};
use crate::oracle::{self, Dimension, Dimension::Kept, Dimension::Reversed};
use crate::radices::{Digits, Radices};

/// The kernel in words, without its instruction set.
fn described(kernel: Kernel) -> String {
    let word = |word, is_so: bool| if is_so { word } else { "" };
    let text = match kernel {
        Kernel::Copy => "copy".into(),
        Kernel::Compiled(_) => "compiled".into(),
        Kernel::Shuffle(..) => "shuffle".into(),
        Kernel::Whole(_, whole) => {
            format!("whole {:?}{}", whole.mover, word(" prefetches", whole.prefetches))
        }
        Kernel::Tiled(_, tiled) => {
            let words = [word(" prefetches", tiled.prefetches), word(" streams", tiled.streams)];
            format!("tiled {:?}{}", tiled.mover, words.concat())
        }
    };
    let isa = format!("{:?}", Isa::supported().next().unwrap());
    text.replace(&format!("({isa})"), "").replace(&format!("{isa}, "), "")
}

fn kernel_for(width: usize, dimensions: &[Dimension]) -> String {
    let (order, isa) = (order_of(width, dimensions), Isa::supported().next());
    let settings = Settings { isa, threads: 1, ..Settings::for_output(order.bytes()) };
    described(choose(&order, settings, &mut Digits::new()))
}

#[test]
fn each_shape_takes_its_kernel() {
    let on_x86 = |there, elsewhere| if CAN_PREFETCH { there } else { elsewhere };
    for (width, dimensions, expected) in [
        (8, vec![Reversed(vec![5]), Kept(3)], "copy"),
        (8, vec![repeated(2, 4)], "compiled"),
        (4, vec![repeated(2, 13)], "compiled"),
        (8, vec![Reversed(vec![4, 4, 4, 4, 2])], "compiled"),
        (8, vec![repeated(2, 10), Kept(2)], "whole Strips"),
        (2, vec![repeated(2, 14)], "whole Strips"),
        (8, vec![repeated(3, 7)], "whole Strips"),
        (1, vec![repeated(2, 8)], "whole Squares"),
        (8, vec![Reversed(vec![2, 3])], "whole Units"),
        (8, vec![repeated(2, 6), Kept(1 << 15)], "whole Units prefetches"),
        (8, vec![repeated(3, 8)], "whole Bands(Straight)"),
        (8, vec![repeated(2, 14)], on_x86("whole Bands(Diagonal)", "whole Bands(Straight)")),
        (8, vec![repeated(10, 6)], "tiled OnePass prefetches"),
        (16, vec![repeated(2, 20)], "tiled OnePass prefetches streams"),
        (2, vec![repeated(2, 15)], "tiled TwoPass"),
        (1, vec![Kept(3), repeated(2, 16)], "tiled TwoPass"),
        (1, vec![Reversed(vec![20, 5003])], "tiled InSquares"),
        (8, vec![Kept(3), repeated(2, 12)], "tiled Units(ThroughScratch)"),
        (8, vec![Kept(5), repeated(2, 12)], "tiled Units(ByColumns)"),
        (8, vec![Reversed(vec![7, 5003])], "tiled Units(ByRows)"),
        (8, vec![Reversed(vec![5003, 7])], "tiled Units(ByColumns)"),
        (1, vec![repeated(2, 3), Kept(10_000)], "shuffle"),
    ] {
        assert_eq!(kernel_for(width, &dimensions), expected, "{width}, {dimensions:?}");
    }
}

/// In which column the first store of each of the first steps is. There are 128 columns of 128 doubles.
fn first_columns() -> Vec<usize> {
    let (order, column_bytes) = (order_of(8, &[repeated(2, 14)]), 128 * 8);
    let [src, mut dst] = [(); 2].map(|()| Guarded::new(order.bytes(), Placement::After(0)));
    let settings = Settings { isa: Isa::supported().next(), ..Settings::for_output(0) };
    let stores = record::order_of_stores(record::addresses_of(&dst), || {
        permute_with(settings, &order, &src, as_output(&mut dst))
    });
    let strips = stores.chunk_by(|a, b| a % column_bytes == b % column_bytes);
    strips.take(5).map(|step| oracle::rev(step[0] / column_bytes, &[2; 7])).collect()
}

#[test]
fn a_diagonal_moves_sideways_at_each_step() {
    assert_eq!(first_columns(), if CAN_PREFETCH { [0, 8, 16, 24, 0] } else { [0; 5] });
}

#[test]
fn a_short_vector_takes_the_shortcut() {
    let (radices, dst) = (Radices::repeated(2, 8).unwrap(), &mut [0; 64]);
    assert_eq!(Isa::chosen().is_some(), try_permute_vector(8, radices, &[0; 64], as_output(dst)));
}
