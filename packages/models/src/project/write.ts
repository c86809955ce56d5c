import { compact } from "../schema/compact";
import type { Project } from "./project";
import { projectSchema } from "./schema/project";

/** A project as the data of a hand-written file, which `parseProject` reads back as the same project. */
export function projectData(project: Project): Record<string, unknown> {
  // What tasks refer to comes before them, and short lists before the long one.
  const {
    project: settings,
    calendars,
    resources,
    pools,
    ...rest
  } = compact(projectSchema(), project) as Record<string, unknown>;
  const sections = Object.entries({ project: settings, calendars, resources, pools, ...rest });
  return Object.fromEntries(sections.filter(([, section]) => section !== undefined));
}
