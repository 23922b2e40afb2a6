import { html, type TemplateResult } from 'lit';

/** A line drawing on a 24 by 24 grid, hidden from assistive technology. */
export function icon(path: string, className = ''): TemplateResult {
  return html`<svg class="icon ${className}" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
}
