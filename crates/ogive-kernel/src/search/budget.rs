use serde::Deserialize;
use std::time::Instant;

/// When the search gives up on reaching the lower bound.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Budget {
    Seconds(f64),
    /// Schedules generated. The clock then decides nothing, so a seed repeats the search exactly.
    Schedules(u64),
}

/// How much of a budget is spent.
pub struct Meter {
    budget: Budget,
    began: Instant,
    pub schedules: u64,
}

impl Meter {
    pub fn start(budget: Budget) -> Self {
        Self { budget, began: Instant::now(), schedules: 0 }
    }

    /// 1 or more when nothing is left.
    pub fn spent(&self) -> f64 {
        match self.budget {
            Budget::Seconds(limit) => self.began.elapsed().as_secs_f64() / limit.max(f64::MIN_POSITIVE),
            Budget::Schedules(limit) => (self.schedules + 1) as f64 / (limit as f64 + 1.0),
        }
    }

    pub fn out_of_time(&self) -> bool {
        matches!(self.budget, Budget::Seconds(_)) && self.spent() >= 1.0
    }

    /// How many schedules the whole budget will buy, at the pace so far.
    pub fn expected_schedules(&self) -> f64 {
        self.schedules as f64 / self.spent()
    }
}
