use super::timing::Span;
use crate::calendar::TOLERANCE;

/// What is held of one person or pool over continuous time, as a step function.
#[derive(Clone)]
pub struct Timeline {
    capacity: f64,
    /// From each time until the next, these units are held. The first time is before all others and the last holds none.
    steps: Vec<(f64, f64)>,
}

impl Timeline {
    pub fn new(capacity: f64) -> Self {
        Self { capacity: capacity + 1e-9, steps: vec![(f64::NEG_INFINITY, 0.0)] }
    }

    pub fn clear(&mut self) {
        self.steps.truncate(1);
    }

    /// The step in force at a time. Lists run roughly in time order, so it is mostly near the end.
    #[inline]
    fn step_at(&self, time: f64) -> usize {
        let recent = self.steps.len().saturating_sub(8);
        match self.steps[recent..].iter().rposition(|step| step.0 <= time + TOLERANCE) {
            Some(place) => recent + place,
            None => self.steps[..recent].partition_point(|step| step.0 <= time + TOLERANCE).saturating_sub(1),
        }
    }

    /// When the units are not free throughout a span: the time at which the first shortage is over.
    #[inline]
    pub fn shortage(&self, Span { start, finish }: Span, units: f64) -> Option<f64> {
        let steps = &self.steps[self.step_at(start)..];
        let is_short = |step: &(f64, f64)| step.1 + units > self.capacity;
        let first = steps.iter().take_while(|step| step.0 < finish - TOLERANCE).position(is_short)?;
        steps[first..].iter().find(|step| !is_short(step)).map(|step| step.0)
    }

    pub fn hold(&mut self, Span { start, finish }: Span, units: f64) {
        let (from, to) = (self.split_at(start), self.split_at(finish));
        self.steps[from..to.max(from)].iter_mut().for_each(|step| step.1 += units);
    }

    fn split_at(&mut self, time: f64) -> usize {
        let place = self.step_at(time);
        if self.steps[place].0 >= time - TOLERANCE {
            return place;
        }
        self.steps.insert(place + 1, (time, self.steps[place].1));
        place + 1
    }
}
