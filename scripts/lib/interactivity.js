import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './shell.js';

/** Copies the example vote to the site. Each folder in it becomes a bundle: a gzip member a file, by name. */
export function packInteractivity() {
  const source = join(root, 'www/interactivity/vote');
  const target = join(root, 'pkg/site/interactivity/vote');
  mkdirSync(target, { recursive: true });
  for (const entry of readdirSync(source, { withFileTypes: true })) {
    const path = join(source, entry.name);
    if (entry.isDirectory()) {
      const names = readdirSync(path).filter((name) => !name.startsWith('.'));
      const members = names.sort().map((name) => gzipSync(readFileSync(join(path, name))));
      writeFileSync(join(target, `${entry.name}.gz`), Buffer.concat(members));
    } else cpSync(path, join(target, entry.name));
  }
}
