import { html, type PropertyValues, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { PageElement } from '../../shared/page-element.js';
import { nodeAt, type TreeNode } from './nodes.js';

const ROW_PX = 22;
/** Browsers cut an element off at about twice this, so a longer file scrolls by more than a row for a row. */
const TALLEST_PX = 8_000_000;
const WIDE_PX = 560;

const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

/**
 * Bytes in hex and ASCII. Only the rows in view exist.
 *
 * @fires pick - The byte at `detail` was clicked, or reached with the arrow keys.
 */
export class HexView extends PageElement {
  static override properties = { bytes: {}, nodes: {}, selected: {}, cursor: {} };

  declare bytes: Uint8Array;
  declare nodes: TreeNode[];
  declare selected?: TreeNode;
  declare cursor: number;

  #resizes = new ResizeObserver(() => this.requestUpdate());

  constructor() {
    super();
    this.addEventListener('scroll', () => this.requestUpdate());
    this.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('click', ({ target }) => {
      const { offset } = (target as HTMLElement).dataset;
      if (offset) this.#pick(Number(offset));
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  get #layout(): { columns: number; inView: number; height: number; first: number; pxPerRow: number } {
    const columns = this.clientWidth >= WIDE_PX ? 16 : 8;
    const rows = Math.ceil(this.bytes.length / columns);
    const inView = Math.max(1, Math.floor(this.clientHeight / ROW_PX));
    const beyond = Math.max(0, rows - inView);
    const travel = Math.min(beyond * ROW_PX, TALLEST_PX);
    const pxPerRow = beyond > 0 ? travel / beyond : ROW_PX;
    const first = Math.min(beyond, Math.round(this.scrollTop / pxPerRow));
    return { columns, inView, height: travel + this.clientHeight, first, pxPerRow };
  }

  protected override render(): TemplateResult {
    const { columns, inView, height, first } = this.#layout;
    const [from, to] = [first * columns, Math.min(this.bytes.length, (first + inView + 1) * columns)];
    const near = this.nodes.filter(({ start, end }) => start < to && end > from);
    const starts = Array.from({ length: Math.ceil((to - from) / columns) }, (_, row) => from + row * columns);
    return html`<div style=${styleMap({ height: `${height}px` })}>
      <div
        class="hex-rows"
        aria-hidden="true"
        style=${styleMap({ height: `${this.clientHeight}px`, '--columns': columns })}
      >
        ${starts.map((start) => this.#renderRow(start, columns, near))}
      </div>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    if (!changed.has('cursor') && !changed.has('selected')) return;
    const { columns, inView, first, pxPerRow } = this.#layout;
    const row = Math.floor(this.cursor / columns);
    if (row >= first && row < first + inView) return;
    const justBelow = row === first + inView;
    this.scrollTop = (justBelow ? first + 1 : Math.max(0, row - 1)) * pxPerRow;
  }

  #renderRow(start: number, columns: number, near: TreeNode[]): TemplateResult {
    const { selected, cursor } = this;
    const cells = Array.from(this.bytes.subarray(start, start + columns), (byte, column) => {
      const offset = start + column;
      const chosen = selected && selected.start <= offset && offset < selected.end;
      const look = [nodeAt(near, offset)?.look, chosen && 'chosen', offset === cursor && 'cursor'];
      return { byte, offset, look: look.filter(Boolean).join(' ') };
    });
    const column = (text: (byte: number) => string): unknown =>
      cells.map(
        ({ byte, offset, look }) => html`<span class=${look} data-offset=${offset}>${text(byte)}</span>`,
      );
    return html`<div class="hex-row">
      <span class="offset">${hex(start, 6)}</span>
      <span class="octets">${column((byte) => hex(byte, 2))}</span>
      <span class="letters"
        >${column((byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '·'))}</span
      >
    </div>`;
  }

  #pick(offset: number): void {
    this.dispatchEvent(
      new CustomEvent('pick', { detail: Math.max(0, Math.min(offset, this.bytes.length - 1)) }),
    );
  }

  #onKey(event: KeyboardEvent): void {
    const { columns, inView } = this.#layout;
    const page = columns * inView;
    const moves = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -columns,
      ArrowDown: columns,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    const move = moves[event.key as keyof typeof moves] as number | undefined;
    if (move === undefined || event.altKey) return;
    event.preventDefault();
    this.#pick(this.cursor + move);
  }
}
