use crate::plan::Team;
use std::collections::HashMap;

/// The people who may do a job.
#[derive(Default)]
pub struct Roster {
    /// Fastest first.
    pub people: Vec<usize>,
    /// They all work the same hours.
    pub same_hours: bool,
}

/// The distinct rosters, of which the first is empty, and the one of each node.
pub fn rosters(team: &Team, nodes: usize) -> (Vec<Roster>, Vec<usize>) {
    let (mut rosters, mut roster_of) = (vec![Roster::default()], vec![0; nodes]);
    let mut known = HashMap::new();
    for &node in &team.by_rank {
        let candidates = team.candidates(node);
        roster_of[node] = *known.entry(std::ptr::from_ref(candidates)).or_insert_with(|| {
            let mut people: Vec<usize> = candidates.people.iter().map(|&person| person as usize).collect();
            people.sort_by(|&a, &b| team.mean_speed(b).total_cmp(&team.mean_speed(a)));
            let same_hours = people.is_sorted_by(|&a, &b| team.people[a].calendar == team.people[b].calendar);
            rosters.push(Roster { people, same_hours });
            rosters.len() - 1
        });
    }
    (rosters, roster_of)
}
