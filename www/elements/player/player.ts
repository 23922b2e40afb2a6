import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { Binary } from '../../api/bytes.js';
import type { Presentation } from '../../api/presentation.js';
import { Localizer } from '../../i18n/index.js';
import { controls, theme } from '../theme.js';
import { renderControls } from './controls.js';
import { Projector } from './projector.js';
import { fitText, renderScene, type Words } from './scene.js';
import { catalog } from './strings/index.js';
import { styled } from './styled.js';
import { styles } from './styles.js';

const SWIPE_PX = 40;

/**
 * Plays a message, or the preview of a template or a draft. Give it one of `src`, `message` and `presentation`.
 *
 * @fires mms-slide - Another slide is showing. Does not bubble.
 * @fires mms-ended - The last slide has been played to its end. Does not bubble.
 * @fires mms-error - `src` or `message` could not be read; `detail.error` says why. Does not bubble.
 * @csspart canvas - The slide.
 * @csspart controls - The row of buttons.
 */
export class MmsPlayer extends LitElement {
  /** @internal */
  static override styles = [theme, controls, styles];
  /** @internal */
  static override properties = {
    src: {},
    message: { attribute: false },
    presentation: { attribute: false },
    slide: { type: Number },
    step: {},
    controls: { type: Boolean },
    autoplay: { type: Boolean },
    markFixed: { type: Boolean, attribute: 'mark-fixed', reflect: true },
  };

  /** The address of a `.mms` file. */
  src?: string;
  /** A built message, or the bytes of any PDU that has a body. */
  message?: Binary | { bytes: Uint8Array };
  /** What `template.preview()` or `draft.preview()` gave. Replacing it keeps the slide and the time. */
  presentation?: Presentation;
  /** The slide that is showing, from 0. A postcard's back and each attachment count as slides, at the end. */
  slide = 0;
  /** The `target-name` of a step. The player turns to the first slide that shows it, and to the start when it is unset. */
  step?: string;
  controls = false;
  /** Plays each new message, unless the user prefers reduced motion. */
  autoplay = false;
  /** Puts a padlock on the template's fixed objects. */
  markFixed = false;

