//! Which jobs must come before which in an activity list, and the moves that keep a list in that order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::dice::Dice;

/// Lists of jobs, one a job, stored end to end.
pub struct Adjacency {
    ends: Vec<u32>,
    jobs: Vec<u32>,
}

impl Adjacency {
    fn new(lists: &[Vec<u32>]) -> Self {
        let mut ends = vec![0];
        for list in lists {
            ends.push(ends[ends.len() - 1] + list.len() as u32);
        }
        Self { ends, jobs: lists.concat() }
    }

    #[inline]
    pub fn of(&self, job: usize) -> &[u32] {
        &self.jobs[self.ends[job] as usize..self.ends[job + 1] as usize]
    }
}

/// A graph whose jobs are numbered in topological order.
pub struct Precedence {
    pub before: Adjacency,
    pub after: Adjacency,
}

impl Precedence {
    pub fn new(predecessors: &[Vec<u32>]) -> Self {
        let mut successors = vec![Vec::new(); predecessors.len()];
        for (job, list) in predecessors.iter().enumerate() {
            for &predecessor in list {
                successors[predecessor as usize].push(job as u32);
            }
        }
        Self { before: Adjacency::new(predecessors), after: Adjacency::new(&successors) }
    }

    pub fn jobs(&self) -> usize {
        self.before.ends.len() - 1
    }

    /// The list that always takes the lowest key among the jobs whose predecessors are listed.
    pub fn list_by<Key: Ord>(&self, mut key: impl FnMut(usize) -> Key) -> Vec<u32> {
        let mut waiting: Vec<usize> = (0..self.jobs()).map(|job| self.before.of(job).len()).collect();
        let mut ready: BinaryHeap<_> =
            (0..self.jobs()).filter(|&job| waiting[job] == 0).map(|job| Reverse((key(job), job as u32))).collect();
        let mut list = Vec::with_capacity(self.jobs());
        while let Some(Reverse((_, job))) = ready.pop() {
            list.push(job);
            for &next in self.after.of(job as usize) {
                waiting[next as usize] -= 1;
                if waiting[next as usize] == 0 {
                    ready.push(Reverse((key(next as usize), next)));
                }
            }
        }
        list
    }

    /// Moves the job at `from` to a random place between its last predecessor and its first successor.
    pub fn shift(&self, list: &mut [u32], from: usize, dice: &mut Dice) {
        let job = list[from] as usize;
        let (before, after) = (self.before.of(job), self.after.of(job));
        let first = list[..from].iter().rposition(|other| before.contains(other)).map_or(0, |place| place + 1);
        let last = list[from..].iter().position(|other| after.contains(other)).map_or(list.len(), |gap| from + gap);
        let to = first + dice.below(last - first);
        if to < from { list[to..=from].rotate_right(1) } else { list[from..=to].rotate_left(1) }
    }
}
