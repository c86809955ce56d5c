import { join } from "node:path";
import ts from "typescript";
import { type ExpectStatic, expect, test, vi } from "vitest";
import { parse } from "yaml";
import { type Block, DOCS, markOf, PAGES } from "./support/pages";
import { createScratch, type Scratch } from "./support/scratch";

vi.setConfig({ maxConcurrency: 2 });

const isRun = ({ language, marks }: Block) => ["sh", "ts", "yaml"].includes(language) && !marks.includes("no-run");

/** A shell block's `ogive` commands, or a whole YAML file's validation. */
function commandsOf(block: Block, scratch: Scratch) {
  if (block.language === "sh")
    return block.code
      .replaceAll("\\\n", "")
      .split("\n")
      .filter((line) => line.startsWith("ogive "));
  const { project, tasks, network, events } = parse(block.code);
  const file = markOf(block, "file");
  scratch.write(file ?? "sample.yaml", block.code);
  const isWhole = (tasks && (project?.start_date || project?.unit)) || (network && events);
  return isWhole && !file ? ["ogive validate sample.yaml"] : [];
}

async function outputOf(block: Block, scratch: Scratch, expect: ExpectStatic) {
  const runs = block.language === "ts" ? [{ line: "", ...(await scratch.typescript(block.code)) }] : [];
  if (block.language !== "ts")
    for (const line of commandsOf(block, scratch)) runs.push({ line, ...(await scratch.shell(line)) });
  for (const { line, status, output } of runs)
    expect.soft(status, `${block.place} ${line}\n${output}`).toBe(Number(markOf(block, "exit") ?? 0));
  return runs.map(({ output }) => output).join("");
}

/** The lines of an excerpt that the output does not have, in that order. */
function unprinted(excerpt: string, output: string) {
  const linesOf = (text: string) => text.split("\n").map((line) => line.trimEnd());
  const printed = linesOf(output);
  let next = 0;
  return linesOf(excerpt)
    .filter(Boolean)
    .filter((line) => {
      const found = printed.indexOf(line, next);
      next = Math.max(next, found + 1);
      return found < 0;
    });
}

test.concurrent.for(
  PAGES.filter(({ blocks }) => blocks.some(isRun)).map(({ path, blocks }) => [path, blocks] as const),
)("the samples of %s run, and print what it shows", async ([, blocks], { expect, onTestFinished }) => {
  const scratch = createScratch();
  onTestFinished(scratch.remove);
  for (const [index, block] of blocks.entries()) {
    if (!isRun(block)) continue;
    const output = await outputOf(block, scratch, expect);
    const shown = blocks[index + 1];
    if (block.language !== "yaml" && shown?.language === "text" && shown.section === block.section)
      expect.soft(unprinted(shown.code, output), `${shown.place} is not in:\n${output}`).toEqual([]);
  }
});

test("the TypeScript samples type-check", () => {
  const samples = new Map(
    PAGES.flatMap(({ blocks }) => blocks)
      .filter((block) => block.language === "ts" && isRun(block))
      .map(({ place, code }) => [join(DOCS, `${place.replace(/[/:]/g, "-")}.mts`), code]),
  );
  const { config } = ts.readConfigFile(join(DOCS, "../../tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, DOCS);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => samples.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...samples.keys()], options, host);
  const faults = [...samples.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
  expect(samples.size).toBeGreaterThan(10);
  expect(ts.formatDiagnostics(faults, host)).toBe("");
});
