import { type ProjectInput, parseProject } from "@ogive/models";
import fc from "fast-check";

export const CALENDARS = {
  default: { days: [1, 2, 3, 4, 5], from: 8, to: 16 },
  late: { days: [2, 3, 4, 5, 6], from: 12, to: 22 },
};

const day = (offset: number) => `2027-03-${String(1 + offset).padStart(2, "0")}`;
const sometimes = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary, weight: 1 });

const person = fc.record({
  productivity_level: fc.constantFrom(0.5, 1, 1.25, 2),
  availability: fc.constantFrom(1, 1, 0.6),
  calendar: fc.constantFrom("default", "default", "late"),
  planned_absence: fc.uniqueArray(fc.integer({ min: 0, max: 12 }).map(day), { maxLength: 3 }),
});

const link = fc.record({
  from: fc.nat(),
  type: fc.constantFrom("FS", "FS", "FS", "SS", "FF", "SF"),
  lag: fc.constantFrom(0, 0, 0, 3, -2, -30),
});

const task = fc.record({
  estimate: fc.integer({ min: 1, max: 50 }),
  links: fc.array(link, { maxLength: 2 }),
  only: sometimes(fc.array(fc.nat(), { minLength: 1, maxLength: 2 })),
  max_resources: fc.constantFrom(1, 1, 2, 3),
  crane: fc.constantFrom(0, 0, 1, 2, 3),
  not_before: sometimes(fc.integer({ min: 0, max: 9 }).map(day)),
  isUnderWay: fc.constantFrom(false, false, true),
});

/** Plans with fixed estimates and every kind of constraint. Those without people have only a pool. */
export const randomPlans = fc
  .record({
    people: fc.array(person, { maxLength: 4 }),
    tasks: fc.array(task, { minLength: 3, maxLength: 14, size: "max" }),
    status: sometimes(fc.constant(day(2))),
  })
  .map(({ people, tasks, status }) => {
    const input = {
      project: { name: "Random", start_date: day(0), status_date: status },
      calendars: [{ id: "late", work_days: CALENDARS.late.days, work_times: ["12:00-22:00"] }],
      pools: [{ id: "crane", capacity: 3 }],
      resources: people.map((one, index) => ({ name: `p${index}`, ...one })),
      tasks: tasks.map(({ links, only, crane, isUnderWay, ...fields }, index) => {
        const named = new Set(people.length > 0 ? only?.map((pick) => `p${pick % people.length}`) : []);
        const common = { ...fields, id: `t${index}`, resources: [...named], demands: crane ? { crane } : undefined };
        if (status && isUnderWay && index < 3) {
          return {
            ...common,
            max_resources: 1,
            not_before: undefined,
            actual_start: day(0),
            remaining: fields.estimate,
          };
        }
        const byTask = new Map(index > 0 ? links.map(({ from, ...rest }) => [`t${from % index}`, rest]) : []);
        return { ...common, dependencies: [...byTask].map(([id, rest]) => ({ task: id, ...rest })) };
      }),
    };
    return parseProject(input as ProjectInput);
  });
