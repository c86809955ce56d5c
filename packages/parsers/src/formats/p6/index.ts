import { Findings } from "../../imported/findings";
import { readingOf } from "../../imported/reading";
import type { Reading, ReadOptions } from "../../options";
import type { Source } from "../../source";
import { readP6Plan } from "./plan";

export async function read(source: Source, { project, onWarning }: ReadOptions): Promise<Reading> {
  const findings = new Findings();
  const plan = readP6Plan(source.text(), project, findings);
  findings.report(onWarning);
  return readingOf(plan, source, "Primavera P6");
}
