import { LitElement, nothing, type PropertyValues } from 'lit';
import type { Binary } from '../../api/bytes.js';
import { MmsError } from '../../api/error.js';
import type { Presentation } from '../../api/presentation.js';
import { theme } from '../theme.js';
import type { Workings } from './workings.js';

/** A player that is out of sight loads after this long, so that it still works if the network drops. */
const PREFETCH_MS = 1000;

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
  static override styles = theme;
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

  /** Loaded apart: on a phone, a composer's first step does not show its player. */
  #workings?: Workings;
  #playWhenLoaded = false;
  #resizes?: ResizeObserver;

  get paused(): boolean {
    return this.#workings?.paused ?? !this.#playWhenLoaded;
  }

  /** Plays on from where it is, or from the start once it has ended. */
  play(): void {
    this.#playWhenLoaded = true;
    if (!this.#workings) return void this.#load();
    // A presentation or slide set just before must be the one that plays.
    if (this.hasUpdated) this.performUpdate();
    this.#workings.play();
  }

  pause(): void {
    this.#playWhenLoaded = false;
    this.#workings?.pause();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes = new ResizeObserver(() => {
      const inSight = this.getClientRects().length > 0;
      if (this.#workings) this.#workings.resized(inSight);
      else if (inSight) void this.#load();
    });
    this.#resizes.observe(this);
    setTimeout(() => void this.#load(), PREFETCH_MS);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes?.disconnect();
    this.pause();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues<this>): void {
    this.#workings?.willUpdate(changed);
  }

  /** @internal */
  protected override updated(changed: PropertyValues<this>): void {
    this.#workings?.updated(changed);
  }

  /** @internal */
  protected override render(): unknown {
    return this.#workings?.render() ?? nothing;
  }

  async #load(): Promise<void> {
    const loaded = await import('./workings.js').catch((cause: unknown) => {
      const message = 'The player could not be loaded.';
      const error = new MmsError({ code: 'module-unavailable', message }, { cause });
      this.dispatchEvent(new CustomEvent('mms-error', { detail: { error } }));
    });
    if (!loaded || this.#workings || !this.isConnected) return;
    this.#workings = new loaded.Workings(this);
    this.requestUpdate();
    this.performUpdate();
    if (this.#playWhenLoaded) this.#workings.play();
  }
}
