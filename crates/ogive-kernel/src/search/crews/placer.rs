//! The serial schedule generator in continuous time, for people and pools.

use super::super::evolve::TIE;
use super::super::timeline::Timeline;
use super::{Choice, Crew, Crews, Span, Timing};

/// How many of the people who would finish first alone are tried together.
const SHORTLIST: usize = 5;

/// One thread's working memory.
pub struct Placer {
    people: Vec<Timeline>,
    pools: Vec<Timeline>,
    pub spans: Vec<Span>,
    shortlist: Vec<(Span, u32)>,
}

impl Placer {
    pub fn new<T>(problem: &Crews<T>) -> Self {
        Self {
            people: vec![Timeline::new(1.0); problem.people],
            pools: problem.capacities.iter().map(|&capacity| Timeline::new(capacity)).collect(),
            spans: vec![Span::default(); problem.needs.len()],
            shortlist: Vec::new(),
        }
    }

    fn clear(&mut self) {
        self.people.iter_mut().chain(&mut self.pools).for_each(Timeline::clear);
    }

    /// Puts each job of the list in the first gap that its crew and pools leave, settles the open choices, and gives the
    /// makespan.
    pub fn generate<T: Timing>(&mut self, problem: &Crews<T>, list: &[u32], choices: &mut [Choice]) -> f64 {
        self.clear();
        for &job in list {
            let job = job as usize;
            let ready = problem.timing.ready(job, &self.spans);
            let time = |crew: &Crew, from: f64| problem.timing.span(job, ready, crew.members(), from);
            let (crew, span) = match choices[job] {
                Choice::Settled(crew) => (crew, self.fit(problem, job, &crew, f64::INFINITY, time)),
                Choice::Open { most } => self.recruit(problem, job, most.into(), time),
            };
            choices[job] = Choice::Settled(crew);
            self.hold(problem, job, &crew, span);
        }
        problem.timing.makespan(&self.spans)
    }

    /// Packs the jobs against the end, keeping their crews and lengths, and leaves in `spans` how long before the end each
    /// finishes and starts. Calendars and lags are only approximated, which is enough to yield a new order.
    pub fn generate_backwards<T: Timing>(&mut self, problem: &Crews<T>, list: &[u32], choices: &[Choice], forward: &[Span]) {
        self.clear();
        for &job in list {
            let job = job as usize;
            let own = forward[job];
            let overlap = |next: usize| (own.finish - forward[next].start).max(0.0);
            let after = problem.precedence.after.of(job).iter().map(|&next| next as usize);
            let ready = after.map(|next| self.spans[next].finish - overlap(next)).fold(0.0, f64::max);
            let time = |_: &Crew, from: f64| Span { start: ready.max(from), finish: ready.max(from) + own.finish - own.start };
            let crew = choices[job].crew();
            let span = self.fit(problem, job, &crew, f64::INFINITY, time);
            self.hold(problem, job, &crew, span);
        }
    }

    /// The crew's first span in which its people and the job's pools are free. It gives up at a finish of `limit`.
    #[inline]
    fn fit<T>(&self, problem: &Crews<T>, job: usize, crew: &Crew, limit: f64, time: impl Fn(&Crew, f64) -> Span) -> Span {
        let mut from = f64::NEG_INFINITY;
        loop {
            let span @ Span { start, finish } = time(crew, from);
            if finish >= limit || start < from - TIE {
                return span;
            }
            let people = crew.members().iter().map(|&person| (&self.people[person as usize], 1.0));
            let pools = problem.needs[job].demands.iter().map(|&(pool, units)| (&self.pools[pool as usize], units));
            match people.chain(pools).find_map(|(timeline, units)| timeline.shortage(start, finish, units)) {
                Some(over) => from = over,
                None => return span,
            }
        }
    }

    /// The person who finishes first, joined by others for as long as each brings the finish forward.
    fn recruit<T: Timing>(&mut self, problem: &Crews<T>, job: usize, most: usize, time: impl Fn(&Crew, f64) -> Span) -> (Crew, Span) {
        let places = if most > 1 { SHORTLIST } else { 1 };
        self.shortlist.clear();
        for &person in problem.eligible(job) {
            let (alone, last) = (Crew::default().with(person), self.shortlist.get(places - 1));
            let limit = last.map_or(f64::INFINITY, |(span, _)| span.finish - TIE);
            let span = self.fit(problem, job, &alone, limit, &time);
            if span.finish < limit || last.is_none() {
                let place = self.shortlist.partition_point(|(other, _)| other.finish <= span.finish + TIE);
                self.shortlist.insert(place, (span, person));
                self.shortlist.truncate(places);
            } else if problem.fastest_first && time(&alone, f64::NEG_INFINITY).finish >= limit {
                break;
            }
        }
        let Some(&(mut span, first)) = self.shortlist.first() else {
            return (Crew::default(), self.fit(problem, job, &Crew::default(), f64::INFINITY, time));
        };
        let mut crew = Crew::default().with(first);
        for &(_, person) in &self.shortlist[1..] {
            if crew.members().len() < most {
                let together = self.fit(problem, job, &crew.with(person), span.finish - TIE, &time);
                if together.finish < span.finish - TIE {
                    (crew, span) = (crew.with(person), together);
                }
            }
        }
        (crew, span)
    }

    fn hold<T>(&mut self, problem: &Crews<T>, job: usize, crew: &Crew, span: Span) {
        crew.members().iter().for_each(|&person| self.people[person as usize].hold(span.start, span.finish, 1.0));
        for &(pool, units) in &problem.needs[job].demands {
            self.pools[pool as usize].hold(span.start, span.finish, units);
        }
        self.spans[job] = span;
    }
}
