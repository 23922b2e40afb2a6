/** Far more than a template has. A whole drive dropped by mistake is not walked to its end. */
const MOST_FILES = 2000;

async function collect(entry: FileSystemEntry, files: Map<string, File>): Promise<void> {
  if (files.size >= MOST_FILES || entry.name.startsWith('.')) return;
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    files.set(entry.fullPath.slice(1), file);
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  while (files.size < MOST_FILES) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return;
    for (const child of batch) await collect(child, files);
  }
}

/** The files of a drop by path, with those inside folders. Call it during the event. */
export async function droppedFiles({ items }: DataTransfer): Promise<Record<string, File>> {
  const dropped = [...items].map((item) => item.webkitGetAsEntry() ?? item.getAsFile());
  const files = new Map<string, File>();
  for (const item of dropped) {
    if (item instanceof File) files.set(item.name, item);
    else if (item) await collect(item, files);
  }
  return Object.fromEntries(files);
}
