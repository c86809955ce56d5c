use crate::calendar::TOLERANCE;
use crate::pass::Rows;
use crate::plan::{NodeKind, Plan};

/// Finds how many tasks run at once, in the work still to do.
#[derive(Default)]
pub struct Parallelism {
    starts: Vec<i64>,
    finishes: Vec<i64>,
}

impl Parallelism {
    /// The most in any of the first `valid` lanes.
    pub fn peak(&mut self, plan: &Plan, rows: &Rows, valid: usize) -> usize {
        (0..valid).map(|lane| self.peak_in(plan, rows, lane)).max().unwrap_or(0)
    }

    fn peak_in(&mut self, plan: &Plan, rows: &Rows, lane: usize) -> usize {
        self.starts.clear();
        self.finishes.clear();
        for node in (0..plan.nodes.len()).filter(|&node| plan.traits[node].kind == NodeKind::Task) {
            // Whole ticks sort faster, and the margin keeps tasks that merely touch apart.
            let ticks = |time: f64| (time * (1.0 / TOLERANCE)) as i64;
            let (start, finish) = (ticks(rows.start[node][lane].max(plan.now)) + 2, ticks(rows.finish[node][lane]));
            if start < finish {
                self.starts.push(start);
                self.finishes.push(finish);
            }
        }
        self.starts.sort_unstable();
        self.finishes.sort_unstable();
        // `peak` tasks overlap where a task starts before the one `peak - 1` places earlier has finished.
        let mut peak = 0;
        for (started, start) in self.starts.iter().enumerate() {
            peak += usize::from(*start < self.finishes[started - peak]);
        }
        peak
    }
}
