import { spawnSync } from 'node:child_process';
import { build } from './lib/build.js';
import { filesUnder, root, say } from './lib/shell.js';
import { installTestPrograms } from './lib/test-programs.js';

installTestPrograms();
await build();

// `npm run bench -- photo` runs only the benchmarks with that word in their name.
const words = process.argv.slice(2).filter((word) => !word.startsWith('-'));
for (const path of filesUnder('benches').filter((path) => path.endsWith('.bench.js'))) {
  if (words.length > 0 && !words.some((word) => path.includes(word))) continue;
  say(path);
  // A missed target does not stop the other benchmarks.
  const { status } = spawnSync(process.execPath, ['--expose-gc', path], { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
