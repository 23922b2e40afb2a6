import { build } from 'esbuild';
import { chmodSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { basename, join } from 'node:path';
import { filesUnder, root, runPackage } from './shell.js';

const WORKER = { 'media-worker': 'www/media/worker.ts' };
const NODE_ENTRIES = { cli: 'server/cli/main.ts', relay: 'server/relay/index.ts', start: 'server/start.ts' };

/**
 * Lit reads two DOM globals as it loads. Stand-ins local to its modules let a server import the package.
 * @type {import('esbuild').Plugin}
 */
const litWithoutDom = {
  name: 'lit-without-dom',
  setup(bundler) {
    const standIns =
      'const HTMLElement = globalThis.HTMLElement ?? class {};' +
      'const document = globalThis.document ?? { createTreeWalker() {} };';
    bundler.onLoad({ filter: /node_modules.*[\\/](lit-html|reactive-element)\.js$/ }, ({ path }) => ({
      contents: standIns + readFileSync(path, 'utf8'),
    }));
  },
};

/** @param {string} suffix */
const generatedFiles = (suffix) => filesUnder('www/generated').filter((path) => path.endsWith(suffix));

/**
 * Scripts, chunks and wasm share one flat folder, so every `new URL('./x', import.meta.url)` holds.
 * @param {Record<string, string>} entries
 * @param {string} outdir
 */
async function bundle(entries, outdir) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: Object.fromEntries(
      Object.entries(entries).filter(([, path]) => existsSync(join(root, path))),
    ),
    outdir,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    charset: 'utf8',
    legalComments: 'none',
    external: ['node:*', ...builtinModules],
    plugins: [litWithoutDom],
    metafile: true,
    logLevel: 'warning',
  });
  for (const path of generatedFiles('.wasm')) cpSync(join(root, path), join(root, outdir, basename(path)));
  return metafile;
}

/** What npm ships. One build, so that every entry shares one `MmsError` and one wasm instance. */
export async function bundlePackage() {
  const entries = Object.fromEntries(filesUnder('www/entries').map((path) => [basename(path, '.ts'), path]));
  const metafile = await bundle({ ...entries, ...WORKER, ...NODE_ENTRIES }, 'pkg');
  if (existsSync(join(root, 'pkg/cli.js'))) chmodSync(join(root, 'pkg/cli.js'), 0o755);
  return metafile;
}

/** The pages, built apart so that none of their weight reaches the package. */
export async function bundleSite() {
  const pages = filesUnder('www/pages').flatMap((path) => {
    const name = /^www\/pages\/([^/]+)\/main\.ts$/.exec(path)?.[1];
    return name ? [[name, path]] : [];
  });
  return bundle({ ...Object.fromEntries(pages), ...WORKER }, 'pkg/site');
}

export function writeDeclarations() {
  runPackage('typescript/bin/tsc', ['--project', 'tsconfig.package.json']);
  for (const path of generatedFiles('.d.ts').filter((path) => !path.endsWith('.wasm.d.ts'))) {
    cpSync(join(root, path), join(root, 'pkg/types', path));
  }
}
