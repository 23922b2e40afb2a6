import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../../icon.js';

export const FILE = 'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zM14 3v5h5';

/** A real file input that looks like a button. */
export function chooser(
  label: string,
  receive: (file: File) => void,
  { accept = '', look = '', path = FILE }: { accept?: string; look?: string; path?: string },
): TemplateResult {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    // Or choosing the same file again would do nothing.
    input.value = '';
    if (file) receive(file);
  };
  return html`<label class="button chooser ${look}" part=${look === 'primary' ? 'button primary' : 'button'}>
    ${icon(path)}${label}<input id="chooser" type="file" accept=${accept || nothing} @change=${onChange} />
  </label>`;
}
