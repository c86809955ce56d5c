//! Random plans with people, sickness and pools, checked against what any schedule must satisfy.

use ogive_kernel::calendar::{Pattern, Period};
use ogive_kernel::dispatch::crew::{finish_of, start_for};
use ogive_kernel::dispatch::{Dispatcher, Placement};
use ogive_kernel::distribution::Distribution;
use ogive_kernel::draw::{Block, Sampling, mix};
use ogive_kernel::forecast::{Request, forecast};
use ogive_kernel::parallel::Executor;
use ogive_kernel::plan::{ELAPSED_CALENDAR, Link, LinkKind, Need, Node, Person, Plan, PlanSpec, Risk, Work};
use ogive_kernel::simd::InstructionSet;

const SLOP: f64 = 1e-4;

struct Dice(u64);

impl Dice {
    fn below(&mut self, sides: usize) -> usize {
        self.0 += 1;
        (mix(self.0) % sides as u64) as usize
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }
}

fn weekly(days: usize, periods: &[Period]) -> Pattern {
    Pattern {
        week: std::array::from_fn(|day| if day < days { periods.to_vec() } else { vec![] }),
        ..Pattern::default()
    }
}

fn random_node(index: usize, dice: &mut Dice) -> Node {
    let link = |_| Link {
        from: dice.below(index),
        kind: dice.pick(&[LinkKind::FS, LinkKind::FS, LinkKind::FS, LinkKind::SS, LinkKind::FF, LinkKind::SF]),
        hours: dice.pick(&[0.0, 0.0, 0.0, 30.0, -20.0]),
        calendar: ELAPSED_CALENDAR,
        ..Link::default()
    };
    let links = (0..index.min(index % 3)).map(link).collect();
    let risk = Risk { stream: 500 + index as u64, probability: 0.3, impact: 0, relative: false, cost: 100.0 };
    let risks = vec![risk; usize::from(index.is_multiple_of(4))];
    let work = Work { distribution: Some(dice.below(2)), stream: index as u64, risks, rate: 50.0, ..Work::default() };
    Node { links, work, calendar: dice.pick(&[0, 2]), ..Node::default() }
}

fn unstaffed(dice: &mut Dice) -> PlanSpec {
    PlanSpec {
        nodes: (0..25).map(|index| random_node(index, dice)).collect(),
        calendars: vec![
            weekly(5, &[(8.0, 16.0)]),
            Pattern::round_the_clock(),
            weekly(3, &[(9.0, 12.0), (13.0, 18.5)]),
            Pattern { exceptions: (3..12).map(|day| (day, vec![])).collect(), ..weekly(6, &[(6.0, 14.0)]) },
        ],
        distributions: vec![
            Distribution::Triangular { low: 2.0, mode: 20.0, high: 70.0 },
            Distribution::Gamma { shape: 2.0, scale: 6.0, low: None, high: None },
            Distribution::Uniform { low: 0.5, high: 1.5 },
            Distribution::Lognormal { mu: 0.7, sigma: 0.75, shift: 0.0, low: None, high: None },
        ],
        sickness_days: 3,
        horizon: 1e7,
        correlation: 0.3,
        overhead_rate: Some(0.1),
        ..PlanSpec::default()
    }
}

fn staffed(dice: &mut Dice) -> PlanSpec {
    let mut spec = unstaffed(dice);
    let person = |index: u64| Person {
        stream: 1000 + index,
        calendar: dice.pick(&[0, 2, 3]),
        availability: dice.pick(&[0.5, 1.0]),
        productivity: 2,
        sickness_probability: dice.pick(&[0.0, 0.2]),
        rate: index as f64,
    };
    spec.people = (0..4).map(person).collect();
    spec.eligible_sets = vec![vec![0, 1, 2, 3], vec![1, 3], vec![2]];
    spec.pools = vec![2.0];
    for node in &mut spec.nodes {
        let demands = vec![(0, dice.pick(&[1.0, 2.0])); dice.below(3) / 2];
        let (rank, eligible, most_people) = (dice.below(100) as u32, Some(dice.below(3)), 1 + dice.below(3));
        node.need = Some(Need { rank, eligible, most_people, demands, ..Need::default() });
    }
    spec
}

/// Checks eight iterations of each of forty plans.
fn for_random_schedules(check: impl Fn(&PlanSpec, &Dispatcher)) {
    for seed in 0..40 {
        let mut dice = Dice(seed << 32);
        let spec = staffed(&mut dice);
        let plan = Plan::new(spec.clone()).unwrap();
        let mut dispatcher = Dispatcher::new(&plan, plan.team.as_ref().unwrap());
        dispatcher.people.draw(&Block::new(seed, 0, Sampling::Random));
        for lane in 0..8 {
            dispatcher.people.begin_iteration(lane);
            dispatcher.schedule.nodes.iter_mut().for_each(|node| node.work = 0.5 + dice.below(700) as f64 / 10.0);
            dispatcher.run().unwrap();
            check(&spec, &dispatcher);
        }
    }
}

