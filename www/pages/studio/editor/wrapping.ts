import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet, type ViewUpdate } from '@codemirror/view';

/** Any deeper, and a narrow screen would have no room left for the line. */
const DEEPEST_CH = 14;

function hangingIndents({ state, viewport }: EditorView): DecorationSet {
  const marks = [];
  for (let at = viewport.from; at <= viewport.to;) {
    const { from, to, text } = state.doc.lineAt(at);
    const hang = Math.min(text.search(/[^ ]|$/) + 2, DEEPEST_CH);
    marks.push(Decoration.line({ attributes: { style: `--hang: ${hang}ch` } }).range(from));
    at = to + 1;
  }
  return Decoration.set(marks);
}

class Wrapping {
  decorations: DecorationSet;
  #resizes: ResizeObserver;

  constructor(view: EditorView) {
    this.decorations = hangingIndents(view);
    // The list of problems takes room from the editor just as the author types a mistake.
    this.#resizes = new ResizeObserver(() => {
      if (view.hasFocus)
        view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head) });
    });
    this.#resizes.observe(view.scrollDOM);
  }

  update({ view, docChanged, viewportChanged }: ViewUpdate): void {
    if (docChanged || viewportChanged) this.decorations = hangingIndents(view);
  }

  destroy(): void {
    this.#resizes.disconnect();
  }
}

/** A long line wraps under its own indentation, and the cursor stays in view when the editor shrinks. */
export const wrapping: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.fromClass(Wrapping, { decorations: (plugin) => plugin.decorations }),
];
