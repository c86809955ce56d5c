"""Solves scheduling instances with OR-Tools CP-SAT. Arguments: a JSON file of instances, seconds, threads."""

import json
import sys

from ortools.sat.python import cp_model


def add_job(model, modes, horizon, by_person):
    start = model.new_int_var(0, horizon, "")
    if len(modes) == 1:
        span = model.new_fixed_size_interval_var(start, modes[0]["duration"], "")
        by_person.setdefault(modes[0].get("person"), []).append(span)
        return span
    length = model.new_int_var_from_domain(cp_model.Domain.from_values([mode["duration"] for mode in modes]), "")
    taken = [model.new_bool_var("") for _ in modes]
    model.add_exactly_one(taken)
    for mode, is_taken in zip(modes, taken):
        model.add(length == mode["duration"]).only_enforce_if(is_taken)
        own = model.new_optional_fixed_size_interval_var(start, mode["duration"], is_taken, "")
        by_person.setdefault(mode["person"], []).append(own)
    return model.new_interval_var(start, length, model.new_int_var(0, horizon, ""), "")


def solve(instance, seconds, threads):
    jobs = instance["jobs"]
    horizon = sum(max(mode["duration"] for mode in job["modes"]) for job in jobs)
    model, by_person = cp_model.CpModel(), {}
    makespan = model.new_int_var(0, horizon, "")
    spans = [add_job(model, job["modes"], horizon, by_person) for job in jobs]
    for job, span in zip(jobs, spans):
        for predecessor in job["predecessors"]:
            model.add(span.start_expr() >= spans[predecessor].end_expr())
        model.add(makespan >= span.end_expr())
    for person, own_spans in by_person.items():
        if person is not None:
            model.add_no_overlap(own_spans)
    for pool, capacity in enumerate(instance["capacities"]):
        model.add_cumulative(spans, [job["demands"][pool] for job in jobs], capacity)
    model.minimize(makespan)

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = threads
    solved = solver.solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    return {"makespan": solver.objective_value if solved else None, "bound": solver.best_objective_bound}


with open(sys.argv[1], encoding="utf-8") as file:
    print(json.dumps([solve(instance, float(sys.argv[2]), int(sys.argv[3])) for instance in json.load(file)]))
