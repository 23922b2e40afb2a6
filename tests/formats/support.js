import { gzipSync } from 'node:zlib';
import { decodePdu, openTemplate } from '../../pkg/headless.js';

/** An MTD with one step, addressed to a service. */
export const mtdWith = (app, name, type, param = '') => `<?xml version="1.0"?>
<mmstemplate xmlns="http://www.openmobilealliance.org/2004/mtd"><head><title>Test</title></head><body>
  <message><to-header>+15555550199</to-header></message>
  <wizard><step app="${app}" target-name="${name}" target-type="${type}" param="${param}" required="true"/></wizard>
</body></mmstemplate>`;

export const NOTE_MTD = mtdWith('text-input', 'note.txt', 'text/plain');

/** The parts of the message that one answer to the template's first step gives. */
export async function partsAfter(source, answer) {
  const template = await openTemplate(source);
  const draft = template.start();
  await draft.fill(template.steps[0].name, answer);
  const { parts } = await decodePdu((await draft.build()).bytes);
  return parts.map((part) => ({ ...part, text: Buffer.from(part.data).toString() }));
}

export const START = Date.UTC(2030, 0, 1);
export const at = (seconds) => START + seconds * 1000;
export const ntp = (seconds) => 4_102_444_800 + seconds;

export const documentOf = (groups, attributes = 'id="one" version="1" groupPosition="1"') =>
  `<InteractivityMediaDocument groupID="show" ${attributes}>${groups}</InteractivityMediaDocument>`;

export const startGroup = (content) =>
  `<MediaObjectGroup id="ask" startMediaFlag="true">${content}</MediaObjectGroup>`;

export const textGroup = (id, text, start = false) =>
  `<MediaObjectGroup id="${id}" startMediaFlag="${start}"><AlternativeText>${text}</AlternativeText></MediaObjectGroup>`;

/** A set's element and its gzip bundle. */
export function bundleOf(location, files, preference = 1) {
  const objects = Object.keys(files).map((name) => `<Object Content-Location="${name}"/>`);
  return {
    set: `<MediaObjectSet relativePreference="${preference}" Content-Type="application/x-gzip"
      Content-Location="${location}">${objects.join('')}</MediaObjectSet>`,
    bytes: Buffer.concat(Object.values(files).map((content) => gzipSync(content))),
  };
}
