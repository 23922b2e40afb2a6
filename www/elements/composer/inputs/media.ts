import { html, nothing } from 'lit';
import { icon } from '../../icon.js';
import type { Edit } from '../model.js';
import { button, note, progressBar } from '../pieces.js';
import type { Screen } from '../screen.js';
import { asError, type Wizard } from '../wizard.js';
import { chooser, FILE } from './chooser.js';
import { Input } from './input.js';
import { AGAIN, BIN, CAMERA, MICROPHONE, PICTURE, VIDEO } from './media-icons.js';
import { mediaStyles } from './media-styles.js';
import { fieldStyles } from './styles.js';
import type * as Tools from './tools.js';

interface Answer {
  blob: Blob;
  edit?: Edit;
}

/** Shows an original, and lets the person choose what to keep of it. */
export interface Editor {
  /** Undefined when the browser cannot show the original. `longestMs` is what fitting has left of it. */
  render(edit: Edit, longestMs: number): unknown;
  close(): void;
}

const ICONS: Record<string, string> = { picture: PICTURE, video: VIDEO, sound: MICROPHONE };

/** The cameras, the sound recorder and the file chooser: get an original, then edit it. */
export default class MediaInput extends Input<Answer> implements Screen {
  styles = [fieldStyles, mediaStyles];
  #tools?: typeof Tools;
  #capture?: Tools.Capture;
  #deviceFault?: unknown;
  #editor?: { blob: Blob; view?: Editor };
  #filling?: { stop: AbortController; fraction?: number; accepted?: Promise<boolean> };
  #left = false;

  constructor(wizard: Wizard, position: number) {
    super(wizard, position);
    const { app, filled, query } = this.step;
    // A page that nobody has touched yet must not ask for the camera, nor a composer that cannot be used.
    const invited =
      !query && navigator.userActivation?.hasBeenActive && !wizard.stage.element.closest('[inert]');
    if (this.unaccepted) this.#fill(this.unaccepted);
    else if (!filled && invited && app.endsWith('camera')) void this.#startCapture();
  }

  receive = (file: File): void => {
    this.#stopCapture();
    this.#fill({ blob: file });
  };

