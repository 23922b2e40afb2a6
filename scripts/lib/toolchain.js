import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  cache,
  debianReleaseAsRoot,
  fail,
  findOnPath,
  output,
  prependToPath,
  root,
  run,
  say,
} from './shell.js';

export const WASM_TARGET = 'wasm32-unknown-unknown';
const DEBIAN_RUST = '/usr/local/lib/debian-rust/bin';

export function installNpmPackages() {
  const stamp = join(root, 'node_modules', '.installed-lock');
  const lock = createHash('sha256')
    .update(readFileSync(join(root, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  // `npm install` has just filled node_modules when it calls `prepare`.
  if (!['install', 'ci'].includes(process.env.npm_command ?? '')) {
    say('Installing the npm packages');
    // Flags of the calling npm, such as --dry-run on `npm pack`, must not reach this one.
    const env = { ...process.env, npm_config_dry_run: 'false', npm_config_json: 'false' };
    run('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], { env });
  }
  writeFileSync(stamp, lock);
}

/** @param {string} rustc */
function hasWasmTarget(rustc) {
  const folder = output(rustc, ['--print', 'target-libdir', '--target', WASM_TARGET]);
  return folder !== undefined && existsSync(folder);
}

/** That needs its source (rustup's `rust-src`), and unstable flags that a release may change. */
export function canRebuildStd() {
  const sysroot = output('rustc', ['--print', 'sysroot']) ?? '';
  const minor = Number(/ 1\.(\d+)/.exec(output('rustc', ['-V']) ?? '')?.[1]);
  const isKnown = minor >= 92 && minor <= 96;
  return isKnown && existsSync(join(sysroot, 'lib/rustlib/src/rust/library/Cargo.toml'));
}

export function installRust() {
  if (hasWasmTarget('rustc')) return;
  if (debianReleaseAsRoot() === '12') {
    if (!hasWasmTarget(join(DEBIAN_RUST, 'rustc')))
      say(`Installing Debian's Rust and building its ${WASM_TARGET} library`);
    run('bash', ['scripts/debian-wasm-toolchain'], { stdio: ['ignore', 'ignore', 2] });
    prependToPath(DEBIAN_RUST);
  } else if (findOnPath('rustup')) {
    say(`Installing Rust's ${WASM_TARGET} target`);
    run('rustup', ['target', 'add', WASM_TARGET]);
    run('rustup', ['component', 'add', 'rust-src']);
  } else {
    fail(`Rust with the ${WASM_TARGET} target is needed. Install rustup, then run this again.`);
  }
}

/** @param {string} program @param {string} folder @param {string[]} crate @param {string} optLevel */
function installCargoProgram(program, folder, crate, optLevel) {
  const bin = join(cache, folder, 'bin');
  if (!output(join(bin, program), ['--version'])) {
    say(`Installing ${program} in ${bin} (once; a few minutes)`);
    const env = { ...process.env, CARGO_PROFILE_DEV_OPT_LEVEL: optLevel, CARGO_PROFILE_DEV_DEBUG: '0' };
    run('cargo', ['install', '--quiet', '--debug', '--force', '--root', join(cache, folder), ...crate], {
      env,
    });
  }
  prependToPath(bin);
}

export function installWasmTools() {
  if (!findOnPath('wasm-pack')) installCargoProgram('wasm-pack', 'wasm-pack', ['--locked', 'wasm-pack'], '0');

  // The program must be the very version of the crate.
  const lock = readFileSync(join(root, 'Cargo.lock'), 'utf8');
  const version =
    /name = "wasm-bindgen"\s+version = "(.+)"/.exec(lock)?.[1] ?? fail('Cargo.lock lacks wasm-bindgen.');
  if (output('wasm-bindgen', ['--version']) === `wasm-bindgen ${version}`) return;
  const crate = ['wasm-bindgen-cli', '--version', version, '--bin', 'wasm-bindgen'];
  installCargoProgram('wasm-bindgen', `wasm-bindgen-${version}`, crate, '1');
}
