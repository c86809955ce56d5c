import { LIMITS } from "../limits";
import * as field from "../schema/field";
import { once } from "../schema/once";
import { delaySchema } from "./delay-schema";
import type { Network, NetworkSettings } from "./network";

export const DEFAULT_SETTINGS: NetworkSettings = {
  name: "Network",
  unit: "seconds",
  step: 1,
  underflow: "truncate",
  overflow: "truncate",
};

/** What a delays file holds: it is laid over a network. */
export interface NetworkOverlay {
  readonly network?: Partial<Omit<NetworkSettings, "unit">>;
  readonly delays: Network["delays"];
}

const SETTINGS = {
  name: "What reports call the network.",
  description: "A note that reports repeat.",
  max_delay: "No event happens later than this after its earliest time. Unlimited when absent.",
  step: "The spacing of the analytic engine's grid.",
  underflow: "What the analytic engine does with probability before an event's earliest time.",
  overflow: "What the analytic engine does with probability after an event's latest time or max_delay.",
};

/** Sums of times this large still fit single precision's range, and their squares too. */
const LARGEST_TIME = 1e15;

const time = (): field.Schema<number> => field.number({ min: -LARGEST_TIME, max: LARGEST_TIME });
const rule = (): field.Schema<NetworkSettings["overflow"]> => field.oneOf(["truncate", "remove", "redistribute"]);

const optionalSettings = once(() => ({
  name: field.optional(field.text(), SETTINGS.name),
  description: field.optional(field.text(), SETTINGS.description),
  max_delay: field.optional(field.number({ min: 0 }), SETTINGS.max_delay),
  step: field.optional(field.number({ above: 0 }), SETTINGS.step),
  underflow: field.optional(rule(), SETTINGS.underflow),
  overflow: field.optional(rule(), SETTINGS.overflow),
}));

function settingsSchema(): field.Schema<NetworkSettings> {
  const unit = field.oneOf(["milliseconds", "seconds", "minutes", "hours", "days", "weeks"], {
    ms: "milliseconds",
    s: "seconds",
    sec: "seconds",
    second: "seconds",
    min: "minutes",
    minute: "minutes",
    h: "hours",
    hour: "hours",
    day: "days",
    week: "weeks",
  });
  return field.record(
    {
      ...optionalSettings(),
      name: field.withDefault(field.text(), DEFAULT_SETTINGS.name, SETTINGS.name),
      unit: field.withDefault(unit, DEFAULT_SETTINGS.unit, "The unit of every time and duration."),
      step: field.withDefault(field.number({ above: 0 }), DEFAULT_SETTINGS.step, SETTINGS.step),
      underflow: field.withDefault(rule(), DEFAULT_SETTINGS.underflow, SETTINGS.underflow),
      overflow: field.withDefault(rule(), DEFAULT_SETTINGS.overflow, SETTINGS.overflow),
    },
    { aliases: { step_size: "step", underflow_rule: "underflow", overflow_rule: "overflow" } },
  );
}

const delaysField = once(() =>
  field.withDefault(field.table(delaySchema()), {}, "The delay of each activity type. Other types have none."),
);

export const networkSchema = once((): field.Schema<Network> => {
  const event = field.record(
    {
      id: field.required(field.id(), "What activities and reports call the event."),
      name: field.optional(field.text(), "What reports show people in place of the id."),
      earliest: field.required(time(), "The event never happens before this."),
      latest: field.optional(time(), "The latest acceptable time. Reports give the chance of passing it."),
      actual: field.optional(time(), "The scheduled time, from which delay counts. The earliest time when absent."),
      groups: field.optional(field.table(field.id()), "Groups to report the event under, such as {route: S1}."),
    },
    { confusions: { scheduled: "actual", time: "earliest" } },
  );
  const activity = field.record(
    {
      from: field.required(field.id(), "The event at which the activity begins."),
      to: field.required(field.id(), "The event that waits for it."),
      minimal_duration: field.required(field.number({ min: 0, max: LARGEST_TIME }), "What it takes without delay."),
      type: field.optional(field.id(), "Picks its delay."),
    },
    { aliases: { activity_type: "type" }, confusions: { duration: "minimal_duration", source: "from", target: "to" } },
  );
  return field.record({
    network: field.withDefault(settingsSchema(), DEFAULT_SETTINGS, "Settings of the whole network."),
    events: field.required(field.list(event, { min: 1, max: LIMITS.events }), "Moments, such as departures."),
    activities: field.withDefault(field.list(activity), [], "What must pass between two events."),
    delays: delaysField(),
    group_names: field.optional(field.table(field.table(field.text())), "What reports call each group, by grouping."),
  });
});

export const overlaySchema = once(
  (): field.Schema<NetworkOverlay> =>
    field.record({
      network: field.optional(field.record(optionalSettings()), "Settings that replace the network's."),
      delays: delaysField(),
    }),
);
