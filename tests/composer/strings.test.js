import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { filesUnder } from '../../scripts/lib/shell.js';
import { root } from '../support/paths.js';

const LANGUAGES = ['ar', 'de', 'es', 'ja'];
const PROBLEMS = 'www/i18n/problems';

const read = (path) => readFileSync(join(root, path), 'utf8');
const isStrings = (path) => /\/(ar|de|en|es|ja)\.ts$/.test(path);
const sourceUnder = (...folders) =>
  folders
    .flatMap((folder) => filesUnder(folder))
    .filter((path) => /\.(ts|rs)$/.test(path) && !isStrings(path) && !path.includes('generated'))
    .map(read)
    .join('\n');

async function load(folder, lang) {
  const { code } = transformSync(read(`${folder}/${lang}.ts`), { loader: 'ts' });
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
}

/** A plural form may spell its number out, so `count` is not compared. */
const valuesIn = (phrase) => [...new Set(JSON.stringify(phrase).match(/\{(?!count\})[\w:]+\}/g))].sort();

const catalogues = ['www/elements', 'www/i18n']
  .flatMap((folder) => filesUnder(folder))
  .filter((path) => path.endsWith('/en.ts'))
  .map((path) => path.slice(0, -'/en.ts'.length));

test('the catalogues are found', () => {
  assert.ok(catalogues.includes(PROBLEMS) && catalogues.includes('www/elements/composer/strings'));
});

for (const folder of catalogues) {
  test(`${folder}: every language has the keys and the values of English`, async () => {
    const outline = (strings) =>
      Object.fromEntries(Object.entries(strings).map(([key, phrase]) => [key, valuesIn(phrase)]));
    const english = outline(await load(folder, 'en'));
    for (const lang of LANGUAGES) assert.deepEqual(outline(await load(folder, lang)), english, lang);
  });

  test(`${folder}: no key is unused`, async () => {
    const source = folder === PROBLEMS ? sourceUnder('src', 'www') : sourceUnder(join(folder, '..'));
    const isQuoted = (word) => source.includes(`'${word}'`) || source.includes(`"${word}"`);
    // `guide.${app}` uses every key that starts `guide.`, and a problem's key may be a code and its reason.
    const isUsed = (key) =>
      isQuoted(key) ||
      source.includes(`\`${key.split('.')[0]}.\${`) ||
      (folder === PROBLEMS && key.split('.').every(isQuoted));
    assert.deepEqual(
      Object.keys(await load(folder, 'en')).filter((key) => !isUsed(key)),
      [],
    );
  });
}

test('every problem that the wizard can put before a sender has its words', async () => {
  const onlyForDevelopers = ['fixed-object', 'locked-header', 'needs-conversion', 'unknown-step'];
  const source = filesUnder('src/wizard')
    .filter((path) => !path.includes('verify'))
    .map(read)
    .join();
  const codes = [...source.matchAll(/problem!\(\s*"([\w-]+)"/g)].map(([, code]) => code);
  const worded = Object.keys(await load(PROBLEMS, 'en')).map((key) => key.split('.')[0]);
  assert.ok(codes.includes('too-large'));
  assert.deepEqual(
    codes.filter((code) => ![...worded, ...onlyForDevelopers].includes(code)),
    [],
  );
});
