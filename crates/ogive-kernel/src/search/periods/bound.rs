//! The lower bound of a problem in whole periods.

use super::Periods;
use crate::plan::Adjacency;
use crate::search::relaxation::{Load, load_bound, pool_shares};

/// Reasoning on pairs of jobs costs their square, so larger plans get the bounds from loads alone.
const MOST_PAIRED_JOBS: usize = 400;

pub(super) fn lower_bound(problem: &Periods, known: u32) -> u32 {
    let jobs = problem.durations.len();
    let (heads, tails) = (problem.heads(), problem.tails());
    let load = |job: usize, share: f64| Load {
        head: f64::from(heads[job]),
        time: share * f64::from(problem.durations[job]),
        tail: f64::from(tails[job]),
    };
    let whole = |bound: f64| (bound - 1e-6).ceil() as u32;

    let mut bound = (0..jobs).map(|job| heads[job] + problem.durations[job]).max().unwrap_or(0);
    for (pool, &capacity) in problem.capacities.iter().enumerate() {
        let shares: Vec<_> =
            problem.demands.iter().map(|units| pool_shares(units[pool].into(), capacity.into())).collect();
        let loads = |way: usize| shares.iter().enumerate().map(|(job, shares)| load(job, shares[way])).collect();
        bound = (0..4).map(|way| whole(load_bound(loads(way)))).fold(bound, u32::max);
    }
    if jobs > MOST_PAIRED_JOBS || bound >= known {
        return bound;
    }

    let pairs = Pairs::of(problem);
    for clique in pairs.cliques(problem) {
        bound = bound.max(whole(load_bound(clique.into_iter().map(|job| load(job, 1.0)).collect())));
    }
    // Destructive improvement (Klein and Scholl 1999): a makespan that leads to a contradiction is too short.
    let mut possible = known;
    while bound < possible {
        let trial = bound + (possible - bound) / 2;
        let latest = (0..jobs).map(|job| i64::from(trial - tails[job] - problem.durations[job])).collect();
        let windows = Windows { problem, earliest: heads.iter().map(|&head| head.into()).collect(), latest };
        if windows.collapse(&pairs.rivals, trial) { bound = trial + 1 } else { possible = trial }
    }
    bound
}

/// Which jobs can never run together.
struct Pairs {
    apart: Vec<Vec<bool>>,
    /// Those that no chain of links orders, but that need more of a pool together than there is.
    rivals: Vec<(usize, usize)>,
}

impl Pairs {
    fn of(problem: &Periods) -> Self {
        let jobs = problem.durations.len();
        let mut apart = ancestry(&problem.precedence.before, jobs);
        let mut rivals = Vec::new();
        for (a, b) in (0..jobs).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let mut pools = problem.capacities.iter().enumerate();
            let clash = pools.any(|(pool, &capacity)| problem.demands[a][pool] + problem.demands[b][pool] > capacity);
            if clash && !apart[a][b] && problem.durations[a].min(problem.durations[b]) > 0 {
                rivals.push((a, b));
                apart[a][b] = true;
            }
            apart[b][a] = apart[a][b];
        }
        Self { apart, rivals }
    }

    /// From each job, a set of jobs that must run one at a time, grown longest job first.
    fn cliques(&self, problem: &Periods) -> impl Iterator<Item = Vec<usize>> {
        let mut longest_first: Vec<usize> = (0..self.apart.len()).collect();
        longest_first.sort_by_key(|&job| std::cmp::Reverse(problem.durations[job]));
        (0..self.apart.len()).map(move |first| {
            longest_first.iter().fold(vec![first], |mut clique, &job| {
                if clique.iter().all(|&member| self.apart[job][member]) {
                    clique.push(job);
                }
                clique
            })
        })
    }
}

/// For each job, which jobs lead to it.
fn ancestry(before: &Adjacency<u32>, jobs: usize) -> Vec<Vec<bool>> {
    let mut rows: Vec<Vec<bool>> = Vec::with_capacity(jobs);
    for job in 0..jobs {
        let mut row = vec![false; jobs];
        for &parent in before.of(job) {
            row[parent as usize] = true;
            row.iter_mut().zip(&rows[parent as usize]).for_each(|(own, inherited)| *own |= inherited);
        }
        rows.push(row);
    }
    rows
}

/// The starts that each job can still take under a trial makespan.
struct Windows<'a> {
    problem: &'a Periods<'a>,
    earliest: Vec<i64>,
    latest: Vec<i64>,
}

impl Windows<'_> {
    /// Narrows the windows until one is empty (true) or nothing more follows.
    fn collapse(mut self, rivals: &[(usize, usize)], makespan: u32) -> bool {
        for _ in 0..16 {
            let before = (self.earliest.clone(), self.latest.clone());
            for &(a, b) in rivals {
                if !self.can_precede(a, b) {
                    self.order(b, a);
                } else if !self.can_precede(b, a) {
                    self.order(a, b);
                }
            }
            self.follow_links();
            if self.any_empty() || (0..self.problem.capacities.len()).any(|pool| !self.fit_pool(pool, makespan)) {
                return true;
            }
            if before.0 == self.earliest && before.1 == self.latest {
                break;
            }
        }
        false
    }

    fn duration(&self, job: usize) -> i64 {
        self.problem.durations[job].into()
    }

    fn any_empty(&self) -> bool {
        self.earliest.iter().zip(&self.latest).any(|(earliest, latest)| earliest > latest)
    }

    fn can_precede(&self, first: usize, second: usize) -> bool {
        self.earliest[first] + self.duration(first) <= self.latest[second]
    }

    fn order(&mut self, first: usize, second: usize) {
        self.earliest[second] = self.earliest[second].max(self.earliest[first] + self.duration(first));
        self.latest[first] = self.latest[first].min(self.latest[second] - self.duration(first));
    }

    fn follow_links(&mut self) {
        let (precedence, jobs) = (&self.problem.precedence, self.earliest.len());
        for job in (0..jobs).chain((0..jobs).rev()) {
            precedence.before.of(job).iter().for_each(|&parent| self.order(parent as usize, job));
        }
    }

    /// Time-tabling: a job runs from its latest start to its earliest finish whatever happens, and others must find room
    /// around that. False when one cannot.
    fn fit_pool(&mut self, pool: usize, makespan: u32) -> bool {
        let jobs = self.earliest.len();
        let certain: Vec<_> = (0..jobs).map(|job| self.latest[job]..self.earliest[job] + self.duration(job)).collect();
        let mut free = vec![i64::from(self.problem.capacities[pool]); makespan as usize];
        for (periods, units) in certain.iter().zip(&self.problem.demands) {
            periods.clone().for_each(|period| free[period as usize] -= i64::from(units[pool]));
        }
        for (job, own) in certain.iter().enumerate() {
            let (demand, duration) = (i64::from(self.problem.demands[job][pool]), self.duration(job));
            let has_room = |period: i64| free[period as usize] >= if own.contains(&period) { 0 } else { demand };
            let mut starts =
                (self.earliest[job]..=self.latest[job]).filter(|&start| (start..start + duration).all(has_room));
            let Some(first) = starts.next() else { return false };
            (self.earliest[job], self.latest[job]) = (first, starts.next_back().unwrap_or(first));
        }
        true
    }
}
