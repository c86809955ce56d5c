import { describe, expect, test } from "vitest";
import { type Diagnostic, formatDiagnostic, type OgiveError, parseNetwork } from "../../src/index";
import { topologyOf } from "../../src/network/topology";

const events = ["A", "B", "C"].map((id) => ({ id, earliest: 0 }));
const link = (from: string, to: string, type = "run") => ({ from, to, minimal_duration: 10, type });
const withDelay = (run: unknown) => ({ events, activities: [link("A", "B")], delays: { run } });

function problemsOf(data: unknown) {
  try {
    parseNetwork(data);
    return [];
  } catch (error) {
    return (error as OgiveError).diagnostics.map(formatDiagnostic);
  }
}

test("defaults are filled in, and spellings evened out", () => {
  const network = parseNetwork({
    Events: [
      { ID: 1, Earliest: "5" },
      { id: "__proto__", earliest: 9 },
    ],
    activities: [{ from: "1", to: "__proto__", minimalDuration: 3, activity_type: 7 }],
    delays: {
      7: { Distribution: "Exponential", lambda: 0.1, max_scale: Infinity },
      other: { distribution: "empirical-absolute", values: [0, 5] },
    },
  });
  expect(network).toEqual({
    network: { name: "Network", unit: "seconds", step: 1, underflow: "truncate", overflow: "truncate" },
    events: [
      { id: "1", earliest: 5 },
      { id: "__proto__", earliest: 9 },
    ],
    activities: [{ from: "1", to: "__proto__", minimal_duration: 3, type: "7" }],
    delays: {
      7: { distribution: "exponential", mean: 0.1 },
      other: { distribution: "empirical_absolute", values: [0, 5], weights: [1, 1] },
    },
  });
});

describe("problems", () => {
  test.each<[unknown, string]>([
    [{ events, activities: [link("A", "B"), link("B", "C"), link("C", "A")] }, "cycle: A -> B -> C -> A."],
    [{ events, activities: [link("B", "B")] }, "cycle: B -> B."],
    [{ events, activities: [link("A", "b")] }, 'activities[0].to: Unknown event "b". Did you mean "B"?'],
    [{ events: [...events, events[1]] }, 'events[3].id: The id "B" is already that of events[1]'],
    [{ events: [{ id: "A", earliest: 5, latest: 4 }] }, "lies before its earliest"],
    [{ events: [{ id: "A", earliest: Number.NaN }] }, "not finite"],
    [{ events: [] }, "at least one entry"],
    [{}, '"events" is missing'],
    [{ events, activities: [{ from: "A", minimal_duration: 1 }] }, '"to" is missing'],
    [{ events, network: { step: 0 } }, "network.step: Expected a number above 0"],
    [
      withDelay({ distribution: "empirical_absolute", values: [0, 1], weights: [2, -1] }),
      "weights[1]: Expected a number of at least 0",
    ],
    [
      withDelay({ distribution: "empirical_relative", factors: [0, 1], weights: [0, 0] }),
      "add up to a finite number above 0",
    ],
    [withDelay({ distribution: "empirical_relative", factors: [0, 1], weights: [1] }), "2 values and 1 weights"],
    [withDelay({ distribution: "exponential", mean: 1, max_scale: 0 }), "max_scale: Expected a number above 0"],
    [
      withDelay({ distribution: "gamma", shape: 50, scale: 1, max_scale: 1 }),
      "no probability mass. Raise it: half of the factors lie above 49.7",
    ],
    [withDelay({ distribution: "gama", shape: 1, scale: 1 }), 'Did you mean "gamma"?'],
    [withDelay({ distribution: "constant", factor: 1, max_scale: 2 }), 'Unknown key "max_scale"'],
    [withDelay(0.1), "Expected a delay such as"],
    ["text", "Expected keys with values"],
  ])("%#: each gets one message", (data, message) => {
    expect(problemsOf(data)).toEqual([expect.stringContaining(message)]);
  });

  test("all come at once", () => {
    const data = {
      ...withDelay({ distribution: "gamma", shape: 1 }),
      activities: [link("A", "X")],
      network: { unit: "yards" },
    };
    expect(problemsOf(data)).toHaveLength(3);
  });
});

test("a delay that can have no effect, or an odd one, gets a warning", () => {
  const warnings: Diagnostic[] = [];
  const constant = { distribution: "constant", factor: 1 };
  const activities = [link("A", "B"), { ...link("B", "C", "dwell"), minimal_duration: 0 }];
  const delays = { runs: constant, dwell: constant, run: { distribution: "empirical_absolute", values: [-11] } };
  parseNetwork({ events, activities, delays }, { onWarning: (warning) => warnings.push(warning) });
  expect(warnings.map(({ code }) => code)).toEqual(["unused-delay", "idle-delay", "negative-duration"]);
});

test("a chain of 200,000 events, listed backwards, overflows no stack", () => {
  const chain = Array.from({ length: 200_000 }, (_, at) => ({ id: `${at}`, earliest: 0 }));
  const activities = chain.slice(1).map(({ id }) => link(id, `${+id - 1}`));
  expect(topologyOf({ events: chain, activities }).order.every((event, place) => event === 199_999 - place)).toBe(true);
  expect(() => topologyOf({ events: chain, activities: [...activities, link("0", "199999")] })).toThrow(
    "(199960 more)",
  );
});
