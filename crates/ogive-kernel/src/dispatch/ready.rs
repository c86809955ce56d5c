//! The ready tasks, as bits by rank.
//!
//! After a round of dispatch no ready task can start. So the next round need try only the tasks that have come ready
//! since, and those that want a person or pool that has come free.

#[derive(Default)]
pub struct ReadySet {
    ready: Vec<u64>,
    /// One bit for each word of `ready` that is not empty.
    occupied: Vec<u64>,
    fresh: Vec<u64>,
    fresh_words: Vec<usize>,
}

impl ReadySet {
    pub fn new(ranks: usize) -> Self {
        let words = ranks.div_ceil(64);
        Self {
            ready: vec![0; words],
            occupied: vec![0; words.div_ceil(64)],
            fresh: vec![0; words],
            fresh_words: vec![],
        }
    }

    #[inline(always)]
    pub fn insert(&mut self, rank: usize) {
        let word = rank / 64;
        self.ready[word] |= 1 << (rank % 64);
        self.fresh[word] |= 1 << (rank % 64);
        self.occupied[word / 64] |= 1 << (word % 64);
        self.fresh_words.push(word);
    }

    #[inline(always)]
    pub fn remove(&mut self, rank: usize) {
        let word = rank / 64;
        self.ready[word] &= !(1 << (rank % 64));
        if self.ready[word] == 0 {
            self.occupied[word / 64] &= !(1 << (word % 64));
        }
    }

    #[inline(always)]
    pub fn end_round(&mut self) {
        self.fresh_words.drain(..).for_each(|word| self.fresh[word] = 0);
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
                let ranks = self.ready[word] & untried & worth_trying(word, self.fresh[word]);
                if ranks != 0 {
                    return Some(word * 64 + ranks.trailing_zeros() as usize);
                }
                words &= words - 1;
            }
        }
        None
    }
}
