//! Float and the critical chain of a dispatched schedule, in which a wait for people or pools is a link like any other.

use super::Schedule;
use crate::calendar::{NEVER, TOLERANCE};
use crate::pass::Chains;
use crate::plan::{Link, NodeKind, Plan, Times};
use crate::simd::{max, min};

/// Float in working hours of the project calendar, to the project's finish and to deadlines.
#[derive(Clone, Copy)]
pub struct Float {
    pub slack: f64,
    pub total: f64,
}

impl Float {
    const UNBOUNDED: Self = Self { slack: NEVER, total: NEVER };

    fn least(self, other: Self) -> Self {
        Self { slack: min(self.slack, other.slack), total: min(self.total, other.total) }
    }

    fn plus(self, gap: f64) -> Self {
        Self { slack: self.slack + gap, total: self.total + gap }
    }
}

/// A node can slip by the gap to a successor plus that successor's float.
#[derive(Default)]
pub struct Floats {
    /// What successors allow each node's start, and its finish.
    allowed: Vec<[Float; 2]>,
    pub of_node: Vec<Float>,
    /// When each node got what it needs and when it finished, in working hours.
    pub held: Vec<(f64, f64)>,
    /// The hours that each task waited for people or pools.
    pub waited: Vec<f64>,
    link_hours: Vec<f64>,
}

impl Floats {
    pub fn find(&mut self, plan: &Plan, schedule: &Schedule) {
        self.allowed.clear();
        self.allowed.resize(plan.nodes.len(), [Float::UNBOUNDED; 2]);
        self.of_node.resize(plan.nodes.len(), Float::UNBOUNDED);
        self.waited.resize(plan.nodes.len(), 0.0);
        self.held.clear();
        self.held.extend(schedule.nodes.iter().map(|node| (plan.hours(node.taken), plan.hours(node.finish))));
        let (now_hours, project_hours) = (plan.hours(plan.now), plan.hours(schedule.finish));
        let mut waits = schedule.waits.iter().rev().peekable();
        for &index in schedule.order.iter().rev() {
            let ends = self.own_limits(plan, schedule, index, project_hours);
            let float = ends[0].least(ends[1]);
            self.of_node[index] = float;
            while let Some(wait) = waits.next_if(|wait| wait.waiter == index) {
                self.allowed[wait.cause][1] = self.allowed[wait.cause][1].least(float);
            }
            let taken = self.held[index].0;
            if plan.traits[index].simple {
                let mut released = now_hours;
                for &from in plan.predecessors.of(index) {
                    let (allowed, finish) = (&mut self.allowed[from as usize][1], self.held[from as usize].1);
                    *allowed = allowed.least(float.plus(taken - finish));
                    released = max(released, finish);
                }
                self.waited[index] = taken - released;
                continue;
            }
            self.waited[index] = taken - plan.hours(schedule.nodes[index].released);
            match plan.traits[index].kind {
                _ if plan.nodes[index].passive => {}
                NodeKind::Span => self.pass_to_members(plan, schedule, index, ends),
                _ => self.pass_to_predecessors(plan, schedule, index, float.plus(self.waited[index])),
            }
        }
    }

    #[inline(always)]
    fn own_limits(&self, plan: &Plan, schedule: &Schedule, index: usize, project_hours: f64) -> [Float; 2] {
        let (node, placement) = (&plan.nodes[index], &schedule.nodes[index]);
        let [mut start, mut finish] = self.allowed[index];
        let finish_hours = self.held[index].1;
        if plan.traits[index].kind == NodeKind::Task {
            let slack = project_hours - finish_hours;
            let total = if plan.traits[index].answers_to_deadline { NEVER } else { slack };
            finish = finish.least(Float { slack, total });
        }
        if !plan.has_deadlines {
            return [start, finish];
        }
        if let Some(deadline) = &node.deadline {
            finish.total = finish.total.min(plan.hours(schedule.moment(deadline)[0]) - finish_hours);
        }
        if let Some(deadline) = node.start_deadline {
            start.total = start.total.min(plan.hours(deadline) - plan.hours(placement.start));
        }
        [start, finish]
    }

