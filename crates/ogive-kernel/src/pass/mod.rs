//! The critical path method on a block of iterations at once, for plans without people or pools.

mod backward;
mod critical;
mod forward;
mod rows;

pub use backward::{backward, slide, summarise_spans};
pub use critical::{Chains, find_chains};
pub use forward::forward;
pub use rows::{Row, Rows};
