import type { Diagnostic, Project } from "@ogive/models";
import { parseProjectFrom, refuse } from "@ogive/models/internal";
import type { Source } from "../../source";
import type { DescriptionOptions } from "./api";
import { describedData } from "./description";
import type { ProjectData } from "./project-data";

/** A description as a valid project. The notes hold the validation's warnings too. */
export function projectOf(
  source: Source,
  options: DescriptionOptions,
): { project: Project; notes: Diagnostic[]; written: ProjectData } {
  const [{ config }, text, file] = [options, source.text(), source.name];
  if (/^(?:%PDF|PK..\P{L})/su.test(text) || text.slice(0, 1000).includes("\0")) {
    refuse("unknown-format", "This is not plain text.", { file, hint: "Save it as a .txt or .md file." });
  }
  const { notes, ...written } = describedData(text, options, file);
  const locate = (found: readonly Diagnostic[]): Diagnostic[] =>
    found.map(({ path = [], ...diagnostic }) => {
      // A path into data that its author never saw tells less than the field's name.
      const field = path.findLast((key) => typeof key === "string");
      return { ...diagnostic, file, line: written.lineOf(path), ...(field && { path: [field] }) };
    });
  // The numbers are in their one spelling by now, whatever the text's was.
  const project = parseProjectFrom(
    written.data,
    { config, decimal: "point", onWarning: (note) => notes.push(note) },
    locate,
  );
  return { project, notes: notes.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)), written };
}
