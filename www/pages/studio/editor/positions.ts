import { ensureSyntaxTree } from '@codemirror/language';
import type { ChangeSpec, EditorState } from '@codemirror/state';

const PARSE_MS = 100;

/** The core counts columns in characters, and the editor in UTF-16 units. */
export function offsetAt({ doc }: EditorState, line = 1, column = 1): number {
  const { from, text } = doc.line(Math.min(line, doc.lines));
  return from + [...text].slice(0, column - 1).join('').length;
}

/** The attribute or the tag's name that starts at `from`, or else the word there. */
export function rangeAt(state: EditorState, from: number): { from: number; to: number } {
  const line = state.doc.lineAt(from);
  const node = ensureSyntaxTree(state, line.to, PARSE_MS)?.resolveInner(from, 1);
  if (node?.name === 'AttributeName' && node.parent) return { from, to: Math.min(node.parent.to, line.to) };
  return { from, to: from + (/^[^\s>]*/.exec(state.sliceDoc(from, line.to))?.[0].length ?? 0) };
}

/** One change that leaves the common start and end alone, and with them the cursor. */
export function difference(old: string, wanted: string): ChangeSpec {
  const most = Math.min(old.length, wanted.length);
  let [start, end] = [0, 0];
  while (start < most && old[start] === wanted[start]) start++;
  while (end < most - start && old.at(-1 - end) === wanted.at(-1 - end)) end++;
  return { from: start, to: old.length - end, insert: wanted.slice(start, wanted.length - end) };
}
