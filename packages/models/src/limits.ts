/** Input past these is refused by name. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  nesting: 64,
  tasks: 200_000,
  events: 5_000_000,
  iterations: 100_000_000,
  lastYear: 9999,
} as const;
