//! The ready tasks, as bits by rank.
//!
//! After a round of dispatch no ready task can start. So the next round need try only the tasks that have come ready
//! since, and those that want a person or pool that has come free.

use crate::simd::choose;

#[derive(Default)]
pub struct ReadySet {
    ready: Vec<u64>,
    /// One bit for each word of `ready` that is not empty.
    occupied: Vec<u64>,
    /// For each word, the last round in which ranks came ready, and those ranks.
    fresh: Vec<(u64, u64)>,
    round: u64,
    count: usize,
}

impl ReadySet {
    pub fn new(ranks: usize) -> Self {
        let words = ranks.div_ceil(64);
        Self {
            ready: vec![0; words],
            occupied: vec![0; words.div_ceil(64)],
            fresh: vec![(0, 0); words],
            round: 1,
            count: 0,
        }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    #[inline(always)]
    fn fresh(&self, word: usize) -> u64 {
        choose(self.fresh[word].0 == self.round, self.fresh[word].1, 0)
    }

    #[inline(always)]
    pub fn insert(&mut self, rank: usize) {
        let word = rank / 64;
        self.ready[word] |= 1 << (rank % 64);
        self.fresh[word] = (self.round, self.fresh(word) | 1 << (rank % 64));
        self.occupied[word / 64] |= 1 << (word % 64);
        self.count += 1;
    }

    #[inline(always)]
    pub fn remove(&mut self, rank: usize) {
        let word = rank / 64;
        self.ready[word] &= !(1 << (rank % 64));
        self.occupied[word / 64] &= !(u64::from(self.ready[word] == 0) << (word % 64));
        self.count -= 1;
    }

    #[inline(always)]
    pub fn end_round(&mut self) {
        self.round += 1;
    }

    /// The first ready rank, if it came ready in this round: the usual case, which needs no search.
    #[inline(always)]
    pub fn first_if_fresh(&self) -> Option<usize> {
        let word = self.occupied[0].trailing_zeros() as usize;
        let ready = *self.ready.get(word).filter(|_| word < 64)?;
        let first = ready.trailing_zeros() as usize;
        (self.fresh(word) >> (first % 64) & 1 == 1).then_some(word * 64 + first)
    }

    /// The first ready rank at or after `from` that `worth_trying` keeps. It is given a word's index and fresh bits.
    #[inline(always)]
    pub fn next(&self, from: usize, worth_trying: impl Fn(usize, u64) -> u64) -> Option<usize> {
        let first_word = from / 64;
        for (group, &occupied) in self.occupied.iter().enumerate().skip(first_word / 64) {
            let mut words = if group == first_word / 64 { occupied & (!0 << (first_word % 64)) } else { occupied };
            while words != 0 {
                let word = group * 64 + words.trailing_zeros() as usize;
                let untried = if word == first_word { !0 << (from % 64) } else { !0 };
                let ranks = self.ready[word] & untried & worth_trying(word, self.fresh(word));
                if ranks != 0 {
                    return Some(word * 64 + ranks.trailing_zeros() as usize);
                }
                words &= words - 1;
            }
        }
        None
    }
}
