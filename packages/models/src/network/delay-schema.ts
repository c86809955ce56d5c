import * as field from "../schema/field";
import { isMapping, looseKey } from "../schema/notes";
import { once } from "../schema/once";
import type { Delay } from "./network";

type Fields = Record<string, unknown>;

const NAMES = [
  "constant",
  "exponential",
  "gamma",
  "weibull",
  "lognormal",
  "empirical_absolute",
  "empirical_relative",
] as const;
const DESCRIPTION = "The kind of distribution.";

/** A `max_scale` of infinity is the same as none. */
function dropEndlessScale(fields: Fields): void {
  if (/^\s*\+?(\.?inf(inity)?|∞)\s*$/i.test(String(fields.max_scale))) delete fields.max_scale;
}

function weighEqually(key: string): (fields: Fields) => void {
  return (fields) => {
    const values = fields[key];
    fields.weights ??= Array.isArray(values) && values.length > 0 ? values.map(() => 1) : [1];
  };
}

function nameIn(input: unknown): string {
  const entry = isMapping(input) ? Object.entries(input).find(([key]) => looseKey(key) === "distribution") : undefined;
  return looseKey(String(entry?.[1]));
}

export const delaySchema = once((): field.Schema<Delay> => {
  const named = <const Name extends (typeof NAMES)[number]>(name: Name) => ({
    distribution: field.required(field.oneOf([name]), DESCRIPTION),
  });
  const positive = (description: string) => field.required(field.number({ above: 0 }), description);
  const numbers = (description: string, min?: number) =>
    field.required(field.list(field.number({ min }), { min: 1 }), description);
  const limited = {
    max_scale: field.optional(field.number({ above: 0 }), "The largest factor. Larger ones are never drawn."),
  };
  const shaped = { shape: positive("The shape parameter."), scale: positive("The scale parameter."), ...limited };
  const weights = numbers("How likely each is, in any scale. Equal when absent.", 0);
  const continuous = { complete: dropEndlessScale };

  const forms = [
    field.record({
      ...named("constant"),
      factor: field.required(field.number({ min: -1 }), "The delay as a multiple of the minimal duration."),
    }),
    field.record(
      { ...named("exponential"), mean: positive("The mean factor, before max_scale."), ...limited },
      { ...continuous, aliases: { lambda: "mean" }, confusions: { scale: "mean" } },
    ),
    field.record({ ...named("gamma"), ...shaped }, continuous),
    field.record({ ...named("weibull"), ...shaped }, continuous),
    field.record(
      {
        ...named("lognormal"),
        mu: field.required(field.number({ min: -50, max: 50 }), "The mean of the factor's logarithm."),
        sigma: positive("The deviation of the factor's logarithm."),
        ...limited,
      },
      continuous,
    ),
    field.record(
      { ...named("empirical_absolute"), values: numbers("The delays, in the network's unit."), weights },
      { complete: weighEqually("values"), implied: ["weights"], confusions: { factors: "values" } },
    ),
    field.record(
      {
        ...named("empirical_relative"),
        factors: numbers("The delays as multiples of the minimal duration.", -1),
        weights,
      },
      { complete: weighEqually("factors"), implied: ["weights"], confusions: { values: "factors" } },
    ),
    // Only to report a distribution that is missing or unknown. Its other keys cannot be judged.
    field.record(
      { distribution: field.required(field.oneOf(NAMES), DESCRIPTION) },
      {
        expected: "a delay such as {distribution: exponential, mean: 0.1}",
        complete: (fields) => {
          for (const key of Object.keys(fields)) if (key !== "distribution") delete fields[key];
        },
      },
    ) as unknown as field.Schema<never>,
  ] as const;
  const pick = (input: unknown): number => {
    const form = NAMES.map(looseKey).indexOf(nameIn(input));
    return form < 0 ? NAMES.length : form;
  };
  return field.either(forms, pick);
});
