import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { fail, output, root } from './shell.js';
import { WASM_TARGET } from './toolchain.js';

/** @typedef {{ name: string, version: string, licence: string, source: string, folder: string }} Dependency */
/** @typedef {{ name: string, version: string, license: string | null, manifest_path: string, source: string | null }} Crate */

/** The crates that are compiled into the wasm of a Cargo workspace. @param {string} manifest @returns {Dependency[]} */
function crates(manifest) {
  const cargo = (/** @type {string[]} */ ...args) =>
    output('cargo', [...args, '--locked', '--manifest-path', manifest]) ??
    fail(`cargo could not read ${manifest}.`);
  const tree = cargo(
    'tree',
    '--workspace',
    '--target',
    WASM_TARGET,
    '--edges',
    'normal,no-proc-macro',
    '--prefix',
    'none',
  );
  const linked = new Set(tree.split('\n').map((line) => line.split(' ').slice(0, 2).join(' ')));
  /** @type {{ packages: Crate[] }} */
  const { packages } = JSON.parse(
    cargo('metadata', '--format-version', '1', '--filter-platform', WASM_TARGET),
  );
  return packages
    .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map(({ name, version, license, manifest_path }) => ({
      name,
      version,
      licence: license ?? 'see its text',
      source: 'Rust crate',
      folder: dirname(manifest_path),
    }));
}

/** The npm packages that a bundle has code from. @param {string[]} sources @returns {Dependency[]} */
function npmPackages(sources) {
  const folders = sources
    .filter((path) => isAbsolute(path))
    .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/')) ?? []);
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return { name, version, licence: license, source: 'npm package', folder };
  });
}

/** @param {Dependency} dependency */
function licenceTexts({ folder }) {
  const files = readdirSync(folder, { withFileTypes: true });
  return files
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|notice|third.party)/i.test(file.name))
    .map((file) => readFileSync(join(folder, file.name), 'utf8').replaceAll('\r', '').trim());
}

/** @param {Dependency[]} dependencies */
function notices(dependencies) {
  /** Many share one text, which is printed once. @type {Map<string, string[]>} */
  const texts = new Map();
  for (const dependency of dependencies) {
    for (const text of licenceTexts(dependency))
      texts.set(text, [...(texts.get(text) ?? []), dependency.name]);
  }
  const list = dependencies.map(
    ({ name, version, licence, source }) => `${name} ${version} (${source}): ${licence}`,
  );
  const sections = [...texts].map(
    ([text, names]) => `${'='.repeat(78)}\n${[...new Set(names)].join(', ')}\n\n${text}`,
  );
  return `${[
    'This folder has code from the Rust standard library (MIT OR Apache-2.0) and from the following, each unchanged.\n' +
      'The source of each is published under its name and version.',
    [...new Set(list)].join('\n'),
    ...sections,
  ].join('\n\n')}\n`;
}

/** @param {Record<string, string[]>} bundles Each output folder, with what went into it. */
export function writeNotices(bundles) {
  const linked = ['Cargo.toml', 'codecs/Cargo.toml'].flatMap(crates);
  for (const [folder, sources] of Object.entries(bundles)) {
    writeFileSync(
      join(root, folder, 'THIRD-PARTY-NOTICES.txt'),
      notices([...npmPackages(sources), ...linked]),
    );
  }
}
