import { describePlace, type Problem } from '../../www/api/error.js';

/** Text from a template or a message, made unable to steer a terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}

/** `place: severity: sentence. Remedy. [code]`, as compilers write it. */
export function describeProblem(problem: Problem, severity: string): string {
  const place = describePlace(problem);
  const words = [place && `${place}:`, `${severity}:`, problem.message, problem.fix, `[${problem.code}]`];
  return printable(words.filter(Boolean).join(' '));
}

export function printWarnings(warnings: Problem[]): void {
  for (const warning of warnings) console.error(describeProblem(warning, 'warning'));
}
