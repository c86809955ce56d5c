//! The search over both order and assignment, for any plan.

mod placer;

use placer::Placer;

use super::dice::Dice;
use super::evolve::{Built, Draft, Problem, TIE};
use super::population::Candidate;
use super::precedence::Precedence;

/// A mutation works on a stretch of the list up to this long.
const STRETCH: usize = 14;
const MOST_SHIFTS: usize = 3;
/// The share of children that also get a backward pass. It finds less here than on pools alone.
const JUSTIFIED: f64 = 0.25;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Span {
    pub start: f64,
    pub finish: f64,
}

/// The people on one job.
#[derive(Clone, Copy, Default)]
pub struct Crew {
    people: [u32; 3],
    size: u8,
}

impl Crew {
    pub fn with(mut self, person: u32) -> Self {
        self.people[usize::from(self.size)] = person;
        self.size += 1;
        self
    }

    pub fn members(&self) -> &[u32] {
        &self.people[..self.size.into()]
    }
}

#[derive(Clone, Copy)]
pub enum Choice {
    Settled(Crew),
    /// Whoever finishes first, up to this many people.
    Open { most: u8 },
}

impl Choice {
    pub fn crew(self) -> Crew {
        match self {
            Self::Settled(crew) => crew,
            Self::Open { .. } => Crew::default(),
        }
    }
}

/// The plan's arithmetic of links, dates and calendars.
pub trait Timing: Sync {
    type Ready: Copy;

    /// What a job's links and dates ask of it, once its predecessors have their spans.
    fn ready(&self, job: usize, spans: &[Span]) -> Self::Ready;
    /// When a crew that is free from a time does the job.
    fn span(&self, job: usize, ready: Self::Ready, crew: &[u32], from: f64) -> Span;
    fn makespan(&self, spans: &[Span]) -> f64;
    /// Working hours from the project's start.
    fn worked(&self, time: f64) -> f64;
}

/// What a job takes.
pub struct Need {
    /// Its entry in `Crews::rosters`.
    pub roster: usize,
    pub most_people: u8,
    pub demands: Vec<(u32, f64)>,
}

pub struct Crews<T> {
    pub timing: T,
    pub precedence: Precedence,
    pub needs: Vec<Need>,
    /// The distinct sets of eligible people, each fastest first.
    pub rosters: Vec<Vec<u32>>,
    /// All keep the same hours, so nobody later on a roster is done sooner from the same start.
    pub fastest_first: bool,
    pub people: usize,
    pub capacities: Vec<f64>,
    pub urgency: Vec<f64>,
    /// The working hours that an outline covers.
    pub horizon: f64,
}

pub struct Bench {
    placer: Placer,
    /// The last forward schedule, in working hours.
    worked: Vec<Span>,
    keys: Vec<f64>,
}

impl<T: Timing> Crews<T> {
    fn eligible(&self, job: usize) -> &[u32] {
        &self.rosters[self.needs[job].roster]
    }

    fn open(&self, job: usize) -> Choice {
        Choice::Open { most: self.needs[job].most_people }
    }

    /// Reorders a stretch of the list and chooses its people anew. Sometimes the choice is reopened further, as a change
    /// of load calls for, and sometimes a job gets a crew that finishing first would never give it.
    fn mutate(&self, list: &mut [u32], choices: &mut [Choice], dice: &mut Dice) {
        let (jobs, from) = (list.len(), dice.below(list.len()));
        let stretch = from..jobs.min(from + 2 + dice.below(STRETCH - 1));
        for _ in 0..dice.below(MOST_SHIFTS + 1) {
            self.precedence.shift(list, from + dice.below(stretch.len()), dice);
        }
        let reopened = match dice.below(10) {
            0 => 0..jobs,
            1..=3 => from..jobs,
            _ => stretch.clone(),
        };
        list[reopened].iter().for_each(|&job| choices[job as usize] = self.open(job as usize));

        let job = list[from + dice.below(stretch.len())] as usize;
        let (eligible, most) = (self.eligible(job), self.needs[job].most_people);
        if !eligible.is_empty() && dice.chance(0.3) {
            let mut crew = Crew::default();
            for _ in 0..=dice.below(most.into()) {
                let person = eligible[dice.below(eligible.len())];
                if !crew.members().contains(&person) {
                    crew = crew.with(person);
                }
            }
            choices[job] = Choice::Settled(crew);
        }
    }

    /// Generates a list's schedule, and keeps the list in the order of its starts.
    fn lay_out(&self, mut list: Vec<u32>, mut choices: Vec<Choice>, bench: &mut Bench) -> Candidate<Choice> {
        let makespan = bench.placer.generate(self, &list, &mut choices);
        let worked = |span: &Span| Span { start: self.timing.worked(span.start), finish: self.timing.worked(span.finish) };
        bench.worked.clear();
        bench.worked.extend(bench.placer.spans.iter().map(worked));
        let outline = bench.worked.iter().map(|span| (span.start / self.horizon * f64::from(u16::MAX)) as u16).collect();
        sort_by(&mut list, &self.precedence.before, |job| bench.placer.spans[job].start, &mut bench.keys);
        Candidate { list, choices, makespan, outline }
    }

    /// The order in which the jobs of the last schedule start, when they are packed against its end.
    fn justified(&self, last: &Candidate<Choice>, bench: &mut Bench) -> Vec<u32> {
        let mut list: Vec<u32> = last.list.iter().rev().copied().collect();
        sort_by(&mut list, &self.precedence.after, |job| -bench.worked[job].finish, &mut bench.keys);
        bench.placer.generate_backwards(self, &list, &last.choices, &bench.worked);
        list.reverse();
        sort_by(&mut list, &self.precedence.before, |job| -bench.placer.spans[job].finish, &mut bench.keys);
        list
    }
}

/// Sorts a list, except that no job passes one that `hold`s it.
fn sort_by(list: &mut [u32], hold: &super::precedence::Adjacency, key: impl Fn(usize) -> f64, keys: &mut [f64]) {
    for &job in list.iter() {
        let job = job as usize;
        keys[job] = hold.of(job).iter().map(|&other| keys[other as usize]).fold(key(job), f64::max);
    }
    list.sort_by(|&a, &b| keys[a as usize].total_cmp(&keys[b as usize]));
}

impl<T: Timing> Problem for Crews<T> {
    type Choice = Choice;
    type Bench = Bench;

    fn precedence(&self) -> &Precedence {
        &self.precedence
    }

    fn urgency(&self) -> &[f64] {
        &self.urgency
    }

    fn bench(&self) -> Bench {
        Bench { placer: Placer::new(self), worked: Vec::new(), keys: vec![0.0; self.needs.len()] }
    }

    fn build(&self, Draft { mut list, mut choices, bred }: Draft<Choice>, dice: &mut Dice, bench: &mut Bench) -> Built<Choice> {
        let all_open = || (0..self.needs.len()).map(|job| self.open(job)).collect();
        if bred {
            self.mutate(&mut list, &mut choices, dice);
        } else if choices.is_empty() {
            choices = all_open();
        }
        let first = self.lay_out(list, choices, bench);
        if bred && !dice.chance(JUSTIFIED) {
            return (first, 1);
        }
        let choices = if dice.chance(0.5) { all_open() } else { first.choices.clone() };
        let second = self.lay_out(self.justified(&first, bench), choices, bench);
        (if second.makespan <= first.makespan + TIE { second } else { first }, 3)
    }
}
