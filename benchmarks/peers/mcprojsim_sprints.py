"""Times mcprojsim's sprint engine at two run lengths. Arguments: PLAN FEW MANY."""

import json
import sys
import time

from mcprojsim.parsers import YAMLParser
from mcprojsim.planning.sprint_engine import SprintSimulationEngine

project = YAMLParser().parse_file(sys.argv[1])
few, many = int(sys.argv[2]), int(sys.argv[3])


def timed(iterations):
    began = time.perf_counter()
    results = SprintSimulationEngine(iterations=iterations, random_seed=1).run(project)
    return time.perf_counter() - began, results


short = min(timed(few)[0] for _ in range(2))
long, results = min((timed(many) for _ in range(2)), key=lambda run: run[0])
print(
    json.dumps(
        {
            "secondsPerIteration": (long - short) / (many - few),
            "mean": float(results.mean),
            "stdDev": float(results.std_dev),
            "spillRate": float(results.spillover_statistics["aggregate_spillover_rate"]["mean"]),
        }
    )
)
