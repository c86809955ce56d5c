export type SprintReport = Readonly<Record<string, unknown>>;