  async commit(): Promise<boolean> {
    await this.#capture?.finish();
    if (this.unaccepted && !this.#filling) this.#fill(this.unaccepted);
    let accepted: boolean | undefined = true;
    while (this.#filling) accepted = await this.#filling.accepted;
    return accepted === true;
  }

  override discard(): void {
    this.#stopCapture();
    this.#filling?.stop.abort();
    super.discard();
  }

  /** A recording or a conversion that is cut off here is kept, and taken up when the step shows again. */
  leave(): void {
    this.#left = true;
    void this.#capture?.finish();
    this.#stopCapture();
    this.#filling?.stop.abort();
    this.#editor?.view?.close();
  }

  render(): unknown {
    const { t, step } = this;
    const original = this.wizard.draft.original(step.name);
    const arriving = this.unaccepted && this.unaccepted.blob !== original?.blob;
    const kept = this.#capture || arriving ? undefined : original;
    this.#editOnly(kept?.blob);
    const canCapture = step.app !== 'file-manager';
    const idle = !this.#capture && !arriving;

    let view: unknown;
    if (this.#capture) view = this.#capture.render();
    else if (arriving) view = this.#renderArriving();
    else view = kept ? this.#renderKept(kept) : this.#renderEmpty();

    const label =
      step.kind === 'picture' ? 'choosePhoto' : step.kind === 'video' ? 'chooseVideo' : 'chooseFile';
    return html`${view}
      <div class="row sources">
        ${canCapture && idle ? this.#renderCaptureButton(kept?.blob) : nothing}
        ${this.#capture && original ? button(t('cancel'), () => this.#stopCapture('#capture')) : nothing}
        ${chooser(t(label), this.receive, {
          accept: acceptFor(step.types),
          look: idle && !kept && (!canCapture || this.#deviceFault) ? 'primary' : '',
          path: step.kind === 'picture' ? PICTURE : FILE,
        })}
      </div>
      ${this.#deviceFault ? html`<div role="alert">${note(this.#deviceMessage(), 'warning')}</div>` : nothing}`;
  }

  #renderCaptureButton(kept?: Blob): unknown {
    const again = kept && !(kept instanceof File);
    const isSound = this.step.app === 'sound-recorder';
    const label = again ? (isSound ? 'recordAgain' : 'retake') : isSound ? 'record' : 'openCamera';
    return button(this.t(label), () => this.#startCapture('#shutter'), {
      id: 'capture',
      look: kept || this.#deviceFault ? undefined : 'primary',
      icon: again ? AGAIN : isSound ? MICROPHONE : CAMERA,
    });
  }

  #renderEmpty(): unknown {
    const { kind, longestMs } = this.step;
    // A larger target for what the button below offers to everyone.
    const browse = (): void => this.wizard.stage.element.shadowRoot?.getElementById('chooser')?.click();
    return html`<div class="stage empty inviting ${kind}" @click=${browse}>
      ${icon(ICONS[kind] ?? FILE, 'emblem')}
      ${longestMs ? html`<p>${this.t('upTo', { time: longestMs })}</p>` : nothing}
      <p class="hint drop-hint">${this.t('dropHint')}</p>
    </div>`;
  }

  #renderArriving(): unknown {
    const { t } = this;
    const cancel = (): void => {
      this.discard();
      this.wizard.report();
      this.wizard.stage.focus('#chooser');
    };
    return html`<div class="stage empty ${this.step.kind}">
      ${
        this.#filling
          ? html`<p>${t('preparing')}</p>
              ${progressBar(t('preparing'), this.#filling.fraction)}`
          : button(t('tryAgain'), () => this.commit())
      }
      ${button(t('cancel'), cancel, { look: 'quiet' })}
    </div>`;
  }

  #renderKept({ blob, edit }: Answer): unknown {
    const cutTo = this.step.notices.find(({ code }) => code === 'trimmed')?.details.to;
    const view = this.#editor?.view?.render(this.unaccepted?.edit ?? edit ?? {}, Number(cutTo ?? Infinity));
    const card = html`<div class="stage empty sound">
      ${icon(FILE, 'emblem')}
      <p><bdi>${blob instanceof File ? blob.name : this.step.name}</bdi></p>
      <p class="hint">${this.wizard.stage.i18n.bytes(this.step.bytes)}</p>
    </div>`;
    return html`<div class="kept">
      ${view ?? card} ${button(this.t('remove'), this.#remove, { id: 'remove', look: 'round', icon: BIN })}
      ${this.#filling ? progressBar(this.t('preparing'), this.#filling.fraction) : nothing}
    </div>`;
  }

  async #loadTools(): Promise<typeof Tools> {
    const tools = await import('./tools.js');
    if (!this.#tools) this.styles.push(...tools.styles);
    return (this.#tools = tools);
  }

  /** Keeps an editor open for the original on show, and for no other. */
  #editOnly(blob?: Blob): void {
    if (this.#editor?.blob === blob) return;
    this.#editor?.view?.close();
    this.#editor = blob && { blob };
    const { wizard, step } = this;
    const editor = this.#editor;
    if (!editor) return;
    const { kind } = wizard.presentation?.objects.find((object) => object.step === step.name) ?? {};
    const onEdit = (edit: Edit): void => this.#fill({ blob: editor.blob, edit });
    const open = ({ Cropper, Trimmer }: typeof Tools): void => {
      if (editor !== this.#editor || this.#left) return;
      if (kind === 'picture') editor.view = new Cropper(wizard, editor.blob, step, onEdit);
      if (kind === 'sound' || kind === 'video') editor.view = new Trimmer(wizard, editor.blob, kind, onEdit);
      wizard.update();
    };
    // Without an editor, the file still shows by its name.
    if (this.#tools) open(this.#tools);
    else this.#loadTools().then(open, () => undefined);
  }

  #deviceMessage(): string {
    const { code } = asError(this.#deviceFault);
    const isSound = this.step.app === 'sound-recorder';
    if (code === 'device-refused') return this.t(isSound ? 'microphoneRefused' : 'cameraRefused');
    if (code === 'device-unavailable') return this.t(isSound ? 'noMicrophone' : 'noCamera');
    return this.wizard.stage.i18n.describe(this.#deviceFault);
  }

  async #startCapture(focus?: string): Promise<void> {
    const { stage } = this.wizard;
    const tools = await this.#loadTools().catch((error) =>
      this.wizard.report(asError(error, 'module-unavailable')),
    );
    if (!tools || this.#left || this.#capture || (this.#filling && !focus)) return;
    this.#deviceFault = undefined;
    const capture = new tools.Capture(this.wizard, this.step, {
      taken: (blob) => {
        if (this.#capture === capture) this.#stopCapture('#chooser');
        this.#fill({ blob }, '#capture');
      },
      failed: (error) => {
        this.#deviceFault = error;
        this.#stopCapture('#chooser');
        stage.emit('mms-error', { error: asError(error) });
      },
    });
    this.#capture = capture;
    this.wizard.report();
    if (focus) stage.focus(focus);
    await capture.open();
  }

  #stopCapture(focus?: string): void {
    this.#capture?.close();
    this.#capture = undefined;
    if (focus) this.wizard.stage.focus(focus);
    this.wizard.update();
  }

  #remove = (): void => {
    this.discard();
    this.wizard.stage.focus('#chooser');
    this.wizard.track(this.wizard.draft.clear(this.step.name)).then(
      () => this.wizard.stage.announce(this.t('removed')),
      (error) => this.wizard.report(error),
    );
  };

  #fill(answer: Answer, focus?: string): void {
    const { wizard } = this;
    this.unaccepted = answer;
    if (this.#left) return;
    this.#filling?.stop.abort();
    this.#deviceFault = wizard.problem = undefined;
    const stop = new AbortController();
    const onProgress = (fraction: number): void => {
      if (this.#filling?.stop === stop) this.#filling.fraction = fraction;
      wizard.update();
    };
    const run = async (): Promise<boolean> => {
      try {
        await wizard.track(
          wizard.draft.fill(this.step.name, answer.blob, {
            edit: answer.edit,
            signal: stop.signal,
            onProgress,
          }),
        );
        if (this.unaccepted === answer) this.unaccepted = undefined;
        if (!answer.edit) wizard.stage.announce(this.t('added'));
        if (focus && wizard.stage.element.shadowRoot?.activeElement?.id === 'chooser')
          wizard.stage.focus(focus);
        return true;
      } catch (error) {
        if (stop.signal.aborted) return false;
        // Only the network is at fault here, and a recording cannot be made a second time.
        if (asError(error).code !== 'module-unavailable') this.unaccepted = undefined;
        wizard.report(error);
        return false;
      } finally {
        if (this.#filling?.stop === stop) this.#filling = undefined;
        wizard.update();
      }
    };
    this.#filling = { stop };
    this.#filling.accepted = run();
  }
}

/** Any picture, sound or clip may be convertible. Browsers know other types too patchily to filter by them. */
function acceptFor(types: string[]): string {
  const families: Record<string, string> = { image: 'image/*', audio: 'audio/*,.amr', video: 'video/*,.3gp' };
  const accepted = types.map((type) => families[type.split('/')[0] ?? '']);
  return accepted.includes(undefined) ? '' : [...new Set(accepted)].join();
}