    fn allow(&mut self, link: &Link, float: Float) {
        if link.actual.is_none() {
            let end = &mut self.allowed[link.from][usize::from(link.kind.leaves_finish())];
            *end = end.least(float);
        }
    }

    fn pass_to_members(&mut self, plan: &Plan, schedule: &Schedule, index: usize, [start, finish]: [Float; 2]) {
        let span = &schedule.nodes[index];
        for link in &plan.nodes[index].links {
            let [bound] = plan.link_bound(link, schedule);
            if link.kind.bounds_finish() {
                self.allow(link, finish.plus(plan.hours(span.finish) - plan.hours(bound)));
            } else if bound <= span.start + TOLERANCE {
                self.allow(link, start);
            }
        }
    }

    fn pass_to_predecessors(&mut self, plan: &Plan, schedule: &Schedule, index: usize, float: Float) {
        let (node, work) = (&plan.nodes[index], schedule.nodes[index].work);
        let start_by = |bound: f64, bounds_finish: bool| plan.hours(bound) - if bounds_finish { work } else { 0.0 };
        self.link_hours.clear();
        let by_link = |link: &Link| start_by(plan.link_bound(link, schedule)[0], link.kind.bounds_finish());
        self.link_hours.extend(node.links.iter().map(by_link));
        let dates = [node.floor, node.not_before.map(|moment| schedule.moment(&moment)[0])].into_iter().flatten();
        let by_dates =
            dates.map(|date| plan.hours(date)).chain(node.finish_not_before.map(|date| start_by(date, true)));
        let earliest = by_dates.chain(self.link_hours.iter().copied()).fold(-NEVER, f64::max);
        for (position, link) in node.links.iter().enumerate() {
            self.allow(link, float.plus(earliest - self.link_hours[position]));
        }
    }
}

/// Finds the critical chains of one iteration, and marks their nodes with the bit `lane`.
pub fn find_chains(plan: &Plan, schedule: &Schedule, lane: u64, critical: &mut [u64], chains: &mut Chains) {
    chains.clear(plan.nodes.len());
    let mut waits = schedule.waits.iter().rev().peekable();
    for &index in schedule.order.iter().rev() {
        let (kind, placement) = (plan.traits[index].kind, &schedule.nodes[index]);
        let ends_project = kind == NodeKind::Task && placement.finish >= schedule.finish - TOLERANCE;
        let lanes = chains.enter(index, if ends_project { lane } else { 0 });
        critical[index] |= lanes;
        while let Some(wait) = waits.next_if(|wait| wait.waiter == index) {
            chains.add(wait.cause, true, index, lanes);
        }
        let node = &plan.nodes[index];
        if lanes == 0 || node.passive {
            continue;
        }
        let waited = placement.taken > placement.released + TOLERANCE;
        if plan.traits[index].simple && node.need.as_ref().is_some_and(|need| need.eligible.is_some()) {
            // People keep their own hours, so only the same instant is a tie.
            for &from in plan.predecessors.of(index) {
                let drives = schedule.nodes[from as usize].finish >= placement.taken - TOLERANCE;
                chains.add(from as usize, true, index, if drives { lanes } else { 0 });
            }
            continue;
        }
        let earliest = plan.earliest_worked(index, &plan.bounds(index, schedule), &[placement.work]);
        for link in node.links.iter().filter(|link| link.actual.is_none()) {
            let [bound] = plan.link_bound(link, schedule);
            let holds_finish = link.kind.bounds_finish() && bound >= placement.finish - TOLERANCE;
            let drives = holds_finish || (!waited && plan.driving(index, link, &earliest, schedule) != 0);
            let through = if kind == NodeKind::Span { chains.leaving(index, link.kind.bounds_finish()) } else { lanes };
            chains.add(link.from, link.kind.leaves_finish(), index, if drives { through } else { 0 });
        }
    }
}
