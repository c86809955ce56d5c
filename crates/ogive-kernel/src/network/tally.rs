//! Sums and counts over a row of iterations, taken in an order that no instruction set changes.

use crate::simd::{LANES, Lanes, max, min};

/// Partial results are kept side by side: as many as the widest vector holds.
pub const WIDTH: usize = 16;

/// A value for each of `count` iterations. Lanes past those hold anything.
#[derive(Clone, Copy)]
pub struct Row<'a, T> {
    pub blocks: &'a [Lanes<T>],
    pub count: usize,
}

impl<'a, T: Copy> Row<'a, T> {
    /// The full blocks, and the values of a last block that is not full.
    #[inline(always)]
    pub fn split(self) -> (&'a [Lanes<T>], &'a [T]) {
        let (full, rest) = self.blocks.split_at(self.count / LANES);
        (full, rest.first().map_or(&[], |last| &last[..self.count % LANES]))
    }

    #[inline(always)]
    pub fn count_where(self, holds: impl Fn(T) -> bool) -> u32 {
        let (full, rest) = self.split();
        let mut counts = Lanes::splat(0_u32);
        for block in full {
            counts.update(|lane, count| count + u32::from(holds(block[lane])));
        }
        counts.iter().sum::<u32>() + rest.iter().map(|&value| u32::from(holds(value))).sum::<u32>()
    }
}

/// Combines the lanes by halving.
#[inline(always)]
pub fn fold_lanes(lanes: &Lanes<f32>, combine: impl Fn(f32, f32) -> f32) -> f32 {
    let mut partial = [0.0; WIDTH];
    for (lane, value) in partial.iter_mut().enumerate() {
        let quarter = |index: usize| lanes[lane + index * WIDTH];
        *value = combine(combine(quarter(0), quarter(1)), combine(quarter(2), quarter(3)));
    }
    // Opaque, or the optimiser narrows the caller's loops to the shape of the lines below.
    let partial = std::hint::black_box(partial);
    let column = |at: usize| combine(combine(partial[at], partial[at + 4]), combine(partial[at + 8], partial[at + 12]));
    combine(combine(column(0), column(2)), combine(column(1), column(3)))
}

#[derive(Clone, Copy, Debug)]
pub struct Moments {
    count: f64,
    pub mean: f64,
    /// The sum of squared deviations from the mean.
    squares: f64,
    pub least: f32,
    pub most: f32,
}

impl Moments {
    pub const EMPTY: Self = Self { count: 0.0, mean: 0.0, squares: 0.0, least: f32::INFINITY, most: f32::NEG_INFINITY };

    /// Sums run over offsets from the first value, so that a constant has no deviation at all.
    #[inline(always)]
    pub fn of(row: Row<f32>) -> Self {
        let first = row.blocks[0][0];
        let (full, rest) = row.split();
        let mut padded = Lanes::splat(first);
        padded[..rest.len()].copy_from_slice(rest);
        let (mut sums, mut squares) = (Lanes::splat(0.0_f32), Lanes::splat(0.0_f32));
        let (mut least, mut most) = (padded, padded);
        sums.update(|lane, _| padded[lane] - first);
        squares.update(|lane, _| sums[lane] * sums[lane]);
        for block in full {
            sums.update(|lane, sum| sum + (block[lane] - first));
            squares.update(|lane, sum| sum + (block[lane] - first) * (block[lane] - first));
            least.update(|lane, least| min(least, block[lane]));
            most.update(|lane, most| max(most, block[lane]));
        }
        let total = |lanes: &Lanes<f32>| f64::from(fold_lanes(lanes, |a, b| a + b));
        let (count, sum) = (row.count as f64, total(&sums));
        Self {
            count,
            mean: f64::from(first) + sum / count,
            squares: max(total(&squares) - sum * sum / count, 0.0),
            least: fold_lanes(&least, min),
            most: fold_lanes(&most, max),
        }
    }

    /// The pairwise update of Chan, Golub and LeVeque.
    pub fn merge(self, other: Self) -> Self {
        let (count, gap) = (self.count + other.count, other.mean - self.mean);
        let weight = other.count / count;
        Self {
            count,
            mean: self.mean + gap * weight,
            squares: self.squares + other.squares + gap * gap * self.count * weight,
            least: min(self.least, other.least),
            most: max(self.most, other.most),
        }
    }

    pub fn std_dev(&self) -> f64 {
        (self.squares / self.count).sqrt()
    }
}
