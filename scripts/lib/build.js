import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, say } from './shell.js';
import { installNpmPackages, installRust } from './toolchain.js';
import { buildWasm } from './wasm.js';

/** Installs whatever is missing and builds pkg/. `--quick` leaves out optimisation and the declarations. */
export async function build() {
  const quick = process.argv.includes('--quick');
  installNpmPackages();
  installRust();
  buildWasm({ quick });

  say('Bundling pkg/');
  // Not a static import: it needs the packages installed above.
  const { bundlePackage, bundleSite, writeDeclarations } = await import('./bundle.js');
  rmSync(join(root, 'pkg'), { recursive: true, force: true });
  await bundlePackage();
  await bundleSite();
  if (!quick) writeDeclarations();
}
