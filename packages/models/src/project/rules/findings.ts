import { type Diagnostic, problem, warning } from "../../diagnostics";
import { quote } from "../../prose";
import type { Path } from "../../schema/check";
import { didYouMean } from "../../suggest";

/** Comparisons to spend on suggestions in one project: a file with many unknown names must not cost their square. */
const SUGGESTION_BUDGET = 1_000_000;

/** Collects what the rules find. It holds back what would only echo a fault that the schema has reported. */
export class Findings {
  readonly diagnostics: Diagnostic[] = [];
  readonly isFaulty: (path: Path) => boolean;
  #comparisonsLeft = SUGGESTION_BUDGET;

  constructor(isFaulty: (path: Path) => boolean = () => false) {
    this.isFaulty = isFaulty;
  }

  error(path: Path, code: string, message: string, hint?: string): void {
    if (!this.isFaulty(path)) this.diagnostics.push(problem(code, message, hint ? { path, hint } : { path }));
  }

  warn(path: Path, code: string, message: string, hint?: string): void {
    if (!this.isFaulty(path)) this.diagnostics.push(warning(code, message, hint ? { path, hint } : { path }));
  }

  adopt(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) if (!this.isFaulty(diagnostic.path ?? [])) this.diagnostics.push(diagnostic);
  }

  didYouMean(word: string, known: ReadonlySet<string> | ReadonlyMap<string, unknown>): string | undefined {
    this.#comparisonsLeft -= known.size;
    return this.#comparisonsLeft >= 0 ? didYouMean(word, known.keys()) : undefined;
  }

  /** Reports each id that an earlier entry of the list has too. */
  unique(ids: readonly string[], pathOf: (index: number) => Path, what: string, hint?: string): void {
    if (ids.length < 2) return;
    const seen = new Set<string>();
    for (const [index, id] of ids.entries()) {
      if (seen.has(id)) this.error(pathOf(index), "duplicate-id", `There is already ${what} ${quote(id)}.`, hint);
      seen.add(id);
    }
  }
}
