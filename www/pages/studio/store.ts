import { get, update } from 'idb-keyval';
import type { Mode, Project } from '../../generated/extended.js';
import { openStore, storageFault } from '../../storage/database.js';

/** Raise this when the layout of the record changes, and go on reading the older ones. */
const FORMAT_VERSION = 1;
const KEY = 'work';

export interface Work {
  project: Project;
  name: string;
  subject?: string;
  /** The file that is open. */
  current: string;
  maxBytes: number;
  mode: Mode;
  /** It has changed since it was opened or exported. */
  unexported: boolean;
}

type Stored = { version?: number; revision?: string; work?: Work };

/** `overtaken`: the store holds work that this tab has not seen, from another tab or a later release. */
export type StoreState = 'saved' | 'saving' | 'overtaken' | ReturnType<typeof storageFault>;

const store = openStore('studio');

/** Keeps the latest work in IndexedDB, and never writes unasked over work that it has not read. */
export class WorkStore {
  state: StoreState = 'saved';
  #changed: () => void;
  #revision?: string;
  #waiting?: Work;
  #writing = false;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  async read(): Promise<Work | undefined> {
    try {
      const record = await get<Stored>(KEY, store);
      const known = record?.version === FORMAT_VERSION && Array.isArray(record.work?.project?.files);
      this.state = record && !known ? 'overtaken' : 'saved';
      this.#revision = known ? record.revision : undefined;
      return known ? record.work : undefined;
    } catch (error) {
      this.state = storageFault(error);
      return undefined;
    }
  }

  /** @param overwrite Whatever is there. */
  async write(work: Work, overwrite = false): Promise<void> {
    this.#waiting = work;
    if (this.#writing) return;
    this.#writing = true;
    if (this.state === 'saved') this.state = 'saving';
    let state: StoreState = this.state;
    for (let next: Work | undefined = work; next; next = this.#waiting) {
      this.#waiting = undefined;
      state = await this.#put(next, overwrite);
    }
    this.#writing = false;
    this.state = state;
    this.#changed();
  }

  async #put(work: Work, overwrite: boolean): Promise<StoreState> {
    const revision = crypto.getRandomValues(new Uint32Array(2)).join('-');
    let overtaken = false;
    const replace = (found?: Stored): Stored => {
      const seen = !found || (found.revision !== undefined && found.revision === this.#revision);
      overtaken = !seen && !overwrite;
      return found && overtaken ? found : { version: FORMAT_VERSION, revision, work };
    };
    try {
      await update(KEY, replace, store);
    } catch (error) {
      return storageFault(error);
    }
    if (overtaken) return 'overtaken';
    this.#revision = revision;
    return 'saved';
  }
}
