import { MmsError } from '../../../api/error.js';
import { send, type SendResult, type SendSettings } from '../../../send/index.js';
import type { Outbox } from '../keeper.js';
import type { Message } from '../model.js';
import { asError, type Wizard } from '../wizard.js';

export type Phase = 'preparing' | 'sending' | 'retrying' | 'offline';

/** Takes a draft from the press of Send to its outcome. */
export class Delivery {
  /** Undefined while nothing is under way. */
  phase?: Phase;
  fraction?: number;
  /** Of the last attempt. */
  result?: SendResult;
  #wizard: Wizard;
  #stop?: AbortController;
  #cancelled = false;
  #left = false;

  constructor(wizard: Wizard) {
    this.#wizard = wizard;
    // After the first render, so that the page has heard `mms-ready`.
    if (wizard.outbox?.state === 'waiting') setTimeout(() => this.#left || void this.start());
  }

  async start(): Promise<void> {
    if (this.phase) return;
    const wizard = this.#wizard;
    const { signal } = (this.#stop = new AbortController());
    this.#cancelled = false;
    this.result = undefined;
    wizard.report();
    this.#enter('preparing');
    try {
      const message = await this.message(signal);
      if ((await this.#isApproved(message, signal)) && !signal.aborted) await this.#post(message, signal);
      else if (wizard.outbox?.state === 'waiting') await wizard.hold();
    } catch (error) {
      if (!signal.aborted) wizard.report(error);
    }
    this.phase = undefined;
    if (this.#cancelled && !wizard.sent && wizard.outbox?.state !== 'unknown') {
      await wizard.hold();
      wizard.stage.announce(wizard.stage.i18n.t('cancelled'));
    }
    if (!this.#left)
      wizard.stage.focus(
        wizard.sent ? '#heading' : wizard.problem?.code === 'no-recipient' ? '#to' : '#send',
      );
    wizard.update();
  }

  cancel(): void {
    this.#cancelled = true;
    this.#stop?.abort();
  }

  /** A request on its way is left to finish. A message that waits stays stored, and waits for a composer. */
  leave(): void {
    this.#left = true;
    if (this.phase !== 'sending') this.#stop?.abort();
  }

  /** The message that is held, or a new one. */
  async message(signal?: AbortSignal): Promise<Message> {
    const wizard = this.#wizard;
    await wizard.settled();
    const held = wizard.outbox?.message;
    if (held) return { ...held, bytes: new Uint8Array(await held.blob.arrayBuffer()) };
    // With the revision as its id, every tab that holds this draft builds the same message.
    return wizard.draft.build({
      transactionId: wizard.draft.revision,
      signal,
      onProgress: (fraction) => this.#enter('preparing', fraction),
    });
  }

  async #isApproved(message: Message, signal: AbortSignal): Promise<boolean> {
    const { stage, outbox } = this.#wizard;
    const { i18n, element } = stage;
    if (element.mode === 'warning' && message.warnings.length > 0 && !outbox) {
      const warnings = [...new Set(message.warnings.map((warning) => i18n.describe(warning)))];
      if (!(await stage.confirm(i18n.t('warningQuestion'), warnings, i18n.t('sendAnyway')))) return false;
    }
    const holds: PromiseLike<unknown>[] = [];
    if (
      signal.aborted ||
      !stage.emit('mms-before-send', { message, signal, waitUntil: (hold) => void holds.push(hold) })
    ) {
      return false;
    }
    const aborted = new Promise<[false]>((resolve) =>
      signal.addEventListener('abort', () => resolve([false])),
    );
    try {
      return !(await Promise.race([Promise.all(holds), aborted])).includes(false);
    } catch (error) {
      throw asError(error, 'stopped-by-host');
    }
  }

  async #post(message: Message, signal: AbortSignal): Promise<void> {
    const wizard = this.#wizard;
    const { mmsc, headers, credentials, retries, timeoutMs } = wizard.stage.element;
    const { blob, contentClass, warnings, transactionId } = message;
    const hold = (state: Outbox['state']): Promise<void> =>
      wizard.hold({ message: { blob, contentClass, warnings, transactionId }, state });
    const wasInDoubt = wizard.outbox?.state === 'unknown';

    await hold(navigator.onLine ? 'unknown' : 'waiting');
    const settings: SendSettings = {
      url: mmsc ?? '',
      signal,
      headers,
      credentials: credentials ?? undefined,
      retries: retries ?? undefined,
      timeoutMs: timeoutMs ?? undefined,
      onProgress: ({ loaded, total }) => this.#enter('sending', loaded / total),
      onStatus: ({ phase }) => {
        // If the tab dies during a request, nobody will know what came of it.
        void hold(phase === 'sending' ? 'unknown' : 'waiting');
        this.#enter(phase);
        if (this.#left && phase !== 'sending') this.#stop?.abort();
      },
    };
    let result = await send(message, settings);
    // The first call after a tab died only reports the doubt, which the person has already weighed.
    const isOldDoubt = result.reason === 'interrupted' && wasInDoubt;
    // A composer that was moved in the page can join the wait that its old place had just given up.
    const isOldCancel = result.reason === 'cancelled' && result.outcome === 'refused' && !signal.aborted;
    if (isOldDoubt || isOldCancel) result = await send(message, settings);

    if (result.outcome === 'sent') {
      wizard.sent = true;
      this.result = result;
      await wizard.keeper.remove();
      wizard.stage.emit('mms-sent', { message, result });
    } else if (signal.aborted && this.#left) {
      return;
    } else {
      // A refusal of this attempt says nothing of an earlier one.
      await (result.outcome === 'unknown' || wasInDoubt ? hold('unknown') : wizard.hold());
      if (signal.aborted) return;
      this.result = result;
      const words = wizard.stage.i18n.t(result.outcome);
      const error = new MmsError({
        code: `send-${result.outcome}`,
        message: [words, result.text].join(' ').trim(),
      });
      wizard.stage.emit('mms-error', { error, result });
    }
  }

  #enter(phase: Phase, fraction?: number): void {
    const { stage, update, keeper } = this.#wizard;
    if (!this.phase) stage.focus('#delivery');
    if (phase !== this.phase && phase !== 'preparing') {
      stage.announce(stage.i18n.t(phase === 'offline' && !keeper.works ? 'offlineKeepOpen' : phase));
    }
    this.phase = phase;
    this.fraction = fraction;
    update();
  }
}
