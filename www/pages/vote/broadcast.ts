// Stands in for a broadcast: it hands the example's documents and files to a receiver.
import { fetchFile } from '../../bcast/fetch.js';
import { createReceiver, type InteractivityReceiver } from '../../bcast/index.js';

const NTP_TO_UNIX_SECONDS = 2_208_988_800;
/** The `validFrom` of vote.xml. */
const WRITTEN_START = 4_007_800_000;
const TIMES = /(?<=(?:validFrom|validTo|inputAllowedTime)=")\d+/g;

export function urlOf(name: string): URL {
  return new URL(`interactivity/vote/${name}`, import.meta.url);
}

async function bytesOf(name: string): Promise<Uint8Array> {
  return (await fetchFile(urlOf(name), 'follow')).bytes;
}

export interface Broadcast {
  receiver: InteractivityReceiver;
  /** Delivers the document that follows the vote. */
  update(): Promise<void>;
}

/** The vote, with its times moved so that it opens now. */
export async function startBroadcast(): Promise<Broadcast> {
  const read = async (name: string): Promise<string> => new TextDecoder().decode(await bytesOf(name));
  const [receiver, vote, closing] = await Promise.all([
    createReceiver(),
    read('vote.xml'),
    read('closing.xml'),
  ]);
  const shift = Math.floor(receiver.now() / 1000) + NTP_TO_UNIX_SECONDS - WRITTEN_START;
  const deliver = async (xml: string): Promise<void> => {
    await receiver.addDocument(xml.replace(TIMES, (time) => `${(Number(time) + shift) % 2 ** 32}`));
    const files = receiver.missingFiles();
    await Promise.all(files.map(async ({ location }) => receiver.addFile(location, await bytesOf(location))));
  };
  await deliver(vote);
  return { receiver, update: () => deliver(closing) };
}
