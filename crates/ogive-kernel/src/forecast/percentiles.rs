//! A few order statistics without sorting everything: count values into buckets, then sort only the buckets that hold
//! a wanted rank.

use crate::simd::{LANES, Lanes, index_of, max, min};

/// The two values around a percentile, and how far it lies from the first to the second.
#[derive(Clone, Copy)]
pub struct Bracket {
    pub below: f64,
    pub above: f64,
    pub fraction: f64,
}

impl Bracket {
    pub fn interpolate(&self, measure: impl Fn(f64) -> f64) -> f64 {
        let below = measure(self.below);
        below + self.fraction * (measure(self.above) - below)
    }
}

#[derive(Default)]
pub struct Selector {
    pub values: Vec<f64>,
    buckets: Vec<u32>,
    /// How many values lie in the buckets before each.
    before: Vec<u32>,
    wanted: Vec<bool>,
    chosen: Vec<f64>,
}

#[inline(always)]
fn range_of(values: &[f64]) -> (f64, f64) {
    let (blocks, rest) = values.as_chunks::<LANES>();
    let (mut lows, mut highs) = (Lanes::splat(values[0]), Lanes::splat(values[0]));
    for block in blocks {
        // Opaque, or the optimiser vectorises across the blocks and shuffles.
        let block = std::hint::black_box(block);
        lows.update(|lane, low| min(low, block[lane]));
        highs.update(|lane, high| max(high, block[lane]));
    }
    let lowest = lows.iter().chain(rest).fold(values[0], |a, &b| min(a, b));
    (lowest, highs.iter().chain(rest).fold(values[0], |a, &b| max(a, b)))
}

impl Selector {
    /// The brackets of `values`, which are not empty, at these percentages, and the width of their range.
    #[inline(always)]
    pub fn brackets(&mut self, levels: &[f64]) -> (Vec<Bracket>, f64) {
        let last = self.values.len() - 1;
        let (low, high) = range_of(&self.values);
        if low >= high || !(high - low).is_finite() {
            return (vec![Bracket { below: low, above: low, fraction: 0.0 }; levels.len()], 0.0);
        }
        self.count_into_buckets(low, high);

        let positions: Vec<f64> = levels.iter().map(|level| last as f64 * level / 100.0).collect();
        let ranks = |position: f64| [position as usize, last.min(position as usize + 1)];
        let bucket_of = |rank: usize| self.before.partition_point(|&before| before as usize <= rank) - 1;
        let mut buckets: Vec<usize> = positions.iter().flat_map(|&position| ranks(position)).map(bucket_of).collect();
        buckets.sort_unstable();
        buckets.dedup();
        self.wanted.clear();
        self.wanted.resize(self.before.len(), false);
        buckets.iter().for_each(|&bucket| self.wanted[bucket] = true);
        self.chosen.clear();
        for (&value, &bucket) in self.values.iter().zip(&self.buckets) {
            if self.wanted[bucket as usize] {
                self.chosen.push(value);
            }
        }
        self.chosen.sort_unstable_by(f64::total_cmp);

        let value_at = |rank: usize| {
            let own = bucket_of(rank);
            let earlier = buckets.iter().take_while(|&&bucket| bucket < own);
            let skipped: u32 = earlier.map(|&bucket| self.before[bucket + 1] - self.before[bucket]).sum();
            self.chosen[skipped as usize + rank - self.before[own] as usize]
        };
        let bracket = |&position: &f64| {
            let [below, above] = ranks(position).map(value_at);
            Bracket { below, above, fraction: position.fract() }
        };
        (positions.iter().map(bracket).collect(), high - low)
    }

    #[inline(always)]
    fn count_into_buckets(&mut self, low: f64, high: f64) {
        let last_bucket = (self.values.len() / 4).clamp(1, 4096);
        let scale = min(last_bucket as f64 / (high - low), f64::MAX);
        self.buckets.resize(self.values.len(), 0);
        for (bucket, value) in self.buckets.iter_mut().zip(&self.values) {
            *bucket = index_of(min((value - low) * scale, last_bucket as f64));
        }
        self.before.clear();
        self.before.resize(last_bucket + 2, 0);
        self.buckets.iter().for_each(|&bucket| self.before[bucket as usize + 1] += 1);
        let mut total = 0;
        for count in &mut self.before {
            total += *count;
            *count = total;
        }
    }
}
