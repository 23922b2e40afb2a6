import type { Edit } from '../generated/core.js';
import { MmsError } from './error.js';

export const SAVED_DRAFT_VERSION = 1;

export interface SavedAnswer {
  /** A step's name, or a form field's. */
  name: string;
  value: Blob | string | string[];
  edit?: Edit;
}

/** All that the user entered, originals included. IndexedDB can store it as it is. */
export interface SavedDraft {
  version: typeof SAVED_DRAFT_VERSION;
  templateId: string;
  revision: string;
  position: number;
  answers: SavedAnswer[];
  /** Those that are not locked. */
  recipients: { field: 'to' | 'cc' | 'bcc'; address: string }[];
  /** Absent while it is the template's. */
  subject?: string;
}

export function checkVersion(saved: SavedDraft): void {
  const version: unknown = saved?.version;
  if (version === SAVED_DRAFT_VERSION) return;
  const message = `This draft was saved in format ${String(version)}, which this release cannot read.`;
  throw new MmsError({ code: 'format-unsupported', message, details: { version: String(version) } });
}
