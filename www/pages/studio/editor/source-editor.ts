import { acceptCompletion } from '@codemirror/autocomplete';
import { isolateHistory } from '@codemirror/commands';
import { autoCloseTags, xmlLanguage } from '@codemirror/lang-xml';
import { syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, Prec, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import { ReactiveElement, type PropertyValues } from 'lit';
import type { Dialect, Report } from '../../../generated/extended.js';
import type { Workspace } from '../workspace.js';
import { completion, explanations, type Vocabulary } from './completion.js';
import { difference, offsetAt, rangeAt } from './positions.js';
import { wrapping } from './wrapping.js';

/** CodeMirror on the workspace's open file. Each file keeps its own cursor and history. */
export class SourceEditor extends ReactiveElement {
  /** `work` and `report` are the workspace's, and only tell when it has changed. */
  static override properties = { workspace: {}, work: {}, report: {} };

  declare workspace: Workspace;

  #view?: EditorView;
  #name?: string;
  #resting = new Map<string, EditorState>();
  #marked?: Report;
  /** The last one known, since the MTD is malformed for as long as a tag is being typed. */
  #dialect: Dialect = 'mtd13';

  goTo(line: number, column?: number): void {
    this.performUpdate();
    const view = this.#view;
    if (!view || this.hidden) return;
    const anchor = offsetAt(view.state, line, column);
    view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    view.focus();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view?.destroy();
    this.#view = this.#name = undefined;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override updated(changed: PropertyValues): void {
    const { workspace } = this;
    if (changed.has('workspace')) {
      this.#resting.clear();
      this.#name = undefined;
    }
    this.#dialect = workspace.report.dialect ?? this.#dialect;
    const name = workspace.work.current;
    const source = workspace.source(name);
    if (source === undefined) return;
    const view = (this.#view ??= new EditorView({ parent: this }));
    if (name !== this.#name) {
      if (this.#name !== undefined) this.#resting.set(this.#name, view.state);
      this.#name = name;
      this.#marked = undefined;
      view.setState(
        this.#resting.get(name) ?? EditorState.create({ doc: source, extensions: this.#extensions(name) }),
      );
      view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main, { y: 'center' }) });
    }
    const shown = view.state.doc.toString();
    if (shown !== source)
      view.dispatch({ changes: difference(shown, source), annotations: isolateHistory.of('full') });
    if (this.#marked !== workspace.report && workspace.checked === workspace.project) this.#mark(view, name);
  }

  #mark(view: EditorView, name: string): void {
    const { workspace } = this;
    this.#marked = workspace.report;
    const own = workspace.report.diagnostics.filter(({ problem }) => problem.file === name);
    const marks = own.map(({ severity, problem, repairs }) => ({
      ...rangeAt(view.state, offsetAt(view.state, problem.line, problem.column)),
      severity,
      source: problem.code,
      message: `${problem.message} ${problem.fix ?? ''}`,
      actions: repairs.map((repair) => ({ name: repair.label, apply: () => workspace.repair(repair) })),
    }));
    view.dispatch(setDiagnostics(view.state, marks));
  }

  #vocabulary(name: string): Vocabulary {
    const { core, report } = this.workspace;
    const role = this.workspace.info(name)?.role;
    const listed = report.files.filter(
      (file) => file.role === 'object' || (role === 'definition' && this.#dialect === 'mtd10'),
    );
    return {
      terms: role === 'object' ? [] : core.vocabularyOf(role === 'definition' ? this.#dialect : 'smil'),
      names: [...listed.map((file) => file.name), ...report.targets],
    };
  }

  #extensions(name: string): Extension {
    const vocabulary = (): Vocabulary => this.#vocabulary(name);
    const isMarkup = /xml$|html$|smil$/.test(this.workspace.info(name)?.type ?? '');
    const markup = [
      xmlLanguage,
      autoCloseTags,
      xmlLanguage.data.of({ autocomplete: completion(vocabulary) }),
      explanations(vocabulary),
    ];
    return [
      lintGutter(),
      basicSetup,
      isMarkup ? markup : [],
      syntaxHighlighting(classHighlighter),
      wrapping,
      // Otherwise Tab leaves the editor, as it does any field.
      Prec.highest(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
      EditorView.contentAttributes.of({ 'aria-label': `Source of ${name}`, tabindex: '0' }),
      // A dropped file is the page's to add, and not text to insert.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => !!dataTransfer?.types.includes('Files') }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) this.workspace.setSource(name, state.doc.toString());
      }),
    ];
  }
}
