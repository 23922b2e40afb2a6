// Cuts the core module in two, so that a composer shows its first step sooner. www/api/halves.ts joins them again.

import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The exports that a composer calls to show the first step of a template at a URL. */
const OPENING = [
  /^(memory$|__)/,
  /^corefiles_(checkLength|fromBytes|open)$/,
  /^core(template|options)_/,
  /^coredraft_(steps|state|stepNamed)$/,
];
const HEADER_BYTES = 8;
const CODE_SECTION = 10;
/** A function body of three bytes: no locals, `unreachable`, `end`. */
const STUB = Buffer.from([3, 0, 0x00, 0x0b]);

/** @param {Buffer} bytes @param {number} at @returns {[value: number, end: number]} */
function readLeb(bytes, at) {
  let value = 0;
  for (let shift = 0; ; shift += 7) {
    const byte = bytes.readUInt8(at++);
    value |= (byte & 127) << shift;
    if (byte < 128) return [value, at];
  }
}

/** @param {number} value @returns {Buffer} */
const leb = (value) =>
  value < 128 ? Buffer.from([value]) : Buffer.concat([Buffer.from([value | 128]), leb(value >> 7)]);

/** Whether the opening exports can reach each function, as binaryen finds. @param {Buffer} wasm */
async function reachable(wasm) {
  const { default: binaryen } = await import('binaryen');
  const module = binaryen.readBinary(wasm);
  const functions = () =>
    Array.from({ length: module.getNumFunctions() }, (_, at) => module.getFunctionByIndex(at))
      .map((reference) => binaryen.getFunctionInfo(reference))
      .flatMap((info) => (info.module ? [] : [info.name]));
  const all = functions();
  for (let at = module.getNumExports() - 1; at >= 0; at--) {
    const { name } = binaryen.getExportInfo(module.getExportByIndex(at));
    if (!OPENING.some((pattern) => pattern.test(name))) module.removeExport(name);
  }
  module.runPasses(['remove-unused-module-elements']);
  const kept = new Set(functions());
  return all.map((name) => kept.has(name));
}

/** The module as runs of bytes, each with what stands for it in the opening. @param {Buffer} wasm @param {boolean[]} kept */
function cut(wasm, kept) {
  let section = HEADER_BYTES;
  while (wasm[section] !== CODE_SECTION) section = readLeb(wasm, section + 1).reduce((a, b) => a + b);
  const [, content] = readLeb(wasm, section + 1);
  let [, at] = readLeb(wasm, content);
  /** @type {{ whole: Buffer, opening?: Buffer }[]} */
  const code = [{ whole: wasm.subarray(content, at) }];
  for (const isKept of kept) {
    const end = readLeb(wasm, at).reduce((a, b) => a + b);
    code.push({ whole: wasm.subarray(at, end), opening: isKept ? undefined : STUB });
    at = end;
  }
  const length = code.reduce((sum, { whole, opening = whole }) => sum + opening.length, 0);
  return [
    { whole: wasm.subarray(0, section + 1) },
    { whole: wasm.subarray(section + 1, content), opening: leb(length) },
    ...code,
    { whole: wasm.subarray(at) },
  ];
}

/**
 * Leaves in core_bg.wasm a valid module with stubs for the functions that opening a template cannot reach.
 * core_rest_bg.wasm gets a custom section of patches: an offset, a length to drop, a length to insert, the bytes.
 * @param {string} folder
 */
export async function splitCore(folder) {
  const wasm = readFileSync(join(folder, 'core_bg.wasm'));
  /** @type {[Buffer[], Buffer[]]} */
  const [first, patches] = [[], [Buffer.from('\x04rest')]];
  let offset = 0;
  for (const { whole, opening } of cut(wasm, await reachable(wasm))) {
    if (opening)
      patches.push(Buffer.from(Uint32Array.of(offset, opening.length, whole.length).buffer), whole);
    first.push(opening ?? whole);
    offset += (opening ?? whole).length;
  }
  const rest = Buffer.concat(patches);
  writeFileSync(join(folder, 'core_bg.wasm'), Buffer.concat(first));
  // As a wasm file, every server and bundler treats it as it does the others.
  writeFileSync(
    join(folder, 'core_rest_bg.wasm'),
    Buffer.concat([wasm.subarray(0, HEADER_BYTES), Buffer.from([0]), leb(rest.length), rest]),
  );
  appendFileSync(
    join(folder, 'core.js'),
    'export { __wbg_get_imports as importsOfGlue, __wbg_finalize_init as bindGlueTo };\n',
  );
  appendFileSync(
    join(folder, 'core.d.ts'),
    'export function importsOfGlue(): WebAssembly.Imports;\n' +
      'export function bindGlueTo(instance: WebAssembly.Instance, module: WebAssembly.Module): InitOutput;\n',
  );
}
