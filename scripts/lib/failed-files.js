/**
 * A reporter for `node --test` that prints the file of each failed test.
 * @param {AsyncIterable<{ type: string, data: { file?: string } }>} events
 */
export default async function* failedFiles(events) {
  for await (const { type, data } of events) if (type === 'test:fail') yield `${data.file}\n`;
}
