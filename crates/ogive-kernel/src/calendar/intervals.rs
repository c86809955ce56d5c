use super::{Pattern, Period, WEEK};

#[derive(Clone, Copy, Debug)]
pub struct Interval {
    pub start: f64,
    pub length: f64,
    pub worked_before: f64,
}

/// The working intervals of whole weeks, of which the first and the last have no exception, with prefix sums.
#[derive(Debug)]
pub struct Intervals {
    pub list: Vec<Interval>,
    pub first: f64,
    pub weeks: f64,
    pub week_hours: f64,
    pub total_hours: f64,
}

impl Intervals {
    /// They reach at least to the week `least_weeks`.
    pub fn new(pattern: &Pattern, least_weeks: i32) -> Self {
        let week_of = |day: Option<&i32>| day.map_or(0, |day| day.div_euclid(7));
        let first_week = week_of(pattern.exceptions.keys().next()).min(0) - 1;
        let end_week = week_of(pattern.exceptions.keys().next_back()).max(least_weeks) + 2;
        let (mut list, mut worked) = (Vec::new(), 0.0);
        for day in 7 * first_week..7 * end_week {
            for &(from, to) in pattern.periods_on(day) {
                list.push(Interval { start: f64::from(day) * 24.0 + from, length: to - from, worked_before: worked });
                worked += to - from;
            }
        }
        Self {
            list,
            first: f64::from(first_week) * WEEK,
            weeks: f64::from(end_week - first_week),
            week_hours: pattern.week.iter().flatten().map(|(from, to)| to - from).sum(),
            total_hours: worked,
        }
    }

    pub fn worked(&self, instant: f64) -> f64 {
        let begun = self.list.partition_point(|interval| interval.start <= instant);
        self.list[..begun].last().map_or(0.0, |last| last.worked_before + (instant - last.start).min(last.length))
    }

    fn holding(&self, worked: f64) -> &Interval {
        &self.list[self.list.partition_point(|interval| interval.worked_before <= worked).saturating_sub(1)]
    }

    /// What turns working hours into an instant, in the interval that holds them.
    pub fn offset(&self, worked: f64) -> f64 {
        let interval = self.holding(worked);
        interval.start - interval.worked_before
    }

    pub fn period_holding(&self, worked: f64) -> Period {
        let interval = self.holding(worked);
        (interval.start, interval.start + interval.length)
    }
}
