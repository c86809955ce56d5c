import { laterOf, type Masses, massOf, scaled, sumOf, trimmed } from "../pmf/masses";

/**
 * A time, twice. `late` takes paths that meet as independent and `early` as moving together; the true distribution
 * lies between them. They are one object for as long as no paths have met.
 */
export interface Bracket {
  readonly late: Masses;
  readonly early: Masses;
}

export function single(masses: Masses): Bracket {
  return { late: masses, early: masses };
}

export function mapBracket({ late, early }: Bracket, change: (masses: Masses) => Masses): Bracket {
  return late === early ? single(change(late)) : { late: change(late), early: change(early) };
}

export function after(time: Bracket, duration: Masses): Bracket {
  return mapBracket(time, (masses) => sumOf(masses, duration));
}

export function latestOf(a: Bracket, b: Bracket, bothBounds = true): Bracket {
  const late = laterOf(a.late, b.late, "independent");
  return { late, early: bothBounds ? laterOf(a.early, b.early, "together") : late };
}

/** Without specks in the tails, and with a mass of 1: at every merge the errors of mass would multiply. */
export function tidied(masses: Masses): Masses {
  const mass = massOf(masses);
  const kept = trimmed(masses, 1e-15 * mass);
  return Math.abs(mass - 1) < 1e-13 ? kept : scaled(kept, 1 / mass);
}
