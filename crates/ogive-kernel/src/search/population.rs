//! Who survives a generation. The shortest schedules do, unless they are too like a shorter one; the distance asked for
//! shrinks as the budget runs out, so the search explores first and converges last.

/// A schedule, and what builds it.
#[derive(Clone)]
pub struct Candidate<Choice> {
    /// Every job, each after its predecessors.
    pub list: Vec<u32>,
    /// By job. Empty where there is nothing to choose.
    pub choices: Vec<Choice>,
    /// What the search lowers: the finish, in periods or as a time.
    pub cost: f64,
    /// Each job's start on a scale that is the same for the whole search.
    pub outline: Vec<u16>,
}

impl<Choice> Candidate<Choice> {
    fn distance(&self, other: &Self) -> f64 {
        // A sum of 65,536 differences fits 32 bits, which vectorise twice as wide.
        let chunks = self.outline.chunks(1 << 16).zip(other.outline.chunks(1 << 16));
        chunks.map(|(a, b)| f64::from(a.iter().zip(b).map(|(a, b)| u32::from(a.abs_diff(*b))).sum::<u32>())).sum()
    }
}

/// The mean distance between neighbours.
pub fn spread<Choice>(members: &[Candidate<Choice>]) -> f64 {
    members.windows(2).map(|pair| pair[0].distance(&pair[1])).sum::<f64>() / members.len() as f64
}

/// Keeps `size` members, shortest first. Later ones win ties, which lets the search drift across a plateau.
pub fn cull<Choice>(members: &mut Vec<Candidate<Choice>>, size: usize, apart: f64) {
    members.reverse();
    members.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let mut kept: Vec<Candidate<Choice>> = Vec::with_capacity(2 * size);
    let mut crowded = Vec::new();
    for member in members.drain(..) {
        if kept.len() == size {
            break;
        }
        match kept.iter().map(|other| other.distance(&member)).find(|&distance| distance <= apart) {
            Some(distance) => crowded.push((distance, member)),
            None => kept.push(member),
        }
    }
    crowded.sort_by(|a, b| b.0.total_cmp(&a.0));
    let vacant = size - kept.len();
    kept.extend(crowded.into_iter().take(vacant).map(|(_, member)| member));
    *members = kept;
}
