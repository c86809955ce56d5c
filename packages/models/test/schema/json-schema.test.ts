import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { defaultConfig, jsonSchemaOf, parseProject } from "../../src/index";
import { FULL_PROJECT } from "../support/full-project";
import { plan } from "../support/problems";

const ajv = new Ajv({ inlineRefs: false });
const accepts = (kind) => ajv.getSchema(kind) ?? ajv.addSchema(jsonSchemaOf(kind), kind).getSchema(kind);

// After a change to a schema, `pnpm --filter @ogive/models test -u` writes these files again.
test.each(["project", "config", "network"])(
  "the shipped %s schema is current, and describes every field",
  async (kind) => {
    const undescribed = [];
    const text = JSON.stringify(
      jsonSchemaOf(kind),
      (key, value) => {
        if (key === "properties") undescribed.push(...Object.keys(value).filter((name) => !value[name].description));
        return value;
      },
      2,
    );
    expect(undescribed).toEqual([]);
    await expect(`${text}\n`).toMatchFileSnapshot(`../../schemas/${kind}.schema.json`);
  },
);

test("the project schema takes short and long forms, nulls, aliases and free keys", () => {
  const isValid = accepts("project");
  const loose = plan([
    { id: 1, estimate: { min: 1, most_likely: 2, max: 3 }, risks: null, tags: "one", "x-ticket": 7 },
  ]);
  for (const data of [FULL_PROJECT, parseProject(FULL_PROJECT), loose])
    expect(isValid(data) || isValid.errors).toBe(true);
});

test.each([
  [{ dependancies: [] }],
  [{ id: undefined }],
  [{ max_resources: 1.5 }],
  [{ estimate: { low: -1 } }],
  [{ estimate: { unit: "years" } }],
])("the project schema refuses %j", (task) => expect(accepts("project")(plan([task]))).toBe(false));

test("the config and network schemas tell good files from bad", () => {
  const network = { events: [{ id: "A", earliest: 0 }], delays: { run: { distribution: "constant", factor: 1 } } };
  expect(
    [defaultConfig, { t_shirt_sizes: { M: "1/2/3" } }, { output: { formats: ["pdf"] } }].map((data) =>
      accepts("config")(data),
    ),
  ).toEqual([true, true, false]);
  expect([network, { events: [{ id: "A" }] }].map((data) => accepts("network")(data))).toEqual([true, false]);
});
