"""Times mc-dagprop on an Ogive network file. Usage: dagprop_peer.py FILE SEEDS, or FILE analytic."""

import json
import sys
import time

import mc_dagprop as peer
import numpy as np
from mc_dagprop.analytic import AnalyticActivity

with open(sys.argv[1]) as file:
    network = json.load(file)

max_delay = network["network"]["max_delay"]
index_of = {event["id"]: index for index, event in enumerate(network["events"])}
types = list(network["delays"])
events = [
    peer.Event(event["id"], peer.EventTimestamp(event["earliest"], event["earliest"] + max_delay, event["earliest"]))
    for event in network["events"]
]
ends = [(index_of[activity["from"]], index_of[activity["to"]]) for activity in network["activities"]]
incoming = {}
for index, (source, target) in enumerate(ends):
    incoming.setdefault(target, []).append((source, index))


def best_of(runs, work):
    best = float("inf")
    for _ in range(runs):
        result = None  # Freeing the last run's rows is not part of the next run.
        began = time.perf_counter()
        result = work()
        best = min(best, time.perf_counter() - began)
    return best, result


def monte_carlo(seeds):
    activities = {
        pair: peer.Activity(index, activity["minimal_duration"], types.index(activity["type"]))
        for index, (pair, activity) in enumerate(zip(ends, network["activities"]))
    }
    generator = peer.GenericDelayGenerator()
    for number, delay in enumerate(network["delays"].values()):
        if delay["distribution"] == "gamma":
            generator.add_gamma(number, delay["shape"], delay["scale"], delay["max_scale"])
        else:
            generator.add_exponential(number, delay["mean"], delay["max_scale"])
    simulator = peer.Simulator(peer.DagContext(events, activities, list(incoming.items()), max_delay), generator)
    seconds, rows = best_of(3, lambda: simulator.run_many(list(range(seeds))))
    return {"seconds": seconds, "means": (sum(row.realized for row in rows) / seeds).tolist()}


def analytic():
    def duration(activity):
        delay = network["delays"][activity["type"]]
        values = activity["minimal_duration"] + np.array(delay["values"], dtype=float)
        return peer.DiscretePMF(values, np.array(delay["weights"]) / sum(delay["weights"]), step=1)

    activities = {
        pair: (index, AnalyticActivity(index, duration(activity)))
        for index, (pair, activity) in enumerate(zip(ends, network["activities"]))
    }
    precedence = tuple((target, tuple(sources)) for target, sources in incoming.items())
    rules = peer.UnderflowRule.TRUNCATE, peer.OverflowRule.TRUNCATE
    context = peer.AnalyticContext(tuple(events), activities, precedence, 1, *rules, max_delay)
    seconds, results = best_of(2, peer.create_analytic_propagator(context).run)
    return {"seconds": seconds, "means": [float(event.pmf.values @ event.pmf.probabilities) for event in results]}


print(json.dumps(analytic() if sys.argv[2] == "analytic" else monte_carlo(int(sys.argv[2]))))
