import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { renderChooser } from './chooser.js';
import type { Desk, Tab } from './desk.js';
import { exportPacked, exportZip } from './exporting.js';
import { renderFile, renderFiles } from './files.js';
import { renderForm } from './form/form.js';
import { button, tabList } from './pieces.js';
import { renderProblems } from './problems.js';
import { renderLimits, renderSizes } from './sizes.js';

const TABS: [Tab, string][] = [
  ['source', 'Source'],
  ['form', 'Form'],
  ['sizes', 'Sizes'],
  ['inspector', 'Inspector'],
  ['preview', 'Preview'],
];

export interface Bench {
  tab: Tab;
  /** There is room for the phone beside the source. */
  wide: boolean;
  saved: string;
  listsProblems: boolean;
  toggleProblems: () => void;
  setTab: (tab: Tab) => void;
  leave: () => void;
  renderInspector: () => unknown;
  onTrial: (event: Event) => void;
}

function renderToolbar(desk: Desk, { saved, leave }: Bench): TemplateResult {
  const { workspace, attempt } = desk;
  return html`<div class="toolbar">
    <div class="grow naming">
      <h1 tabindex="-1"><bdi>${workspace.title}</bdi></h1>
      <p class="muted">${workspace.report.dialect === 'mtd10' ? 'MTD 1.0 · ' : ''}${saved}</p>
    </div>
    ${renderLimits(desk)}
    <div class="row">
      ${button('Open…', leave, '', 'folder')} ${button('Export zip', () => attempt(() => exportZip(desk)))}
      ${button('Export .mms', () => attempt(() => exportPacked(desk)), 'primary')}
    </div>
  </div>`;
}

export function renderWorkbench(desk: Desk, bench: Bench): TemplateResult {
  const { workspace } = desk;
  const { wide, setTab } = bench;
  const tab = wide && bench.tab === 'preview' ? 'source' : bench.tab;
  const isAmbiguous = workspace.report.diagnostics.some(({ problem }) => problem.details.what === 'MTD');
  if (!workspace.definition && !isAmbiguous) {
    return html`<div class="choosing">
      <div class="toolbar">
        <h1 class="grow" tabindex="-1"><bdi>${workspace.title}</bdi></h1>
        ${button('Open…', bench.leave, '', 'folder')}
      </div>
      ${keyed(workspace.project, renderChooser(desk))}
    </div>`;
  }
  const panes = { form: renderForm, sizes: renderSizes, inspector: bench.renderInspector };
  return html`<div class="workbench at-${tab}">
    ${renderToolbar(desk, bench)} ${renderFiles(desk)}
    ${tabList('view', 'View', wide ? TABS.slice(0, -1) : TABS, tab, setTab)}
    <div class="panel" id="view-panel" role="tabpanel" aria-labelledby="view-${tab}">
      <div class="file" ?hidden=${tab !== 'source'}>${renderFile(desk)}</div>
      ${tab === 'source' || tab === 'preview' ? nothing : panes[tab](desk)}
    </div>
    ${renderProblems(desk, bench.listsProblems, bench.toggleProblems)}
    <phone-preview
      role="region"
      aria-label="Preview"
      ?hidden=${!wide && tab !== 'preview'}
      .workspace=${workspace}
      .report=${workspace.report}
      .current=${workspace.work.current}
      @trial=${bench.onTrial}
    ></phone-preview>
  </div>`;
}
