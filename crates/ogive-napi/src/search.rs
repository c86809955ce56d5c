//! Binding of the search engine.
