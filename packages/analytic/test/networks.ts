import type { Activity, Delay, Network, NetworkEvent, NetworkSettings } from "@ogive/models";

export function networkOf(
  events: NetworkEvent[],
  activities: [from: string, to: string, duration: number, type?: string][],
  delays: Record<string, Delay> = {},
  settings: Partial<NetworkSettings> = {},
): Network {
  return {
    network: { name: "Test", unit: "seconds", step: 1, underflow: "truncate", overflow: "truncate", ...settings },
    events,
    activities: activities.map(
      ([from, to, duration, type]): Activity => ({ from, to, minimal_duration: duration, type }),
    ),
    delays,
  };
}

export function atZero(...ids: string[]): NetworkEvent[] {
  return ids.map((id) => ({ id, earliest: 0 }));
}

export function table(values: number[], weights = values.map(() => 1)): Delay {
  return { distribution: "empirical_absolute", values, weights };
}
