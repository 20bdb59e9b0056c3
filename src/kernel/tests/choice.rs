//! Which kernel each shape takes. Every kernel gives right results, so nothing else would notice.

use super::{as_output, order_of, record::LATEST_JOB, repeated};
use crate::kernel::isa::{CAN_PREFETCH, Isa};
use crate::kernel::{permute_with, try_permute_vector, whole::slabs, work::Settings};
use crate::oracle::Dimension::{self, Kept, Reversed};
use crate::radices::{Digits, Radices};

/// The job that ran, or "singly" if none did. Then the way of a whole slab, and "far" if it is so.
fn kernel_for(width: usize, dimensions: &[Dimension]) -> String {
    let (order, mut digits) = (order_of(width, dimensions), Digits::new());
    let isa = Isa::supported().next();
    let settings = Settings { isa, threads: 1, ..Settings::for_output(order.bytes()) };
    LATEST_JOB.set("singly");
    permute_with(settings, &order, &vec![0; order.bytes()], as_output(&mut vec![0; order.bytes()]));
    let job = LATEST_JOB.get().split('<').next().unwrap().rsplit("::").next().unwrap();
    let split = slabs::plan(&order.layout(&mut digits), settings).filter(|_| job != "Stretch");
    let way = split.map_or(String::new(), |split| format!(" {:?}", split.way));
    format!("{job}{way}{}", if settings.is_far { " far" } else { "" })
}

#[test]
fn each_shape_takes_its_kernel() {
    let has_avx512 = Isa::supported().any(|isa| isa.name() == "avx512");
    let on_x86 = |there, elsewhere| if CAN_PREFETCH { there } else { elsewhere };
    for (width, dimensions, expected) in [
        (8, vec![repeated(2, 4)], "OneVector Unit"),
        (4, vec![repeated(2, 13)], "OneVector Strips"),
        (
            16,
            vec![repeated(4, 6)],
            on_x86("OneVector Bands(Diagonal)", "OneVector Bands(Straight)"),
        ),
        (8, vec![Reversed(vec![4, 4, 4, 4, 2])], "OneVector Strips"),
        (8, vec![repeated(2, 10), Kept(2)], "InVectors Strips"),
        (2, vec![repeated(2, 14)], "InVectors Strips"),
        (8, vec![repeated(3, 7)], "InVectors Strips"),
        (1, vec![repeated(2, 8)], "InVectors Squares"),
        (8, vec![Reversed(vec![2, 3])], "singly Unit"),
        (8, vec![repeated(3, 8)], "InVectors Bands(Straight)"),
        (
            8,
            vec![repeated(2, 14)],
            on_x86("InVectors Bands(Diagonal)", "InVectors Bands(Straight)"),
        ),
        (
            8,
            vec![repeated(2, 19)],
            on_x86("InVectors Bands(Diagonal)", "InVectors Bands(Straight)"),
        ),
        (8, vec![repeated(2, 20)], on_x86("InVectors Bands(Diagonal)", "OnePass")),
        (8, vec![repeated(10, 6)], "OnePass"),
        (16, vec![repeated(2, 20)], "OnePass far"),
        (
            4,
            vec![repeated(2, 14)],
            if has_avx512 { "InVectors Bands(Diagonal)" } else { "TwoPass" },
        ),
        (4, vec![repeated(4, 7)], "TwoPass"),
        (4, vec![repeated(3, 10)], on_x86("InVectors Bands(Straight)", "TwoPass")),
        (4, vec![repeated(2, 15)], "TwoPass"),
        (2, vec![repeated(2, 15)], "TwoPass"),
        (1, vec![Kept(3), repeated(2, 16)], "TwoPass"),
        (1, vec![Reversed(vec![20, 5003])], "InSquares"),
        (8, vec![Kept(3), repeated(2, 12)], "singly"),
        (1, vec![repeated(2, 3), Kept(10_000)], "Stretch"),
        (8, vec![repeated(2, 6), Kept(1 << 15)], "singly Unit far"),
    ] {
        assert_eq!(kernel_for(width, &dimensions), expected, "{width}, {dimensions:?}");
    }
}

#[test]
fn a_short_vector_takes_the_shortcut() {
    let (radices, dst) = (Radices::repeated(2, 8).unwrap(), &mut [0; 64]);
    assert_eq!(Isa::chosen().is_some(), try_permute_vector(8, radices, &[0; 64], as_output(dst)));
}
