import { installTestPrograms } from './lib/test-programs.js';

installTestPrograms();
