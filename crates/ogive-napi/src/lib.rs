//! The Node.js binding: mirror structs and conversions, and nothing else.

pub mod forecast;
pub mod job;
pub mod network;
pub mod search;
