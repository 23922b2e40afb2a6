import { openAsBlob } from 'node:fs';
import { readFile, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { loadExtended } from '../../www/api/engine.js';
import { MmsError, guarded } from '../../www/api/error.js';
import type { OpenOptions, TemplateSource } from '../../www/api/source.js';
import { openTemplate, type Template } from '../../www/api/template.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

async function onFile<T>(path: string, action: 'read' | 'written', work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof MmsError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    const cause = CAUSES[code] ?? message;
    throw new MmsError({
      code: 'file-unavailable',
      message: `This cannot be ${action}: ${cause}.`,
      file: path,
      details: { cause },
    });
  }
}

/** A file that is read only when, and as far as, it is needed. */
export function openInput(path: string): Promise<Blob> {
  return onFile(path, 'read', async () => {
    // A pipe has no length, and can be read only once.
    return (await stat(path)).isFile() ? openAsBlob(path) : new Blob([await readFile(path)]);
  });
}

/** A whole file, such as a PDU. */
export async function readInput(path: string): Promise<Uint8Array<ArrayBuffer>> {
  const [blob, { CoreFiles }] = await Promise.all([openInput(path), loadExtended()]);
  guarded(() => CoreFiles.checkLength(blob.size));
  return onFile(path, 'read', async () => new Uint8Array(await blob.arrayBuffer()));
}

/** Leaves no half-written file behind. */
export function writeOutput(path: string, bytes: Uint8Array): Promise<void> {
  return onFile(path, 'written', async () => {
    const existing = await stat(path).catch(() => undefined);
    if (existing && !existing.isFile()) return writeFile(path, bytes);
    const draft = join(dirname(path), `.${basename(path)}.${process.pid}`);
    try {
      await writeFile(draft, bytes);
      await rename(draft, path);
    } finally {
      await rm(draft, { force: true });
    }
  });
}

async function filesOf(folder: string, wanted: (name: string) => boolean): Promise<Record<string, Blob>> {
  const { CoreFiles } = await loadExtended();
  const files: [string, Blob][] = [];
  let total = 0;
  const folders = [''];
  for (const parent of folders) {
    for (const entry of await readdir(join(folder, parent), { withFileTypes: true })) {
      const name = parent + entry.name;
      const found = entry.isDirectory() ? undefined : await stat(join(folder, name)).catch(() => undefined);
      if (!wanted(name) || !guarded(() => CoreFiles.admits(name, found?.size ?? 0, files.length, total)))
        continue;
      if (entry.isDirectory()) folders.push(`${name}/`);
      if (!found?.isFile()) continue;
      files.push([name, await openAsBlob(join(folder, name))]);
      total += found.size;
    }
  }
  return Object.fromEntries(files);
}

/** A packed `.mms`, a `.zip`, a folder, a URL, or an `.mtd` or interactivity document with its files beside it. */
export function readTemplateSource(path: string): Promise<TemplateSource> {
  if (/^https?:\/\//i.test(path)) return Promise.resolve(path);
  return onFile(path, 'read', async () => {
    if ((await stat(path)).isDirectory()) return filesOf(path, () => true);
    const [blob, { isXml }] = await Promise.all([openInput(path), loadExtended()]);
    const start = new Uint8Array(await blob.slice(0, 1024).arrayBuffer());
    if (!/\.mtd$/i.test(path) && !isXml(start)) return blob;
    return filesOf(dirname(path), (name) => name === basename(path) || !/\.(mtd|xml)$/i.test(name));
  });
}

export async function readTemplate(path: string, options?: OpenOptions): Promise<Template> {
  return openTemplate(await readTemplateSource(path), options);
}
