//! Instants (clock hours from the start of day 0) to working hours and back, in constant time.
//!
//! The working intervals are listed from a week before the first exception to a week after the last. Outside that, a
//! time is folded back by whole weeks, so there is no horizon.

mod pattern;

pub use pattern::{Pattern, Period};

use crate::simd::{each, index_of, max, min};

/// Times closer than this are the same time: a few milliseconds, far above the rounding error of a sum.
pub const TOLERANCE: f64 = 1e-6;
/// Later than any date, yet small enough to compute with.
pub const NEVER: f64 = 1e9;

const WEEK: f64 = 168.0;
const MOST_BUCKETS: f64 = 32_768.0;

/// The same listed weeks, measured in clock hours or in working hours.
#[derive(Debug, Default)]
struct Axis {
    first: f64,
    week: f64,
    per_week: f64,
    /// Where the last listed week begins.
    last_week: f64,
    per_bucket: f64,
    /// The interval at the start of each bucket.
    buckets: Vec<u32>,
}

#[derive(Clone, Copy, Debug)]
struct Interval {
    start: f64,
    worked_before: f64,
    length: f64,
    next_start: f64,
}

#[derive(Debug, Default)]
pub struct Calendar {
    /// Empty when every hour is a working hour.
    intervals: Vec<Interval>,
    clock: Axis,
    work: Axis,
}

impl Axis {
    fn new(first: f64, end: f64, week: f64, starts: &[f64]) -> Self {
        let width = ((end - first) / MOST_BUCKETS).max(0.5).log2().ceil().exp2();
        let mut interval = 0;
        let buckets = (0..=((end - first) / width) as usize).map(|bucket| {
            while starts.get(interval + 1).is_some_and(|&start| start <= first + bucket as f64 * width) {
                interval += 1;
            }
            interval as u32
        });
        let per_week = 1.0 / week.max(TOLERANCE);
        Self { first, week, per_week, last_week: end - week, per_bucket: 1.0 / width, buckets: buckets.collect() }
    }

    /// The whole weeks by which a value lies outside the listed ones.
    #[inline(always)]
    fn weeks_outside(&self, value: f64) -> f64 {
        let after = ((value - self.last_week) * self.per_week).floor();
        let before = ((value - self.first) * self.per_week).floor();
        max(after, 0.0) + min(before, 0.0)
    }

    #[inline(always)]
    fn bucket(&self, folded: f64) -> f64 {
        min(max(((folded - self.first) * self.per_bucket).floor(), 0.0), (self.buckets.len() - 1) as f64)
    }
}

#[inline(always)]
fn bounded(time: f64) -> f64 {
    max(min(time, NEVER), -NEVER)
}

impl Calendar {
    pub fn continuous() -> Self {
        Self::default()
    }

    pub fn new(pattern: &Pattern) -> Self {
        if *pattern == Pattern::round_the_clock() {
            return Self::continuous();
        }
        let week_of = |day: Option<&i32>| day.map_or(0, |day| day.div_euclid(7));
        let first_day = 7 * (week_of(pattern.exceptions.keys().next()) - 1);
        let end_day = 7 * (week_of(pattern.exceptions.keys().next_back()) + 2);
        let (first, end) = (f64::from(first_day) * 24.0, f64::from(end_day) * 24.0);

        // The empty first interval gives the time before any work an interval to belong to.
        let mut intervals = vec![Interval { start: first, worked_before: 0.0, length: 0.0, next_start: f64::INFINITY }];
        let mut worked = 0.0;
        for day in first_day..end_day {
            for &(from, to) in pattern.periods_on(day) {
                let start = f64::from(day) * 24.0 + from;
                let last = intervals.len() - 1;
                intervals[last].next_start = start;
                intervals.push(Interval { start, worked_before: worked, length: to - from, next_start: f64::INFINITY });
                worked += to - from;
            }
        }
        let week_hours = pattern.week.iter().flatten().map(|(from, to)| to - from).sum();
        let column = |field: fn(&Interval) -> f64| intervals.iter().map(field).collect::<Vec<_>>();
        Self {
            clock: Axis::new(first, end, WEEK, &column(|interval| interval.start)),
            work: Axis::new(0.0, worked, week_hours, &column(|interval| interval.worked_before)),
            intervals,
        }
    }

    #[inline(always)]
    pub fn is_continuous(&self) -> bool {
        self.intervals.is_empty()
    }

