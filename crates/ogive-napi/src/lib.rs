//! The Node.js binding.

pub mod network;
pub mod search;
