use crate::job::{Job, Run, from_json};
use napi::bindgen_prelude::*;
use napi_derive::napi;
use ogive_kernel::forecast::{self, Forecast, NodeFigures, Request};
use ogive_kernel::plan::Plan;

#[napi(object)]
pub struct CriticalPath {
    pub nodes: Uint32Array,
    pub count: f64,
}

#[napi(object)]
pub struct ForecastOutput {
    pub durations: Float64Array,
    pub efforts: Float64Array,
    pub costs: Float64Array,
    pub finishes: Float64Array,
    /// Node after node, as `flatten` lays them out.
    pub figures: Float64Array,
    /// Six for each node.
    pub samples: Vec<Float64Array>,
    pub critical_paths: Vec<CriticalPath>,
    pub peak_parallel_tasks: u32,
    pub utilization: f64,
    pub standstill_hours: f64,
    /// Four for each person and pool.
    pub loads: Vec<f64>,
    pub examined: Vec<u32>,
    pub overrun: Vec<u32>,
    pub crews: Vec<Vec<u32>>,
}

fn flatten(node: &NodeFigures, figures: &mut Vec<f64>) {
    for spread in [&node.effort, &node.start, &node.finish, &node.late_start, &node.total_float] {
        figures.extend([spread.mean, spread.std_dev].iter().chain(&spread.percentiles).chain(&spread.instants));
    }
    figures.extend([node.slack, node.criticality, node.sensitivity, node.trigger_rate, node.risk_hours]);
    figures.extend([node.on_time, node.wait_hours, node.cost, node.cost_sensitivity]);
    figures.extend(node.cost_percentiles);
}

fn output(plan: &Plan, forecast: Forecast) -> ForecastOutput {
    let mut figures = Vec::new();
    forecast.nodes.iter().for_each(|node| flatten(node, &mut figures));
    let (seen, loads) = (forecast.examined, forecast.usage.loads.iter());
    let paths = forecast.critical_paths.into_iter();
    ForecastOutput {
        durations: forecast.durations.into(),
        efforts: forecast.efforts.into(),
        costs: forecast.costs.into(),
        finishes: forecast.finishes.into(),
        figures: figures.into(),
        samples: forecast.samples.into_iter().flat_map(|node| node.0).map(Into::into).collect(),
        critical_paths: paths.map(|path| CriticalPath { nodes: path.nodes.into(), count: path.count as f64 }).collect(),
        peak_parallel_tasks: forecast.peak_parallel_tasks as u32,
        utilization: forecast.usage.utilization,
        standstill_hours: forecast.usage.standstill_hours,
        loads: loads
            .flat_map(|one| [one.busy_hours, one.utilization, one.wait_hours, one.critical_wait_hours])
            .collect(),
        examined: [
            seen.finish_percentiles,
            seen.other_percentiles,
            seen.sensitivity,
            seen.cost_sensitivity,
            seen.peak_parallel_tasks,
        ]
        .map(|count| count as u32)
        .into(),
        crews: forecast.crews.iter().map(|crew| crew.members().map(|person| person as u32).collect()).collect(),
        overrun: plan.overrun.iter().map(|&node| node as u32).collect(),
    }
}

#[napi]
pub fn forecast(run: &Run, plan: String, request: String) -> AsyncTask<Job<ForecastOutput>> {
    run.spawn(move |executor| {
        let (spec, request): (_, Request) = (from_json(&plan)?, from_json(&request)?);
        drop(plan);
        let plan = executor.install(|| Plan::new(spec))?;
        Ok(output(&plan, forecast::forecast(&plan, &request, executor)?))
    })
}

/// Several times faster than sorting in JavaScript.
#[napi]
pub fn sorted(values: &[f64]) -> Float64Array {
    let mut values = values.to_vec();
    values.sort_unstable_by(f64::total_cmp);
    values.into()
}

/// In a short run, JavaScript would still be interpreting its loop when this is done.
#[napi]
pub fn moments(values: &[f64]) -> Vec<f64> {
    forecast::moments(values).into()
}
