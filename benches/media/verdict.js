/** Prints a figure beside what is required of it. A miss fails the run. */
export function verdict(what, figure, met) {
  console.log(`${met ? 'met   ' : 'MISSED'} ${what}: ${figure}`);
  if (!met) process.exitCode = 1;
}
