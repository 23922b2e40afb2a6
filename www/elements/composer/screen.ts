import type { CSSResult } from 'lit';
import type { MmsError } from '../../api/error.js';
import type { Draft, StepState } from './model.js';
import type { Wizard } from './wizard.js';

/** What fills the composer at one position of the draft: the input of a step, or the review. */
export interface Screen {
  /** Added to the shadow root when the screen first shows. */
  styles?: CSSResult[];
  /** Takes the place of the step's guide. */
  heading?: string;
  render(): unknown;
  /** Takes the place of Back, Skip and Next. */
  actions?(): unknown;
  /** Hands over what is still on the screen, before Next. Resolves to false when that was refused. */
  commit?(): Promise<boolean>;
  /** Better words for a problem than the general ones. */
  describe?(problem: MmsError): string | undefined;
  /** Drops what is under way, before Skip. */
  discard?(): void;
  /** Takes a dropped or pasted file. */
  receive?(file: File): void;
  /** Releases devices and stops playback. The screen is not used again. */
  leave?(): void;
}

type Module = Promise<{ default: new (wizard: Wizard, position: number) => Screen }>;

const media = (): Module => import('./inputs/media.js');
const text = (): Module => import('./inputs/text.js');
const richText = (): Module => import('./inputs/rich-text.js');
const contact = (): Module => import('./inputs/contact.js');

const INPUTS: Record<StepState['app'], () => Module> = {
  'still-camera': media,
  'video-camera': media,
  'sound-recorder': media,
  'file-manager': media,
  'text-input': text,
  'rich-text-input': richText,
  'address-book': contact,
  form: () => import('./inputs/form.js'),
};

/** Past the last step is the review. */
export function loadScreen(step: StepState | undefined): Module {
  return step ? INPUTS[step.app]() : import('./review/review.js');
}

/** Fetches what the later screens need, so that a connection lost half-way does not stop the work. */
export function prefetchScreens({ state }: Draft): void {
  for (const step of [...state.steps, undefined]) loadScreen(step).catch(() => undefined);
}

/** The same for the converters, which are heavy enough to wait until the person has begun. */
export function prefetchConverters({ state }: Draft): void {
  const kinds = new Set(state.steps.filter(({ app }) => INPUTS[app] === media).map(({ kind }) => kind));
  if (kinds.size === 0) return;
  import('./inputs/prefetch.js').then(({ prefetchMedia }) => prefetchMedia(kinds)).catch(() => undefined);
}
