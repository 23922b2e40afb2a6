import { validateHeaderName, validateHeaderValue } from 'node:http';
import { invalidArgument } from '../../www/api/error.js';
import { Template } from '../../www/api/template.js';
import type { MmscOptions, RelayOptions } from './options.js';

function must(what: string, cause: string, holds: () => unknown): void {
  try {
    if (holds() !== false) return;
  } catch {
    // Refused below.
  }
  throw invalidArgument(what, cause);
}

/** A misspelt `authenticate` would otherwise leave the relay open. */
function noOthers(others: object): void {
  for (const name of Object.keys(others)) throw invalidArgument(name, 'the relay has no such option');
}

function checkCounts(counts: Record<string, number | undefined>): void {
  for (const [what, value = 1] of Object.entries(counts)) {
    must(
      what,
      'it must be a whole number above 0',
      () => Number.isInteger(value) && value > 0 && value < 2 ** 31,
    );
  }
}

function checkMmsc({
  url,
  headers = {},
  senderHeader = 'x',
  mm7 = {},
  timeoutMs,
  ...others
}: MmscOptions): void {
  must('mmsc.url', 'it must be an http or https URL', () => /^https?:$/.test(new URL(url).protocol));
  for (const [name, value] of Object.entries(headers)) {
    must('mmsc.headers', `${name} has a name or a value that HTTP does not allow`, () => {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    });
  }
  must('mmsc.senderHeader', 'it must be a header name', () => validateHeaderName(senderHeader));
  const { vaspId, vasId, serviceCode, version, namespace, ...unknown } = mm7;
  const texts = [vaspId, vasId, serviceCode, version, namespace];
  must('mmsc.mm7', 'its values must be strings', () => texts.every((text = '') => typeof text === 'string'));
  checkCounts({ timeoutMs });
  noOthers({ ...others, ...unknown });
}

/** A mistake in the configuration stops the relay from starting, and does not wait for a customer to find it. */
export function checkOptions(options: RelayOptions): void {
  const {
    templates,
    mmsc,
    authenticate,
    origins = [],
    rateLimit,
    maxBytes,
    mode,
    log,
    ...others
  } = options ?? {};
  noOthers(others);
  must('templates', 'it must be an array of what openTemplate gives', () =>
    templates.every((one) => one instanceof Template),
  );
  checkMmsc(mmsc ?? {});
  for (const [what, value] of Object.entries({ authenticate, log })) {
    must(what, 'it must be a function', () => value === undefined || typeof value === 'function');
  }
  must(
    'mmsc.senderHeader',
    'it needs authenticate to name the sender',
    () => !mmsc.senderHeader || !!authenticate,
  );
  must('origins', 'each must have the form https://example.org', () =>
    origins.every((one) => new URL(one).origin === one),
  );
  must('mode', 'it is restricted, warning or free', () =>
    [undefined, 'restricted', 'warning', 'free'].includes(mode),
  );
  const { messages, windowMs, store, ...unknown } = rateLimit || {};
  must('store', 'it must have an increment method', () => !store || typeof store.increment === 'function');
  checkCounts({ maxBytes, messages, windowMs });
  noOthers(unknown);
}
