use crate::calendar::{Calendar, Period};
use crate::distribution::Sampler;
use crate::draw::{Block, Stream};

/// One person's spells of sickness in one iteration, drawn as far ahead as they are needed.
#[derive(Clone, Default)]
pub struct Health {
    pub spells: Vec<Period>,
}

/// What decides a person's health.
pub struct Sickness<'a> {
    pub stream: Stream,
    /// The chance of falling ill on a working day.
    pub probability: f64,
    /// Its hours count the person's working days.
    pub working_days: &'a Calendar,
    pub spell_days: &'a Sampler,
    /// The midnight from which anyone can fall ill.
    pub since: f64,
}

impl Health {
    pub fn is_known_at(&self, instant: f64) -> bool {
        self.spells.last().is_some_and(|spell| spell.1 >= instant)
    }

    /// Each spell has draws of its own, so how far one looks ahead changes nothing.
    pub fn extend_to(&mut self, instant: f64, sickness: &Sickness, block: &Block, lane: usize) {
        let ln_healthy = (-sickness.probability).ln_1p();
        while !self.is_known_at(instant) {
            let uniform = |part: u64| block.uniform(sickness.stream.child(2 * self.spells.len() as u64 + part), lane);
            let healthy_days = (f64::from(uniform(0)).ln() / ln_healthy).floor();
            let recovered = self.spells.last().map_or(sickness.since, |spell| spell.1);
            let onset = sickness.working_days.start_at(sickness.working_days.worked(recovered) + healthy_days);
            let days = sickness.spell_days.quantile(uniform(1)).round().max(1.0);
            self.spells.push((onset, onset + 24.0 * days));
        }
    }
}
