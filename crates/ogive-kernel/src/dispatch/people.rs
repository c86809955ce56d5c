//! The team in one iteration: how fast each person is, and when they are ill.

use super::crew::{Worker, finish_of, first_working_moment, start_for};
use super::health::{Health, Sickness};
use super::schedule::Crew;
use crate::calendar::Period;
use crate::draw::{Block, Stream};
use crate::plan::{LARGEST_CREW, Plan, Team};
use crate::simd::{Lanes, max, min};

const ALWAYS: Period = (f64::NEG_INFINITY, f64::INFINITY);

pub struct People<'a> {
    plan: &'a Plan,
    team: &'a Team,
    speeds: Vec<Lanes<f64>>,
    /// Hours for an hour of effort, in this iteration: a division is too slow for the path from one event to the next.
    paces: Vec<f64>,
    health: Vec<Health>,
    sickness: Vec<Option<Sickness<'a>>>,
    /// For each person, a time in which they are known to be well.
    well: Vec<Period>,
    /// Absent on mean values, where nobody falls ill.
    block: Option<Block>,
    lane: usize,
}

impl<'a> People<'a> {
    /// At their mean speeds and in good health, until `draw` is called.
    pub fn new(plan: &'a Plan, team: &'a Team) -> Self {
        let speeds = (0..team.people.len()).map(|person| Lanes::splat(team.mean_speed(person))).collect();
        let sickness = team.people.iter().zip(&team.working_days).map(|(person, working_days)| {
            working_days.as_ref().map(|working_days| Sickness {
                stream: Stream::new(person.stream),
                ln_healthy: (-person.sickness_probability).ln_1p(),
                working_days,
                spell_days: &team.sickness_days,
                since: (plan.now / 24.0).floor() * 24.0,
            })
        });
        let (health, well) = (vec![Health::default(); team.people.len()], vec![ALWAYS; team.people.len()]);
        let paces = (0..team.people.len()).map(|person| 1.0 / team.mean_speed(person)).collect();
        Self { plan, team, speeds, paces, health, sickness: sickness.collect(), well, block: None, lane: 0 }
    }

    pub fn draw(&mut self, block: &Block) {
        for ((speeds, person), productivity) in
            self.speeds.iter_mut().zip(&self.team.people).zip(&self.team.productivities)
        {
            *speeds = productivity.quantiles(&block.uniforms(Stream::new(person.stream)));
            speeds.update(|_, productivity| productivity * person.availability);
        }
        self.block = Some(block.clone());
    }

    pub fn begin_iteration(&mut self, lane: usize) {
        self.lane = lane;
        for person in 0..self.health.len() {
            self.paces[person] = 1.0 / self.speeds[person][lane];
            self.health[person].spells.clear();
            self.look_ahead(person, self.plan.now, self.plan.now);
            self.well[person] = self.health[person].well_around(self.plan.now);
        }
    }

    /// Draws a person's sickness up to `until` unless it is known at `needed`, and says whether it had to.
    fn look_ahead(&mut self, person: usize, needed: f64, until: f64) -> bool {
        let (Some(sickness), Some(block)) = (&self.sickness[person], &self.block) else { return false };
        if self.health[person].is_known_at(needed.min(self.plan.horizon)) {
            return false;
        }
        self.health[person].extend_to(until.min(self.plan.horizon), sickness, block, self.lane);
        true
    }

    #[inline(always)]
    pub fn pace(&self, person: usize) -> f64 {
        self.paces[person]
    }

    /// Gives a crew that is not empty, as workers on a node, to `then`.
    #[inline]
    pub fn as_workers<R>(&self, node: usize, crew: &Crew, then: impl FnOnce(&[Worker]) -> R) -> R {
        let worker = |person: usize| Worker {
            shift: self.team.shift(node, person),
            speed: self.speeds[person][self.lane],
            sick: &self.health[person].spells,
        };
        let mut workers = [worker(crew.members().next().unwrap_or(0)); LARGEST_CREW];
        workers.iter_mut().zip(crew.members()).skip(1).for_each(|(slot, person)| *slot = worker(person));
        then(&workers[..crew.members().len()])
    }

    /// The start and the finish of work that a crew takes on at `from`.
    #[inline(always)]
    pub fn work_off(&mut self, node: usize, crew: &Crew, from: f64, effort: f64) -> (f64, f64) {
        if let Some(person) = crew.only_member() {
            let calendar = &self.team.shift(node, person).calendar;
            let begun = calendar.worked(from);
            let finish = max(calendar.finish_at(begun + effort * self.paces[person]), from);
            if self.well[person].0 <= from && finish <= self.well[person].1 {
                return (min(max(calendar.start_at(begun), from), finish), finish);
            }
        }
        self.work_off_together_or_ill(node, crew, from, effort)
    }

    #[inline(never)]
    fn work_off_together_or_ill(&mut self, node: usize, crew: &Crew, from: f64, effort: f64) -> (f64, f64) {
        loop {
            let finish = self.as_workers(node, crew, |workers| finish_of(workers, from, effort));
            let until = finish + (finish - from);
            if crew.members().filter(|&person| self.look_ahead(person, finish, until)).count() == 0 {
                crew.members().for_each(|person| self.well[person] = self.health[person].well_around(finish));
                return (
                    self.as_workers(node, crew, |workers| first_working_moment(workers, from)).min(finish),
                    finish,
                );
            }
        }
    }

    /// The latest start from which a crew works off the effort by `finish`.
    #[inline(always)]
    pub fn latest_start(&mut self, node: usize, crew: &Crew, finish: f64, effort: f64) -> f64 {
        if let Some(person) = crew.only_member() {
            let calendar = &self.team.shift(node, person).calendar;
            let start = min(calendar.start_at(calendar.worked(finish) - effort * self.paces[person]), finish);
            if self.well[person].0 <= start && finish <= self.well[person].1 {
                return start;
            }
        }
        self.latest_start_together_or_ill(node, crew, finish, effort)
    }

    #[inline(never)]
    fn latest_start_together_or_ill(&mut self, node: usize, crew: &Crew, finish: f64, effort: f64) -> f64 {
        if finish > self.plan.horizon {
            return finish;
        }
        for person in crew.members() {
            self.look_ahead(person, finish, finish);
        }
        let start = self.as_workers(node, crew, |workers| start_for(workers, finish, effort));
        crew.members().for_each(|person| self.well[person] = self.health[person].well_around(start));
        start
    }

    /// The effort that a person could work off between two instants.
    pub fn capacity(&mut self, person: usize, from: f64, to: f64) -> f64 {
        self.look_ahead(person, to, to);
        let (speed, sick) = (self.speeds[person][self.lane], &self.health[person].spells);
        Worker { shift: self.team.own_shift(person), speed, sick }.effort_between(from, to)
    }
}
