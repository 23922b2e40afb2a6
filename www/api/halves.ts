// The core comes in two files, which scripts/lib/halves.js cuts. The first can only open a template and describe
// a new draft; any other call into it would trap. The second has the missing functions.

import type * as Glue from '../generated/core.js';
import { fetchWasm, loader } from './assets.js';

interface Opening {
  glue: typeof Glue;
  bytes: ArrayBuffer;
  exports: Glue.InitOutput;
}

const bytesOf = async (wasm: Promise<Response | Uint8Array>): Promise<ArrayBuffer> =>
  ((await wasm) as Response).arrayBuffer();

/** The glue, while only the first half runs behind it. */
let partial: object | undefined;

export const loadOpening = loader(
  'core',
  () => new URL('./core_bg.wasm', import.meta.url),
  async (url): Promise<Opening> => {
    const [glue, bytes] = await Promise.all([import('../generated/core.js'), bytesOf(fetchWasm(url))]);
    const exports = await glue.default({ module_or_path: bytes });
    partial = glue;
    return { glue, bytes, exports };
  },
);

async function join(opening: ArrayBuffer, rest: ArrayBuffer): Promise<ArrayBuffer> {
  const [patches = new ArrayBuffer()] = WebAssembly.Module.customSections(
    await WebAssembly.compile(rest),
    'rest',
  );
  const pieces: ArrayBuffer[] = [];
  let copied = 0;
  for (let at = 0; at < patches.byteLength;) {
    const [offset = 0, dropped = 0, inserted = 0] = new Uint32Array(patches.slice(at, (at += 12)));
    pieces.push(opening.slice(copied, offset), patches.slice(at, (at += inserted)));
    copied = offset + dropped;
  }
  return new Blob([...pieces, opening.slice(copied)]).arrayBuffer();
}

/** Both instances lay out their memory alike, so every object that JavaScript holds stays valid. */
function handOver(from: Glue.InitOutput, to: Glue.InitOutput): void {
  to.memory.grow((from.memory.buffer.byteLength - to.memory.buffer.byteLength) / 65_536);
  new Uint8Array(to.memory.buffer).set(new Uint8Array(from.memory.buffer));
  const [held, table] = [from.__wbindgen_externrefs, to.__wbindgen_externrefs];
  table.grow(held.length - table.length);
  for (let at = 0; at < held.length; at++) table.set(at, held.get(at));
}

export const loadWhole = loader(
  'core_rest',
  () => new URL('./core_rest_bg.wasm', import.meta.url),
  async (url): Promise<typeof Glue> => {
    const [{ glue, bytes, exports }, rest] = await Promise.all([loadOpening(), bytesOf(fetchWasm(url))]);
    const { instance, module } = await WebAssembly.instantiate(await join(bytes, rest), glue.importsOfGlue());
    handOver(exports, glue.bindGlueTo(instance, module));
    partial = undefined;
    return glue;
  },
);

export const isPartial = (): boolean => partial !== undefined;

/** The wait for the second half, if `core` (or, without one, anything) runs on the first alone. */
export function completion(core = partial): Promise<unknown> | undefined {
  return partial && core === partial ? loadWhole() : undefined;
}
