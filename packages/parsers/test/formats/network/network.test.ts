import { encode } from "@msgpack/msgpack";
import { formatDiagnostic, OgiveError, parseNetwork } from "@ogive/models";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatNetwork, readNetwork } from "../../../src/index";

const YAML = `events:
  - {id: 1.10, earliest: 0}
  - {id: 1.1, earliest: 70}
activities:
  - {from: 1.10, to: 1.1, minimal_duration: 60, type: run}
delays:
  run: {distribution: constant, factor: 0.5}
`;

const awkward = parseNetwork({
  network: { name: 'Zürich: "S1" #2', unit: "minutes", max_delay: 30 },
  events: [
    { id: "007", name: "two\nlines", earliest: -1.5, latest: 1e-7, groups: { null: "true", ["__proto__"]: "x" } },
    { id: "__proto__", earliest: 3, actual: 4 },
  ],
  activities: [{ from: "007", to: "__proto__", minimal_duration: 2, type: "__proto__" }],
  delays: { ["__proto__"]: { distribution: "empirical_relative", factors: [0, 0.25], weights: [3, 1] } },
  group_names: { null: { true: "1.10" } },
});

test("ids that look like the same number stay apart", async () => {
  expect((await readNetwork(YAML)).events.map(({ id }) => id)).toEqual(["1.10", "1.1"]);
});

test.each(["yaml", "json", "msgpack"] as const)("%s reads back the same", async (format) => {
  expect(JSON.stringify(await readNetwork(await formatNetwork(awkward, format)))).toBe(JSON.stringify(awkward));
});

test("a problem has its line and column", async () => {
  await expect(readNetwork(YAML.replace("to: 1.1,", "to: 1.2,"), { name: "line.yaml" })).rejects.toThrow(
    'line.yaml:5:22: error: activities[0].to: Unknown event "1.2"',
  );
});

test("a file of delays replaces delays and settings, and answers for its own faults", async () => {
  const warnings: string[] = [];
  const read = (content: string) =>
    readNetwork(YAML, {
      delays: { content, name: "delays.yaml" },
      onWarning: (found) => warnings.push(formatDiagnostic(found)),
    });
  const network = await read("network: {max_delay: 5}\ndelays: {run: {distribution: constant, factor: 2}}");
  expect([network.network.max_delay, network.network.step, network.delays.run]).toEqual([
    5,
    1,
    { distribution: "constant", factor: 2 },
  ]);
  await read("runs: {distribution: constant, factor: 2}");
  expect(warnings).toEqual([expect.stringMatching(/^delays.yaml:1:.*"runs". Did you mean "run"/)]);
  await expect(read("\nrun: {distribution: constant}")).rejects.toThrow(/^delays.yaml:2:.*"factor" is missing/);
});

test("other kinds of file are named", async () => {
  await expect(readNetwork("tasks: [{id: a}]")).rejects.toThrow("This is a project");
  await expect(readNetwork("")).rejects.toThrow("The file is empty");
});

test("MessagePack that is cut short, or nested too deep, is refused", async () => {
  await expect(readNetwork(encode(awkward).slice(0, -3))).rejects.toThrow("cut short");
  await expect(readNetwork(Uint8Array.of(0x81, 0xa1, 0x61, ...new Array(70).fill(0x91), 0))).rejects.toThrow(
    "limit of 64",
  );
});

test("damaged MessagePack gives a network or a clear error", async () => {
  const check = async (changes: [number, number][]) => {
    const bytes = encode(awkward).slice();
    for (const [at, value] of changes) bytes[at % bytes.length] = value;
    const outcome = await readNetwork(bytes).catch((error: unknown) => error);
    expect(outcome instanceof OgiveError || !(outcome instanceof Error), String(outcome)).toBe(true);
  };
  await fc.assert(fc.asyncProperty(fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }), check), {
    seed: 1,
    numRuns: 300,
  });
});
