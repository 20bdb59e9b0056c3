//! The definition of the permutation, one element at a time.
#![allow(dead_code)] // Each user takes a part.

#[derive(Clone, Debug)]
pub enum Dimension {
    Kept(usize),
    Reversed(Vec<usize>),
}

/// Reads the digits of `position` from the low end, and writes them from the high end.
pub fn rev(mut position: usize, radices: &[usize]) -> usize {
    let mut reversed = 0;
    for radix in radices {
        reversed = reversed * radix + position % radix;
        position /= radix;
    }
    reversed
}

pub fn indices(radices: &[usize]) -> Vec<usize> {
    (0..radices.iter().product()).map(|position| rev(position, radices)).collect()
}

/// Permutes a column-major array of `width`-byte elements, one dimension after another.
pub fn permute(source: &[u8], width: usize, dimensions: &[Dimension]) -> Vec<u8> {
    let (mut bytes, mut stride) = (source.to_vec(), width);
    for dimension in dimensions {
        let order = match dimension {
            Dimension::Kept(len) => (0..*len).collect(),
            Dimension::Reversed(radices) => indices(radices),
        };
        let mut next = Vec::with_capacity(bytes.len());
        for slab in bytes.chunks(stride * order.len()) {
            for index in &order {
                next.extend_from_slice(&slab[index * stride..][..stride]);
            }
        }
        (bytes, stride) = (next, stride * order.len());
    }
    bytes
}

/// Every list of radices with that product.
pub fn lists_for(len: usize) -> Vec<Vec<usize>> {
    let firsts = (2..len).filter(|&radix| len.is_multiple_of(radix));
    let longer = firsts.flat_map(|radix| {
        lists_for(len / radix).into_iter().map(move |rest| [vec![radix], rest].concat())
    });
    longer.chain([vec![len]]).collect()
}

pub fn noise(len: usize) -> Vec<u8> {
    let mut bytes = vec![0; len];
    fastrand::Rng::with_seed(len as u64).fill(&mut bytes);
    bytes
}
