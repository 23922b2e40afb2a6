import { debianReleaseAsRoot, fail, findOnPath, run, say } from './shell.js';

/** The browsers, outside judges and compiler that the checks run, each with its Debian package. */
const PROGRAMS = {
  chromium: 'chromium',
  'firefox-esr': 'firefox-esr',
  tshark: 'tshark',
  python3: 'python3',
  ffmpeg: 'ffmpeg',
  xmllint: 'libxml2-utils',
  exiftool: 'libimage-exiftool-perl',
  'heif-enc': 'libheif-examples',
  'convert-im6': 'imagemagick',
  zip: 'zip',
  'c++': 'g++',
  unzip: 'unzip',
};

/** @type {Record<string, string | undefined>} */
const OVERRIDES = { chromium: process.env.CHROMIUM, 'firefox-esr': process.env.FIREFOX };

export function installTestPrograms() {
  const missing = Object.entries(PROGRAMS).filter(([program]) => !OVERRIDES[program] && !findOnPath(program));
  if (missing.length === 0) return;
  const packages = missing.map(([, name]) => name);
  if (debianReleaseAsRoot() === undefined) {
    fail(
      `The tests need ${missing.map(([program]) => program).join(', ')} on the PATH ` +
        '(CHROMIUM and FIREFOX can name the browsers). On Debian:\n' +
        `  sudo apt-get install ${packages.join(' ')}`,
    );
  }
  say(`Installing ${packages.join(', ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
}