fn holds_at(placement: &Placement, instant: f64) -> bool {
    placement.taken <= instant + SLOP && placement.finish > instant + SLOP
}

#[test]
fn nobody_does_two_tasks_at_once_and_no_pool_is_over_capacity() {
    for_random_schedules(|spec, dispatcher| {
        let placed = || dispatcher.schedule.nodes.iter().zip(&spec.nodes);
        for (task, node) in placed() {
            let running = || placed().filter(|(other, _)| holds_at(other, task.taken));
            for person in task.crew.members() {
                assert!(spec.eligible_sets[node.need.as_ref().unwrap().eligible.unwrap()].contains(&(person as u32)));
                assert_eq!(running().filter(|(other, _)| other.crew.members().any(|one| one == person)).count(), 1);
            }
            let held: f64 = running().flat_map(|(_, node)| &node.need.as_ref().unwrap().demands).map(|d| d.1).sum();
            assert!(held <= spec.pools[0]);
        }
    });
}

#[test]
fn no_link_is_broken() {
    for_random_schedules(|spec, dispatcher| {
        let placed = &dispatcher.schedule.nodes;
        for (task, node) in placed.iter().zip(&spec.nodes) {
            for link in &node.links {
                let from = if link.kind.leaves_finish() { placed[link.from].finish } else { placed[link.from].start };
                let to = if link.kind.bounds_finish() { task.finish } else { task.start };
                assert!(to >= from + link.hours - SLOP);
            }
        }
    });
}

#[test]
fn the_work_done_equals_the_effort() {
    for_random_schedules(|spec, dispatcher| {
        for (node, task) in dispatcher.schedule.nodes.iter().enumerate() {
            let done = dispatcher.people.as_workers(node, &task.crew, |workers| {
                let mut done = 0.0;
                for (worker, person) in workers.iter().zip(task.crew.members()) {
                    for day in (task.taken / 24.0) as i32..=(task.finish / 24.0) as i32 {
                        let midnight = f64::from(day) * 24.0;
                        let is_ill =
                            worker.sick.iter().any(|spell| spell.0 < midnight + 1.0 && spell.1 > midnight + 1.0);
                        for (from, to) in spec.calendars[spec.people[person].calendar].periods_on(day) {
                            let hours = (midnight + to).min(task.finish) - (midnight + from).max(task.taken);
                            done += if is_ill { 0.0 } else { worker.speed * hours.max(0.0) };
                        }
                    }
                }
                done
            });
            // A link to its finish may hold a task open after its work is done.
            let is_held = task.finish_bound == Some(task.finish);
            assert!(done >= task.work - SLOP && (is_held || done <= task.work + SLOP), "{done} for {}", task.work);
        }
    });
}

#[test]
fn a_seed_gives_the_same_bits_on_any_threads_and_instruction_set() {
    for (spec, latin_hypercube) in
        [(unstaffed(&mut Dice(1)), false), (unstaffed(&mut Dice(2)), true), (staffed(&mut Dice(3)), false)]
    {
        let plan = Plan::new(spec).unwrap();
        let levels = vec![10.0, 80.0];
        let request =
            Request { iterations: 4200, seed: 9, latin_hypercube, levels, most_paths: 5, ..Request::default() };
        let run = |threads, set| forecast(&plan, &request, &Executor::new(threads, set, Default::default()).unwrap());
        let expected = run(1, InstructionSet::Portable).unwrap();
        assert!(expected.durations[0] != expected.durations[1]);
        for set in InstructionSet::available() {
            assert!(run(2, set).unwrap() == expected, "{set:?}");
        }
    }
}

#[test]
fn a_malformed_plan_is_an_error_and_no_panic() {
    let mut spec = staffed(&mut Dice(4));
    spec.nodes[1].links[0].from = 20;
    assert!(Plan::new(spec).is_err());
}

#[test]
fn work_begun_at_its_latest_start_ends_just_in_time() {
    for_random_schedules(|_, dispatcher| {
        for (node, task) in dispatcher.schedule.nodes.iter().enumerate() {
            dispatcher.people.as_workers(node, &task.crew, |workers| {
                let start = start_for(workers, task.finish, task.work);
                assert!(start >= task.start - SLOP);
                assert!(finish_of(workers, start, task.work) <= task.finish + SLOP);
                assert!(finish_of(workers, start + 0.01, task.work) > task.finish);
            });
        }
    });
}
