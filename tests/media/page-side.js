// Runs in the page, where it uses the package as a host would.
import * as mms from '/pkg/mms-composer.js';

export { mms };
export const fileOf = async (name) => (await fetch(`/files/${name}`)).blob();

/** A draft of a template that has these steps and nothing else. */
export async function draftOf(steps, options) {
  const attributes = ({ name, type, param = '' }) =>
    `guide="Choose" app="${type === 'text/plain' ? 'text-input' : 'file-manager'}" param="${param}" ` +
    `target-name="${name}" target-type="${type}"`;
  const template = await mms.openTemplate({
    'media.mtd':
      '<mmstemplate xmlns="http://www.openmobilealliance.org/2004/mtd"><head><title>Media</title></head><body>' +
      `<wizard>${steps.map((step) => `<step ${attributes(step)}/>`).join('')}</wizard></body></mmstemplate>`,
  });
  const draft = template.start(options);
  draft.addRecipient('to', '+15555550100');
  return draft;
}

/** Builds the message, and posts each step's part for the test to judge. */
export async function resultOf(draft) {
  const { bytes } = await draft.build();
  const { parts } = await mms.decodePdu(bytes);
  const steps = [];
  for (const { name, notices } of draft.state.steps) {
    const stem = name.split('.')[0];
    const part = parts.find(({ contentLocation }) => contentLocation.split('.')[0] === stem);
    const file = await (
      await fetch(`/keep?${part.contentLocation}`, { method: 'POST', body: part.data })
    ).text();
    steps.push({ file, type: part.contentType, notices: notices.map(({ code }) => code) });
  }
  return { total: bytes.length, steps };
}

export async function compose(steps, { recipients = [], ...options } = {}) {
  try {
    const draft = await draftOf(steps, options);
    for (const recipient of recipients) draft.addRecipient('to', recipient);
    for (const { name, file, text, edit } of steps)
      await draft.fill(name, text ?? (await fileOf(file)), { edit });
    return await resultOf(draft);
  } catch (error) {
    if (!(error instanceof mms.MmsError)) throw error;
    return { error: { ...error, message: error.message } };
  }
}
