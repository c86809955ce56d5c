//! How hard people and pools were used, and what was spent waiting for them.

use super::crew::standstill;
use super::{Dispatcher, Floats};
use crate::simd::max;

/// One person's or pool's figures: sums over iterations, or their means.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Load {
    pub busy_hours: f64,
    pub utilization: f64,
    pub wait_hours: f64,
    pub critical_wait_hours: f64,
}

/// Sums over iterations, or their means.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Usage {
    pub utilization: f64,
    pub standstill_hours: f64,
    /// People first, then pools.
    pub loads: Vec<Load>,
}

fn share(part: f64, whole: f64) -> f64 {
    if whole > 0.0 { (part / whole).min(1.0) } else { 0.0 }
}

impl Usage {
    pub fn new(resources: usize) -> Self {
        Self { loads: vec![Load::default(); resources], ..Self::default() }
    }

    /// Adds `weight` times the other.
    pub fn add(&mut self, other: &Self, weight: f64) {
        self.utilization += weight * other.utilization;
        self.standstill_hours += weight * other.standstill_hours;
        for (own, other) in self.loads.iter_mut().zip(&other.loads) {
            own.busy_hours += weight * other.busy_hours;
            own.utilization += weight * other.utilization;
            own.wait_hours += weight * other.wait_hours;
            own.critical_wait_hours += weight * other.critical_wait_hours;
        }
    }

    /// Adds the iteration that the dispatcher has just run.
    pub fn observe(&mut self, dispatcher: &mut Dispatcher, floats: &Floats, is_critical: impl Fn(usize) -> bool) {
        let busy = self.observe_work(dispatcher, floats);
        let (plan, team, finish) =
            (dispatcher.plan, dispatcher.team, dispatcher.schedule.finish.max(dispatcher.plan.now));
        let people = team.people.len();
        let (mut all_busy, mut all_possible) = (0.0, 0.0);
        for (resource, (load, busy)) in self.loads.iter_mut().zip(busy).enumerate() {
            let possible = match resource.checked_sub(people) {
                None => dispatcher.people.capacity(resource, plan.now, finish),
                Some(pool) => team.pools[pool] * (plan.hours(finish) - plan.hours(plan.now)),
            };
            load.busy_hours += busy;
            load.utilization += share(busy, possible);
            if resource < people || people == 0 {
                (all_busy, all_possible) = (all_busy + busy, all_possible + possible);
            }
        }
        self.utilization += share(all_busy, all_possible);

        for waits in dispatcher.schedule.waits.chunk_by(|a, b| a.waiter == b.waiter) {
            let resources = || waits.iter().filter_map(|wait| wait.resource);
            let hours = floats.waited[waits[0].waiter] / resources().count() as f64;
            for resource in resources() {
                self.loads[resource].wait_hours += hours;
                self.loads[resource].critical_wait_hours += if is_critical(waits[0].waiter) { hours } else { 0.0 };
            }
        }
    }

    /// Adds the standstill, and gives each resource's busy hours.
    fn observe_work(
        &mut self,
        Dispatcher { plan, team, schedule, people, .. }: &Dispatcher,
        floats: &Floats,
    ) -> Vec<f64> {
        let mut busy = vec![0.0; self.loads.len()];
        for &node in &team.by_rank {
            let placement = &schedule.nodes[node];
            let (taken, finish) = (placement.taken, placement.finish);
            let span = floats.held[node].1 - floats.held[node].0;
            for &(pool, units) in &team.needs[node].demands {
                busy[team.people.len() + pool] += units * span;
            }
            if team.people.is_empty() {
                continue;
            }
            let alone = placement.crew.only_member();
            if let Some(person) = alone {
                busy[person] += placement.work;
                if placement.finish_bound.is_none() && team.shift(node, person).is_within_project {
                    self.standstill_hours += max(span - placement.work * people.pace(person), 0.0);
                    continue;
                }
            }
            people.as_workers(node, &placement.crew, |workers| {
                self.standstill_hours += standstill(workers, plan.project_calendar(), (taken, finish), span);
                if alone.is_some() {
                    return;
                }
                let efforts = workers.iter().map(|worker| worker.effort_between(taken, finish));
                let total = efforts.clone().sum();
                for (person, effort) in placement.crew.members().zip(efforts) {
                    busy[person] += placement.work * share(effort, total);
                }
            });
        }
        busy
    }
}