  #words: Words = new Localizer(this, catalog);
  #projector = new Projector({
    changed: () => this.requestUpdate(),
    turned: (index) => (this.slide = index),
    progressed: (fraction) => this.#find('.track')?.style.setProperty('--progress', `${fraction}`),
    ended: () => this.dispatchEvent(new Event('mms-ended')),
  });
  #reading?: AbortController;
  #error?: unknown;
  /** True from when `step` is set until a page shows it: an empty step may have no page yet. */
  #seekingStep = false;
  #swipeFrom?: number;
  #resizes?: ResizeObserver;
  #pauseIfHidden = (): void => void (document.hidden && this.pause());

  get paused(): boolean {
    return !this.#projector.playing;
  }

  /** Plays on from where it is, or from the start once it has ended. */
  play(): void {
    // A presentation or slide set just before must be the one that plays.
    if (this.hasUpdated) this.performUpdate();
    this.#projector.play();
  }

  pause(): void {
    this.#projector.pause();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener('visibilitychange', this.#pauseIfHidden);
    this.#resizes = new ResizeObserver(() => {
      fitText(this.renderRoot);
      // Folded away, its sound would go on with no button to stop it.
      if (this.controls && !this.paused && this.getClientRects().length === 0) this.pause();
    });
    this.#resizes.observe(this);
    if (this.hasUpdated) this.#projector.load(this.presentation);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener('visibilitychange', this.#pauseIfHidden);
    this.#resizes?.disconnect();
    this.pause();
    this.#projector.load(undefined);
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues<this>): void {
    const projector = this.#projector;
    const { slide } = this;
    // Turning a page sets `slide` too, so this is asked first.
    const slideSet = changed.has('slide');
    if (changed.has('src') || changed.has('message')) void this.#read(slideSet);
    if (changed.has('presentation') && this.isConnected) projector.load(this.presentation);
    if (slideSet && slide !== projector.index) projector.turnTo(slide);

    if (changed.has('step')) this.#seekingStep = !!this.step;
    if (changed.get('step') && !this.step && !slideSet) projector.turnTo(0);
    const found = this.#seekingStep
      ? projector.pages.findIndex(({ steps }) => steps.includes(this.step))
      : -1;
    if (found >= 0) {
      this.#seekingStep = false;
      if (found !== projector.index) projector.turnTo(found);
    }

    const isNew = changed.has('presentation') && this.presentation && !changed.get('presentation');
    if (isNew && this.autoplay && !matchMedia('(prefers-reduced-motion: reduce)').matches) projector.play();
  }

  /** @internal */
  protected override updated(changed: PropertyValues<this>): void {
    fitText(this.renderRoot);
    const before = changed.get('slide');
    if (before !== undefined && before !== this.slide) this.dispatchEvent(new Event('mms-slide'));
  }

  /** @internal */
  protected override render(): TemplateResult {
    const words = this.#words;
    const { scene, showing, pages, index, playing, busy } = this.#projector;
    const { presentation } = this;
    const { width = 4, height = 3 } = scene?.presentation ?? presentation ?? {};
    const page = pages[index];
    const place = page?.back
      ? words.t('back')
      : page?.attachment === undefined
        ? words.t('slide', { number: index + 1, count: pages.length })
        : words.t('attachment', { name: page.attachment });
    const fault = this.#error ? words.describe(this.#error) : presentation && !page && words.t('empty');

    return html`<div class="player" lang=${words.lang} dir=${words.dir} @keydown=${this.#onKey}>
      <div class="frame" ${styled({ '--ratio': Math.min(4, Math.max(0.25, width / height || 1)) })}>
        <div
          class="canvas"
          part="canvas"
          role="group"
          aria-busy=${busy}
          aria-label=${page ? place : nothing}
          @pointerdown=${(event: PointerEvent) => (this.#swipeFrom = event.clientX)}
          @pointerup=${this.#onSwipe}
        >
          ${scene ? renderScene(scene, showing, words) : nothing}
          ${fault ? html`<div class="notice" role="alert">${fault}</div>` : nothing}
        </div>
      </div>
      ${
        this.controls && presentation
          ? html`${renderControls(this.#projector, presentation, words)}
              <span class="visually-hidden" aria-live=${playing ? 'off' : 'polite'}
                >${pages.length > 1 ? place : ''}</span
              >`
          : nothing
      }
    </div>`;
  }

  #find(selector: string): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector<HTMLElement>(selector);
  }

  async #read(keepSlide: boolean): Promise<void> {
    const { src, message } = this;
    const hadSource = !!this.#reading;
    this.#reading?.abort();
    this.#reading = this.#error = undefined;
    if (!message && !src && !hadSource) return;
    this.presentation = undefined;
    if (hadSource) this.pause();
    if (!keepSlide) this.#projector.turnTo(0);
    if (!message && !src) return;

    const { signal } = (this.#reading = new AbortController());
    try {
      const { readMessage } = await import('./source.js');
      const presentation = await readMessage(message ?? src ?? '', signal);
      if (!signal.aborted) this.presentation = presentation;
    } catch (error) {
      if (signal.aborted) return;
      this.#error = error;
      this.pause();
      this.dispatchEvent(new CustomEvent('mms-error', { detail: { error } }));
    }
  }

  /** One page towards the right of the screen, or the left. */
  #turnBy(rightwards: number): void {
    const { pages, index } = this.#projector;
    const to = index + (this.#words.dir === 'rtl' ? -rightwards : rightwards);
    if (pages[to]) this.#projector.turnTo(to);
  }

  #onKey(event: KeyboardEvent): void {
    // Text that scrolls has its own use for these keys.
    if (event.altKey || event.ctrlKey || event.metaKey || !(event.target instanceof HTMLButtonElement))
      return;
    if (event.key === 'ArrowRight') this.#turnBy(1);
    else if (event.key === 'ArrowLeft') this.#turnBy(-1);
    else if (event.key === 'Home') this.#projector.turnTo(0);
    else if (event.key === 'End') this.#projector.turnTo(Infinity);
    else return;
    event.preventDefault();
  }

  #onSwipe({ clientX, pointerType }: PointerEvent): void {
    const distance = (this.#swipeFrom ?? clientX) - clientX;
    if (this.controls && pointerType === 'touch' && Math.abs(distance) > SWIPE_PX)
      this.#turnBy(Math.sign(distance));
  }
}
