import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { tags } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import type { Problem } from "./worker";

export interface Editor {
  text(): string;
  replace(text: string): void;
  underline(problems: readonly Problem[]): void;
  goTo(problem: Problem): void;
  destroy(): void;
}

// The site's own colours, which follow its light and dark themes.
const THEME = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  ".cm-scroller": { fontFamily: "var(--vp-font-family-mono)" },
  ".cm-cursor": { borderLeftColor: "var(--vp-c-text-1)" },
  ".cm-gutters, .cm-tooltip, .cm-panels": { background: "var(--vp-c-bg-soft)", color: "var(--vp-c-text-2)" },
  ".cm-gutters.cm-gutters-before": { border: "none" },
  ".cm-activeLine, .cm-activeLineGutter": { background: "var(--vp-c-default-soft)" },
  ".cm-selectionBackground": { background: "var(--vp-c-brand-soft) !important" },
});

const COLOURS = [
  { tag: tags.propertyName, color: "var(--vp-c-brand-1)" },
  { tag: tags.comment, color: "var(--vp-c-text-2)" },
];

export function createEditor(parent: HTMLElement, text: string, onChange: () => void): Editor {
  const view = new EditorView({
    parent,
    doc: text,
    extensions: [
      basicSetup,
      yaml(),
      THEME,
      syntaxHighlighting(HighlightStyle.define(COLOURS)),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "The plan, in YAML" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });

  function rangeOf({ line = 1, column = 1 }: Problem): { from: number; to: number } {
    const { from, to } = view.state.doc.line(Math.min(line, view.state.doc.lines));
    return { from: Math.min(from + column - 1, to), to };
  }

  return {
    text: () => view.state.doc.toString(),
    replace: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    underline(problems) {
      const marks = problems
        .filter(({ line }) => line !== undefined)
        .map((problem) => ({ ...rangeOf(problem), severity: problem.severity, message: problem.message }));
      view.dispatch(setDiagnostics(view.state, marks));
    },
    goTo(problem) {
      view.dispatch({ selection: { anchor: rangeOf(problem).from }, scrollIntoView: true });
      view.focus();
    },
    destroy: () => view.destroy(),
  };
}
