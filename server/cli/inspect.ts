import { createHash } from 'node:crypto';
import { MmsError } from '../../www/api/error.js';
import { decodePdu, type Pdu, type PduPart } from '../../www/pdu/index.js';
import { inspectPdu, type InspectedPart } from '../../www/pdu/inspect.js';
import { readInput } from './files.js';
import { printable } from './output.js';
import { parseCommand } from './usage.js';

const line = (offset: number | '', depth: number, text: string): string =>
  `${String(offset).padStart(8)}  ${'  '.repeat(depth)}${text}`;

function partLines(parts: InspectedPart[], depth: number, numbering: string): string[] {
  return parts.flatMap((part, index) => [
    line(
      part.start,
      depth,
      `Part ${numbering}${index + 1}: ${part.end - part.dataStart} bytes at ${part.dataStart}`,
    ),
    ...part.headers.map(([name, value]) => line('', depth + 1, `${name}: ${value}`)),
    ...partLines(part.parts, depth + 1, `${numbering}${index + 1}.`),
  ]);
}

function partSummary({
  data,
  parts,
  contentType,
  contentId,
  contentLocation,
  parameters,
  headers,
  text,
}: PduPart): object {
  return {
    contentType,
    contentId: contentId ?? null,
    contentLocation: contentLocation ?? null,
    size: data.length,
    sha256: createHash('sha256').update(data).digest('hex'),
    parameters,
    headers,
    text,
    parts: parts?.map(partSummary),
  };
}

/** The usual headers are there even when the PDU lacks them, so that a script can rely on the keys. */
function summary({ type, parts, unknownHeaders, ...headers }: Pdu): object {
  return {
    type,
    ...{ transactionId: null, version: null, from: null, subject: null, contentType: null, start: null },
    ...headers,
    unknownHeaders: unknownHeaders?.map(({ code, data }) => ({
      code,
      hex: Buffer.from(data).toString('hex'),
    })),
    parts: parts.map(partSummary),
  };
}

export async function run(args: string[]): Promise<void> {
  const { values, operands } = parseCommand(args, ['PDU'], { json: { type: 'boolean' } });
  const [file] = operands;
  const bytes = await readInput(file);
  const { headers, parts, problem } = await inspectPdu(bytes);
  if (!values.json && headers.length > 0) {
    const lines = headers.map(({ name, value, start }) => line(start, 0, `${name}: ${value}`));
    console.log(printable([...lines, ...partLines(parts, 0, '')].join('\n')));
  }
  if (problem) throw new MmsError({ ...problem, file });
  if (values.json) console.log(JSON.stringify(summary(await decodePdu(bytes)), null, 2));
}
