//! The serial schedule generator in continuous time, for people and pools.

use super::timeline::Timeline;
use super::timing::Span;
use super::{Choice, Crews, joined};
use crate::calendar::{NEVER, TOLERANCE};
use crate::dispatch::Crew;

/// How many of the people who would finish first alone are tried together.
const SHORTLIST: usize = 5;

pub struct Placer<'a> {
    problem: &'a Crews<'a>,
    people: Vec<Timeline>,
    pools: Vec<Timeline>,
    pub spans: Vec<Span>,
    /// For each job, the latest start among itself and all that lead to it and take people or pools.
    turns: Vec<f64>,
    shortlist: Vec<(Span, usize)>,
}

impl<'a> Placer<'a> {
    pub fn new(problem: &'a Crews<'a>) -> Self {
        let (team, jobs) = (problem.timing.team, problem.precedence.jobs());
        Self {
            problem,
            people: vec![Timeline::new(1.0); team.people.len()],
            pools: team.pools.iter().map(|&capacity| Timeline::new(capacity)).collect(),
            spans: vec![Span::default(); jobs],
            turns: vec![0.0; jobs],
            shortlist: Vec::new(),
        }
    }

    fn clear(&mut self) {
        self.people.iter_mut().chain(&mut self.pools).for_each(Timeline::clear);
    }

    /// Puts each job of the list in the first gap that its crew and pools leave, and settles the open choices.
    pub fn generate(&mut self, list: &[u32], choices: &mut [Choice]) {
        let problem = self.problem;
        self.clear();
        for &(job, crew) in &problem.prelude {
            choices[job] = Choice::Settled(self.place(job, Choice::Settled(crew)));
        }
        for job in list.iter().map(|&job| job as usize).filter(|&job| !problem.in_prelude[job]) {
            choices[job] = Choice::Settled(self.place(job, choices[job]));
        }
    }

    #[inline]
    fn place(&mut self, job: usize, choice: Choice) -> Crew {
        let Crews { timing, precedence, has_overlaps, .. } = self.problem;
        let bounds = timing.bounds(job, &self.spans);
        // A long lead could start a job before its predecessor, and nobody could follow that order.
        let before = if *has_overlaps { precedence.before.of(job) } else { &[] };
        self.turns[job] = before.iter().map(|&other| self.turns[other as usize]).fold(-NEVER, f64::max);
        if timing.plan.nodes[job].need.is_none() {
            self.spans[job] = timing.place(job, &bounds);
            return Crew::default();
        }
        let (release, turn) = (timing.release(job, &bounds), self.turns[job]);
        let time = |crew: &Crew, from: f64| timing.span(job, release, crew, from.max(turn));
        let (crew, span) = match choice {
            Choice::Settled(crew) => (crew, self.fit(job, &crew, NEVER, time)),
            Choice::Open => self.recruit(job, time),
        };
        self.hold(job, &crew, span);
        self.turns[job] = span.start;
        crew
    }

    /// Packs the jobs against the end with the crews and lengths that they have `forward`, and leaves in `spans` how
    /// long before the end each finishes and starts. Calendars and lags are only approximated: it yields just an order.
    pub fn generate_backwards(&mut self, list: &[u32], choices: &[Choice], forward: &[Span]) {
        self.clear();
        for job in list.iter().map(|&job| job as usize) {
            let own = forward[job];
            let overlap = |next: usize| (own.finish - forward[next].start).max(0.0);
            let after = self.problem.precedence.after.of(job).iter().map(|&next| next as usize);
            let ready = after.map(|next| self.spans[next].finish - overlap(next)).fold(0.0, f64::max);
            let time = |_: &Crew, from: f64| {
                let start = ready.max(from);
                Span { start, finish: start + own.finish - own.start }
            };
            let crew = choices[job].crew();
            let span = self.fit(job, &crew, NEVER, time);
            self.hold(job, &crew, span);
        }
    }

    /// The crew's first span in which its people and the job's pools are free. It gives up at a finish of `limit`.
    #[inline]
    fn fit(&self, job: usize, crew: &Crew, limit: f64, time: impl Fn(&Crew, f64) -> Span) -> Span {
        let mut span = time(crew, -NEVER);
        while span.finish < limit {
            let people = crew.members().map(|person| (&self.people[person], 1.0));
            let pools = self.problem.demands(job).iter().map(|&(pool, units)| (&self.pools[pool], units));
            match people.chain(pools).find_map(|(timeline, units)| timeline.shortage(span, units)) {
                Some(over) => span = time(crew, over),
                None => break,
            }
        }
        span
    }

    /// The person who finishes first, joined by others for as long as each brings the finish forward.
    fn recruit(&mut self, job: usize, time: impl Fn(&Crew, f64) -> Span) -> (Crew, Span) {
        let (roster, most) = (self.problem.roster(job), self.problem.most_people[job]);
        let places = if most > 1 { SHORTLIST } else { 1 };
        self.shortlist.clear();
        for &person in &roster.people {
            let alone = joined(Crew::default(), person);
            let limit = self.shortlist.get(places - 1).map(|(span, _)| span.finish - TOLERANCE);
            let span = self.fit(job, &alone, limit.unwrap_or(NEVER), &time);
            if limit.is_none_or(|limit| span.finish < limit) {
                let place = self.shortlist.partition_point(|(other, _)| other.finish <= span.finish + TOLERANCE);
                self.shortlist.insert(place, (span, person));
                self.shortlist.truncate(places);
            } else if roster.same_hours && limit.is_some_and(|limit| time(&alone, -NEVER).finish >= limit) {
                // The rest are slower, and would lose even if they were free.
                break;
            }
        }
        let Some(&(mut span, first)) = self.shortlist.first() else {
            return (Crew::default(), self.fit(job, &Crew::default(), NEVER, time));
        };
        let mut crew = joined(Crew::default(), first);
        for &(_, person) in &self.shortlist[1..] {
            if crew.members().len() < most {
                let (larger, limit) = (joined(crew, person), span.finish - TOLERANCE);
                let together = self.fit(job, &larger, limit, &time);
                if together.finish < limit {
                    (crew, span) = (larger, together);
                }
            }
        }
        (crew, span)
    }

    fn hold(&mut self, job: usize, crew: &Crew, span: Span) {
        crew.members().for_each(|person| self.people[person].hold(span, 1.0));
        self.problem.demands(job).iter().for_each(|&(pool, units)| self.pools[pool].hold(span, units));
        self.spans[job] = span;
    }
}
