import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Tools and compiled modules live outside the checkout, so that a second clone starts quickly. */
export const cache =
  process.env.MMS_COMPOSER_CACHE ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'mms-composer');

/** Progress goes to standard error: `npm pack --json` owns standard output. @param {string} text */
export const say = (text) => console.error(`> ${text}`);

/** @param {string} text @returns {never} */
export function fail(text) {
  console.error(text);
  process.exit(1);
}

/**
 * Runs a command in the checkout, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32' && command === 'npm',
    ...options,
  });
  if (status !== 0) fail(`\`${command} ${args.join(' ')}\` failed${error ? `: ${error.message}` : '.'}`);
}

/** Runs a script that an npm package ships. @param {string} script @param {string[]} args */
export const runPackage = (script, args) => run(process.execPath, [join('node_modules', script), ...args]);

/** What a command prints, or undefined if it is missing or fails. @param {string} command @param {string[]} args */
export function output(command, args) {
  const { status, stdout } = spawnSync(command, args, { cwd: root, encoding: 'utf8', maxBuffer: Infinity });
  return status === 0 ? stdout.trim() : undefined;
}

/** @param {string} program */
export const findOnPath = (program) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, program), join(folder, `${program}.exe`)])
    .find((path) => existsSync(path));

/** @param {string} folder */
export function prependToPath(folder) {
  process.env.PATH = folder + delimiter + process.env.PATH;
}

/** The Debian release, when this process may install its packages. */
export function debianReleaseAsRoot() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version')) return undefined;
  return readFileSync('/etc/debian_version', 'utf8').split('.')[0];
}

/** Every file under a folder of the checkout, sorted. @param {string} folder @returns {string[]} */
export function filesUnder(folder) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'target' && name !== 'node_modules')
    .flatMap((entry) =>
      entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
    )
    .sort();
}
