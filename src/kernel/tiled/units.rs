//! Units of any size, moved one by one in portable code.

use super::mover::Sweep;
use super::panel::Tiles;
use super::tile::{Scratch, Tile};
use crate::kernel::copy::{UnitCopy, with_copy};
use crate::kernel::work::Buffers;
use std::ptr::copy_nonoverlapping;

/// Moves each tile unit by unit, while it prefetches the next.
///
/// # Safety
/// The tiles are valid.
#[inline(never)]
pub unsafe fn move_tiles(tiles: &Tiles, sweep: Sweep) {
    let mover: unsafe fn(&Tile, Option<&Tile>, &mut Scratch) = with_copy!(tiles.plan.matrix.unit, C => match sweep {
        Sweep::ByRows => by_rows::<C>,
        Sweep::ByColumns => by_columns::<C>,
        Sweep::ThroughScratch => through_scratch::<C>,
    });
    // SAFETY: the tile is valid, and `C` was chosen for its unit.
    tiles.for_each(|tile, next, scratch| unsafe { mover(tile, next, scratch) });
}

/// # Safety
/// The tile is valid, and `C` takes its unit.
unsafe fn by_rows<C: UnitCopy>(tile: &Tile, next: Option<&Tile>, _: &mut Scratch) {
    let Tile { buffers: Buffers { src, dst }, unit, rows, columns, .. } = *tile;
    for (row, &source) in rows.offsets.iter().enumerate() {
        if let Some(next) = next {
            next.prefetch_rows::<1>(row);
        }
        for (column, &target) in columns.offsets.iter().enumerate() {
            // SAFETY: these are the two places of one unit of the valid tile.
            unsafe { C::copy(src.add(source + column * unit), dst.add(target + row * unit), unit) }
        }
    }
}

/// # Safety
/// The tile is valid, and `C` takes its unit.
unsafe fn by_columns<C: UnitCopy>(tile: &Tile, next: Option<&Tile>, _: &mut Scratch) {
    let Tile { buffers: Buffers { src, dst }, unit, rows, columns, .. } = *tile;
    if let Some(next) = next {
        (0..rows.cut.len).for_each(|row| next.prefetch_rows::<1>(row));
    }
    for (column, &target) in columns.offsets.iter().enumerate() {
        if let Some(next) = next {
            next.prefetch_columns::<1>(column);
        }
        for (row, &source) in rows.offsets.iter().enumerate() {
            // SAFETY: these are the two places of one unit of the valid tile.
            unsafe { C::copy(src.add(source + column * unit), dst.add(target + row * unit), unit) }
        }
    }
}

/// # Safety
/// The tile is valid, and `C` takes its unit.
unsafe fn through_scratch<C: UnitCopy>(tile: &Tile, next: Option<&Tile>, scratch: &mut Scratch) {
    let Tile { buffers: Buffers { src, dst }, unit, rows, columns, .. } = *tile;
    let (copy, pitch) = (scratch.as_mut_ptr(), columns.cut.len * unit);
    assert!(rows.offsets.len() * pitch <= Scratch::BYTES);
    for (row, &source) in rows.offsets.iter().enumerate() {
        if let Some(next) = next {
            next.prefetch_rows::<1>(row);
        }
        // SAFETY: this is one row of the valid tile, and the scratch has room for all of them.
        unsafe { copy_nonoverlapping(src.add(source), copy.add(row * pitch), pitch) }
    }
    for (column, &target) in columns.offsets.iter().enumerate() {
        if let Some(next) = next {
            next.prefetch_columns::<1>(column);
        }
        // SAFETY: the tile is valid, and the scratch holds its rows. What a loose copy writes too
        // much is the place of the next one.
        unsafe {
            let (from, to, last) = (copy.add(column * unit), dst.add(target), rows.cut.len - 1);
            for row in 0..last {
                C::copy_loosely(from.add(row * pitch), to.add(row * unit), unit);
            }
            C::copy(from.add(last * pitch), to.add(last * unit), unit);
        }
    }
}
