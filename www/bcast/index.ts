import type { InteractivityReceiver, ReceiverOptions } from './receiver.js';

export type {
  InteractivityDocument,
  InteractivityLink,
  InteractivityOffer,
  InteractivityView,
} from '../generated/extended.js';
export type { InteractivityAnswer, InteractivityReceiver, ReceiverOptions } from './receiver.js';

/** A receiver of OMA BCAST interactivity documents, which says what to show and what an answer sends. */
export async function createReceiver(options: ReceiverOptions = {}): Promise<InteractivityReceiver> {
  return (await import('./receiver.js')).InteractivityReceiver.create(options);
}
