import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/lib/shell.js';

export { root };

/** Public test files live beside the checkout. Pass `needsShared` as a test's options. */
export const shared = (...path) => join(root, '..', 'shared', ...path);
export const needsShared = { skip: !existsSync(shared()) && 'the folder ../shared is absent' };

/** A new folder that goes when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'mms-composer-test-'));
  process.setMaxListeners(0).once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