    /// Working hours up to each instant, from an arbitrary origin.
    #[inline(always)]
    pub fn worked_by<const N: usize>(&self, instants: &[f64; N]) -> [f64; N] {
        if self.is_continuous() {
            return *instants;
        }
        let weeks: [f64; N] = each(|lane| self.clock.weeks_outside(bounded(instants[lane])));
        let folded: [f64; N] = each(|lane| bounded(instants[lane]) - weeks[lane] * WEEK);
        let buckets: [f64; N] = each(|lane| self.clock.bucket(folded[lane]));
        let within: [f64; N] = each(|lane| {
            let mut index = self.clock.buckets[index_of(buckets[lane]) as usize] as usize;
            while self.intervals[index].next_start <= folded[lane] {
                index += 1;
            }
            let interval = &self.intervals[index];
            interval.worked_before + min(folded[lane] - interval.start, interval.length)
        });
        each(|lane| within[lane] + weeks[lane] * self.work.week)
    }

    #[inline(always)]
    fn interval_holding(&self, worked: f64, bucket: f64) -> &Interval {
        let mut index = self.work.buckets[index_of(bucket) as usize] as usize;
        while self.intervals[index].worked_before + self.intervals[index].length <= worked
            && index + 1 < self.intervals.len()
        {
            index += 1;
        }
        &self.intervals[index]
    }

    /// The instants at which that much has been worked. The sign of `nudge` picks the side of a break.
    #[inline(always)]
    fn instants_at<const N: usize>(&self, worked: &[f64; N], nudge: impl Fn(usize) -> f64) -> [f64; N] {
        if self.is_continuous() {
            return *worked;
        }
        let weeks: [f64; N] = each(|lane| self.work.weeks_outside(bounded(worked[lane]) + nudge(lane)));
        let folded: [f64; N] = each(|lane| bounded(worked[lane]) - weeks[lane] * self.work.week);
        let nudged: [f64; N] = each(|lane| folded[lane] + nudge(lane));
        let buckets: [f64; N] = each(|lane| self.work.bucket(nudged[lane]));
        let within: [f64; N] = each(|lane| {
            let interval = self.interval_holding(nudged[lane], buckets[lane]);
            interval.start + min(max(folded[lane] - interval.worked_before, 0.0), interval.length)
        });
        each(|lane| within[lane] + weeks[lane] * WEEK)
    }

    /// On a break, the end of the period before it.
    #[inline(always)]
    pub fn finishes_at<const N: usize>(&self, worked: &[f64; N]) -> [f64; N] {
        self.instants_at(worked, |_| -TOLERANCE)
    }

    /// On a break, the start of the period after it.
    #[inline(always)]
    pub fn starts_at<const N: usize>(&self, worked: &[f64; N]) -> [f64; N] {
        self.instants_at(worked, |_| TOLERANCE)
    }

    /// Adding work may end on a period's end, subtracting on its start, and adding none moves nothing.
    #[inline(always)]
    pub fn shift<const N: usize>(&self, instants: &[f64; N], hours: &[f64; N]) -> [f64; N] {
        let before = self.worked_by(instants);
        let after: [f64; N] = each(|lane| before[lane] + hours[lane]);
        let moved = self.instants_at(&after, |lane| if hours[lane] > 0.0 { -TOLERANCE } else { TOLERANCE });
        each(|lane| if hours[lane].abs() > TOLERANCE { moved[lane] } else { instants[lane] })
    }

    #[inline]
    pub fn worked(&self, instant: f64) -> f64 {
        self.worked_by(&[instant])[0]
    }

    #[inline]
    pub fn finish_at(&self, worked: f64) -> f64 {
        self.finishes_at(&[worked])[0]
    }

    #[inline]
    pub fn start_at(&self, worked: f64) -> f64 {
        self.starts_at(&[worked])[0]
    }

    /// The next stretch of unbroken work at or after an instant.
    pub fn stretch_from(&self, instant: f64) -> Period {
        if self.is_continuous() {
            return (instant, f64::INFINITY);
        }
        let worked = self.worked(instant) + TOLERANCE;
        let weeks = self.work.weeks_outside(worked);
        let folded = worked - weeks * self.work.week;
        let interval = self.interval_holding(folded, self.work.bucket(folded));
        let start = interval.start + weeks * WEEK;
        (start.max(instant), start + interval.length)
    }
}
