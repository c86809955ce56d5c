use crate::job::{Job, Run, from_json};
use napi::bindgen_prelude::*;
use napi_derive::napi;
use ogive_kernel::plan::Plan;
use ogive_kernel::search::{self, Request};

#[napi(object)]
pub struct Assignment {
    pub node: u32,
    pub people: Vec<u32>,
    pub start: f64,
    pub finish: f64,
}

#[napi(object)]
pub struct SearchOutput {
    pub assignments: Vec<Assignment>,
    pub lower_bound_hours: f64,
    pub effort: f64,
}

#[napi]
pub fn search(run: &Run, plan: String, request: String) -> AsyncTask<Job<SearchOutput>> {
    run.spawn(move |executor| {
        let (spec, request): (_, Request) = (from_json(&plan)?, from_json(&request)?);
        let outcome = search::search(&executor.install(|| Plan::new(spec))?, &request, executor)?;
        let assignments =
            outcome.assignments.iter().map(|&search::Assignment { node, crew, start, finish }| Assignment {
                node: node as u32,
                people: crew.members().map(|person| person as u32).collect(),
                start,
                finish,
            });
        Ok(SearchOutput {
            assignments: assignments.collect(),
            lower_bound_hours: outcome.lower_bound_hours,
            effort: outcome.effort,
        })
    })
}
