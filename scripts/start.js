import { build } from './lib/build.js';

await build();
await import(new URL('../pkg/start.js', import.meta.url).href);
