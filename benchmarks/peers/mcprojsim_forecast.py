"""What a further iteration costs mcprojsim, and its answers."""

import json
import sys
import time

import numpy as np
from mcprojsim import SimulationEngine
from mcprojsim.parsers import YAMLParser


def main() -> None:
    project = YAMLParser().parse_file(sys.argv[1])
    few, many = 50, 350
    seconds = {few: float("inf"), many: float("inf")}
    for iterations in (few, many) * 2:
        began = time.perf_counter()
        results = SimulationEngine(iterations=iterations, random_seed=1, show_progress=False).run(project)
        seconds[iterations] = min(seconds[iterations], time.perf_counter() - began)
    # With people it counts nights and weekends as working hours, so there its cost is the answer to compare.
    answers = np.asarray(results.costs if project.resources else results.durations)
    each = (seconds[many] - seconds[few]) / (many - few)
    print(json.dumps({"secondsEach": each, "mean": answers.mean(), "standardError": answers.std() / many**0.5}))


main()
