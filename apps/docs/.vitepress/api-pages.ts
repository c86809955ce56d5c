import { readFileSync } from "node:fs";
import ts from "typescript";
import type { MarkdownRenderer } from "vitepress";

const ENTRY = /^## `(.+)`\n\n```ts\n([\s\S]*?)\n```$/gm;

interface Declaration {
  readonly name: string;
  readonly isType: boolean;
  readonly isExported: boolean;
  /** With its comment. */
  readonly text: string;
}

function declarationsIn(code: string): Declaration[] {
  const { statements } = ts.createSourceFile("api.d.ts", code, ts.ScriptTarget.Latest, true);
  return statements.map((statement) => {
    const named = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
    return {
      name: ts.getNameOfDeclaration(named as ts.Declaration)?.getText() ?? "",
      isType: ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement),
      isExported: statement.getText().startsWith("export "),
      text: statement.getFullText().trim(),
    };
  });
}

function fenced(declarations: readonly Declaration[]): string {
  return `\`\`\`ts\n${declarations.map(({ text }) => text).join("\n\n")}\n\`\`\``;
}

/** Functions come before types, and overloads share a heading. */
function sectionOf(specifier: string, code: string): string[] {
  const all = declarationsIn(code).filter(({ name }) => name);
  const exported = all.filter(({ isExported }) => isExported).sort((a, b) => Number(a.isType) - Number(b.isType));
  const hidden = all.filter(({ isExported }) => !isExported);
  return [
    `## From \`${specifier}\``,
    ...[...new Set(exported.map(({ name }) => name))].flatMap((name) => [
      `### ${name}`,
      fenced(exported.filter((declaration) => declaration.name === name)),
    ]),
    ...(hidden.length > 0 ? ["### Types that cannot be imported by name", fenced(hidden)] : []),
  ];
}

function referenceOf(library: string): string {
  const report = readFileSync(new URL(`../../../packages/${library}/API.md`, import.meta.url), "utf8");
  return [...report.matchAll(ENTRY)]
    .flatMap(([, specifier = "", code = ""]) => sectionOf(specifier, code))
    .join("\n\n");
}

/** Replaces `<!-- api: core -->` with that library's API report, under a heading for each export that search can find. */
export function apiPages(markdown: MarkdownRenderer): void {
  markdown.core.ruler.before("normalize", "api-pages", (state) => {
    state.src = state.src.replace(/^<!-- api: (\w+) -->$/m, (_, library: string) => referenceOf(library));
  });
}
