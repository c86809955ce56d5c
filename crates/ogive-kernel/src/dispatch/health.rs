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
    /// The logarithm of the chance of staying well on a working day.
    pub ln_healthy: f64,
    /// It works the whole of the person's working days.
    pub working_days: &'a Calendar,
    pub spell_days: &'a Sampler,
    /// The midnight from which anyone can fall ill.
    pub since: f64,
}

impl Health {
    pub fn is_known_at(&self, instant: f64) -> bool {
        self.spells.last().is_some_and(|spell| spell.1 >= instant)
    }

    /// From the last recovery before an instant to the next onset. Without spells, all time.
    pub fn well_around(&self, instant: f64) -> Period {
        let over = self.spells.partition_point(|spell| spell.1 <= instant);
        let since = self.spells[..over].last().map_or(f64::NEG_INFINITY, |spell| spell.1);
        (since, self.spells.get(over).map_or(if over == 0 { f64::INFINITY } else { since }, |spell| spell.0))
    }

    /// Each spell has draws of its own, so how far one looks ahead changes nothing.
    pub fn extend_to(&mut self, instant: f64, sickness: &Sickness, block: &Block, lane: usize) {
        while !self.is_known_at(instant) {
            let uniform = |part: u64| block.uniform(sickness.stream.child(2 * self.spells.len() as u64 + part), lane);
            let healthy_days = f64::from((f64::from(uniform(0).ln()) / sickness.ln_healthy) as u32);
            let recovered = self.spells.last().map_or(sickness.since, |spell| spell.1);
            let onset = sickness.working_days.start_at(sickness.working_days.worked(recovered) + 24.0 * healthy_days);
            let days = f64::from(((sickness.spell_days.quantile(uniform(1)) + 0.5) as u32).max(1));
            self.spells.push((onset, onset + 24.0 * days));
        }
    }
}
