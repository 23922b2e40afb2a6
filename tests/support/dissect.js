import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, scratchFolder } from './paths.js';

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Wireshark's reading of a PDU. */
export function dissect(bytes) {
  const file = join(scratchFolder(), 'pdu.mms');
  writeFileSync(file, bytes);
  const { status, stdout, stderr } = spawnSync('python3', [join(root, 'tests/support/mms-dissect'), file], {
    encoding: 'utf8',
  });
  if (status !== 0 && status !== 1) throw new Error(`mms-dissect failed: ${stderr}`);
  return JSON.parse(stdout);
}

/** tshark 4.0 wrongly complains of the greeting marker's empty value; this is whatever else it found. */
export const realProblems = ({ problems }) =>
  problems.filter((problem) => !problem.includes("'X-MMS-GREETINGTEXT'"));
