import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from './lib/build.js';
import { runNodeTests } from './lib/node-tests.js';
import { filesUnder, root, run } from './lib/shell.js';
import { installTestPrograms } from './lib/test-programs.js';

installTestPrograms();
await build();

run('cargo', ['test', '--locked', '--quiet'], { stdio: 'inherit' });
if (existsSync(join(root, 'codecs/Cargo.toml'))) {
  run('cargo', ['test', '--locked', '--quiet'], { stdio: 'inherit', cwd: join(root, 'codecs') });
}
runNodeTests(filesUnder('tests').filter((path) => path.endsWith('.test.js')));
