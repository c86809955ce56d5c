//! Binding of the network engine.
