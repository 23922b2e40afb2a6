import { readTemplate, writeOutput } from './files.js';
import { printWarnings } from './output.js';
import { parseCommand, required } from './usage.js';

export async function run(args: string[]): Promise<void> {
  const { values, operands } = parseCommand(args, ['FOLDER'], {
    output: { type: 'string', short: 'o' },
    'allow-origin': { type: 'string', multiple: true },
  });
  const output = required(values.output, '-o OUT.mms');
  const template = await readTemplate(operands[0], { allowOrigins: values['allow-origin'] });
  printWarnings(template.warnings);
  await writeOutput(output, await template.pack());
}
