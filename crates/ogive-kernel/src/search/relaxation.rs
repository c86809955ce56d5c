//! Lower bounds from the work that one resource cannot avoid.

/// A job's claim on a resource.
#[derive(Clone, Copy)]
pub struct Load {
    /// The job cannot start before this.
    pub head: f64,
    /// How long the whole resource would take over the job.
    pub time: f64,
    /// The least time from the job's finish to the project's.
    pub tail: f64,
}

/// Trying every head of a large plan would cost the square of its jobs.
const MOST_HEADS: usize = 128;

/// Any set of jobs takes its least head, then all its work, then its least tail (Carlier 1982). This tries the sets
/// that a head and a tail cut off.
pub fn load_bound(mut loads: Vec<Load>) -> f64 {
    loads.retain(|load| load.time > 0.0);
    loads.sort_by(|a, b| b.tail.total_cmp(&a.tail));
    let mut heads: Vec<f64> = loads.iter().map(|load| load.head).collect();
    heads.sort_by(f64::total_cmp);
    heads.dedup();
    let mut bound = 0.0;
    for &head in heads.iter().step_by(heads.len().div_ceil(MOST_HEADS).max(1)) {
        let mut finish = head;
        for load in loads.iter().filter(|load| load.head >= head) {
            finish += load.time;
            bound = f64::max(bound, finish + load.tail);
        }
    }
    bound
}

/// Ways to count a demand as a share of its pool, such that jobs which fit together never add up to more than 1. The
/// first is the plain share; the others are the dual feasible functions of Fekete and Schepers (2001), by which two
/// jobs that each take over half a pool count as a whole pool each.
pub fn pool_shares(demand: f64, capacity: f64) -> [f64; 4] {
    let share = demand / capacity;
    let rounded = |parts: f64| {
        let scaled = share * (parts + 1.0);
        if (scaled - scaled.round()).abs() < 1e-6 {
            share.min(scaled.round() / (parts + 1.0))
        } else {
            scaled.floor() / parts
        }
    };
    [share, rounded(1.0), rounded(2.0), rounded(3.0)]
}
