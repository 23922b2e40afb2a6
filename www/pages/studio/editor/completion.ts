import { snippet, startCompletion, type Completion, type CompletionSource } from '@codemirror/autocomplete';
import { completeFromSchema } from '@codemirror/lang-xml';
import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import type { Term } from '../../../generated/extended.js';

type Node = ReturnType<typeof syntaxTree>['topNode'];

/** What can be written in the open file, asked for afresh at each keystroke. */
export interface Vocabulary {
  terms: Term[];
  /** Of files and of steps' targets. */
  names: string[];
}

/** Elements that are no use without these. */
const SKELETONS: Record<string, string> = {
  step: 'step guide="${}" app="${}" target-name="${}" target-type="${}"/>',
  par: 'par dur="${5000}ms">\n\t${}\n</par>',
  img: 'img src="${}" region="Image"/>',
  video: 'video src="${}" region="Image"/>',
  text: 'text src="${}" region="Text"/>',
  audio: 'audio src="${}"/>',
  meta: 'meta name="${}" content="${}"/>',
};

const textOf = (state: EditorState, node?: Node | null): string =>
  node ? state.sliceDoc(node.from, node.to) : '';

function termOfTag(state: EditorState, terms: Term[], tag?: Node | null): Term | undefined {
  const written = textOf(state, tag?.getChild('TagName')).replace(/^.*:/, '');
  return terms.find(({ name }) => name === written);
}

function termOfAttribute(state: EditorState, terms: Term[], attribute?: Node | null): Term | undefined {
  const written = textOf(state, attribute?.getChild('AttributeName'));
  return termOfTag(state, terms, attribute?.parent)?.attributes.find(({ name }) => name === written);
}

/** Writes `template` and goes on completing, unless only the name of what is there is being changed. */
function expanding(name: string, template: string, alreadyThere: RegExp): Completion['apply'] {
  return (view, completion, from, to) => {
    const opening = completion.label.startsWith('<') ? '<' : '';
    const bare = alreadyThere.test(view.state.sliceDoc(to, view.state.doc.lineAt(to).to));
    snippet(opening + (bare ? name : template))(view, completion, from, to);
    if (!bare) startCompletion(view);
  };
}

function valuesFor(state: EditorState, attribute: Term, names: string[]): string[] {
  if (attribute.name === 'region') {
    return Array.from(
      state.doc.toString().matchAll(/<region\b[^<>]*?\sid=["']([^"'<]+)/g),
      ([, id = '']) => id,
    );
  }
  if (attribute.name === 'target-name') return [...new Set([...names, 'X-MMS-GREETINGTEXT'])];
  return ['src', 'content'].includes(attribute.name) ? [...names, ...attribute.values] : attribute.values;
}

export function completion(vocabulary: () => Vocabulary): CompletionSource {
  return (context) => {
    const { state, pos } = context;
    const { terms, names } = vocabulary();
    const node = syntaxTree(state).resolveInner(pos, -1);
    if (node.name === 'AttributeValue') {
      const attribute = termOfAttribute(state, terms, node.parent);
      const closed = /^(["']).*\1$/.test(textOf(state, node));
      if (!attribute || (closed && pos === node.to)) return null;
      const option = (label: string): Completion => ({
        label,
        apply: (view, _, from, to) => {
          const insert = label.replace(/[&<"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
          const changes = { from, to: closed ? node.to - 1 : to, insert };
          view.dispatch({
            changes,
            selection: { anchor: from + insert.length },
            userEvent: 'input.complete',
          });
        },
      });
      return { from: node.from + 1, options: valuesFor(state, attribute, names).map(option) };
    }
    const elements = terms.map(({ name, about, children, attributes, values }, at) => ({
      name,
      top: at === 0,
      children,
      textContent: values,
      completion: {
        info: about,
        apply: SKELETONS[name] ? expanding(name, SKELETONS[name], /^[^<]*>/) : undefined,
      },
      attributes: attributes.map(({ name, about }) => ({
        name,
        completion: { info: about, apply: expanding(name, `${name}="\${}"`, /^\s*=/) },
      })),
    }));
    return completeFromSchema(elements, [])(context);
  };
}

/** Says what the element or attribute under the pointer is for. */
export function explanations(vocabulary: () => Vocabulary): ReturnType<typeof hoverTooltip> {
  return hoverTooltip(({ state }, pos, side) => {
    const node = syntaxTree(state).resolveInner(pos, side);
    const find =
      node.name === 'TagName' ? termOfTag : node.name === 'AttributeName' ? termOfAttribute : undefined;
    const about = find?.(state, vocabulary().terms, node.parent)?.about;
    if (!about) return null;
    const dom = Object.assign(document.createElement('div'), {
      className: 'explanation',
      textContent: about,
    });
    return { pos: node.from, end: node.to, above: true, create: () => ({ dom }) };
  });
}
