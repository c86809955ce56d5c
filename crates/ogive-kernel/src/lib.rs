//! The hot loops of Ogive.

pub mod network;
pub mod search;
