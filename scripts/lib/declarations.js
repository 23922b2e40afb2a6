import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesUnder, root, runPackage } from './shell.js';

const TYPES = 'pkg/types';
/** Lit is bundled and is no dependency, so a host sees our elements as plain ones. */
const LIT = `export declare class LitElement extends HTMLElement {
  /** Settles when the element has drawn its latest change. */
  readonly updateComplete: Promise<boolean>;
}
`;

/** @param {string} path @param {(text: string) => string} change */
const rewrite = (path, change) =>
  writeFileSync(join(root, path), change(readFileSync(join(root, path), 'utf8')));

/** Writes types that need nothing installed beside the package, and no newer `lib` than ES2022. */
export function writeDeclarations() {
  runPackage('typescript/bin/tsc', ['--project', 'tsconfig.package.json']);
  for (const path of filesUnder('www/generated').filter((path) => /(?<!\.wasm)\.d\.ts$/.test(path))) {
    cpSync(join(root, path), join(root, TYPES, path));
    rewrite(join(TYPES, path), (text) => text.replace(/^ *\[Symbol\.dispose\].*\n/gm, ''));
  }
  for (const path of filesUnder(`${TYPES}/www/elements`)) {
    const lit = relative(dirname(path), `${TYPES}/lit.js`).replaceAll('\\', '/');
    rewrite(path, (text) =>
      text.replace(/^import .*\bLitElement\b.* from 'lit';/m, `import { LitElement } from '${lit}';`),
    );
  }
  writeFileSync(join(root, TYPES, 'lit.d.ts'), LIT);
}
