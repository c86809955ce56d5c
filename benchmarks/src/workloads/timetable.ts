import type { Activity, Delay, NetworkEvent } from "@ogive/models";
import { seededRandom } from "../random";

const TRAIN_INTERVAL = 240;
const SCHEDULED_DWELL = 60;

/** Trains that follow each other down one line, in seconds: two events a call, and about three activities. */
export function timetable(trains: number, stops: number, delays: Record<string, Delay>, maxDelay = 900): object {
  const random = seededRandom(1);
  const runs = Array.from({ length: stops }, () => 10 * random.integer(12, 42));
  const events: NetworkEvent[] = [];
  const activities: Activity[] = [];
  const link = (from: NetworkEvent | undefined, to: NetworkEvent, duration: number, type: string): void => {
    if (from) activities.push({ from: from.id, to: to.id, minimal_duration: duration, type });
  };
  for (let train = 0; train < trains; train++) {
    let time = train * TRAIN_INTERVAL;
    runs.forEach((run, stop) => {
      if (stop > 0) time += Math.round(1.1 * run);
      const arrival = { id: `T${train} in ${stop}`, earliest: time };
      time += SCHEDULED_DWELL;
      const departure = { id: `T${train} out ${stop}`, earliest: time };
      link(stop > 0 ? events.at(-1) : undefined, arrival, run, "run");
      link(events[events.length + 1 - 2 * stops], arrival, 120, "headway");
      link(arrival, departure, 40, "dwell");
      events.push(arrival, departure);
    });
  }
  return { network: { name: "Line", max_delay: maxDelay }, events, activities, delays };
}

const MEAN_FACTORS = Object.entries({ run: 0.06, dwell: 0.3, headway: 0.05 });

export const EXPONENTIAL_DELAYS = Object.fromEntries(
  MEAN_FACTORS.map(([type, mean]): [string, Delay] => [type, { distribution: "exponential", mean, max_scale: 5 }]),
);

export const GAMMA_DELAYS = Object.fromEntries(
  MEAN_FACTORS.map(([type, mean]): [string, Delay] => [
    type,
    { distribution: "gamma", shape: 2, scale: mean / 2, max_scale: 5 },
  ]),
);

/** Delays of 0 to 299 seconds, each less likely than the one before. */
export const TABLED_DELAYS = Object.fromEntries(
  Object.entries({ run: 40, dwell: 25, headway: 20 }).map(([type, mean]): [string, Delay] => {
    const values = Array.from({ length: 300 }, (_, value) => value);
    return [
      type,
      { distribution: "empirical_absolute", values, weights: values.map((value) => Math.exp(-value / mean)) },
    ];
  }),
);
