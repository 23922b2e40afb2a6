import type { Extended } from '../../api/engine.js';
import { guarded } from '../../api/error.js';
import { withCoreOptions } from '../../api/options.js';
import type {
  CoreFiles,
  FileInfo,
  Mode,
  Project,
  ProjectFile,
  Repair,
  Report,
  SourceEdit,
} from '../../generated/extended.js';
import { withFiles } from './project.js';
import type { Work } from './store.js';

/** Long enough that a half-typed tag is not called a mistake. */
const TYPING_PAUSE_MS = 250;

export interface Limits {
  maxBytes: number;
  mode: Mode;
}

/** The template that is being worked on, and what the core says of it. A change that fails changes nothing. */
export class Workspace {
  readonly core: Extended;
  work: Work;
  report!: Report;
  /** The project that `report` is about. It lags while the author types. */
  checked!: Project;

  #changed: (needsSaving: boolean) => void;
  #pause?: ReturnType<typeof setTimeout>;
  #sources = new WeakMap<ProjectFile, string | undefined>();
  /** For an edited file, the one that came in, so that undoing every edit brings its very bytes back. */
  #originals = new WeakMap<ProjectFile, ProjectFile>();

  constructor(core: Extended, work: Work, changed: (needsSaving: boolean) => void) {
    this.core = core;
    this.work = work;
    this.#changed = changed;
    this.#check(work);
    if (!this.file(work.current)) this.work = { ...work, current: this.#firstFile() };
  }

  get project(): Project {
    return this.work.project;
  }

  get limits(): Limits {
    return { maxBytes: this.work.maxBytes, mode: this.work.mode };
  }

  get title(): string {
    return this.report.title ?? this.work.name;
  }

  get definition(): string | undefined {
    return this.report.files.find(({ role }) => role === 'definition')?.name;
  }

  file(name: string): ProjectFile | undefined {
    return this.project.files.find((file) => file.name === name);
  }

  info(name: string): FileInfo | undefined {
    return this.report.files.find((file) => file.name === name);
  }

  /** Undefined for a file that is not text. */
  source(name: string): string | undefined {
    const file = this.file(name);
    if (file && !this.#sources.has(file)) this.#sources.set(file, this.core.sourceOf(file));
    return file && this.#sources.get(file);
  }

  use<T>(action: (files: CoreFiles) => T): T {
    return withFiles(this.core, this.project, action);
  }

  select(name: string): void {
    if (this.file(name)) this.#set({ ...this.work, current: name });
  }

  setLimits(limits: Partial<Limits>): void {
    this.#commit({ ...this.work, ...limits });
  }

  markExported(): void {
    this.#set({ ...this.work, unexported: false });
  }

  setProject(project: Project, current = this.work.current): void {
    this.#commit({ ...this.work, project, current, unexported: true });
    if (!this.file(current)) this.select(this.#firstFile());
  }

  /** Checked once the typing pauses. */
  setSource(name: string, source: string): void {
    const file = this.file(name);
    if (!file || source === this.source(name)) return;
    const original = this.#originals.get(file) ?? file;
    const changed = guarded(() => this.core.withSource(original, source));
    this.#originals.set(changed, original);
    this.#sources.set(changed, source);
    const files = this.project.files.map((own) => (own === file ? changed : own));
    this.#set({ ...this.work, project: { ...this.project, files }, unexported: true });
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.settle(), TYPING_PAUSE_MS);
  }

  /** Brings the report up to date. */
  settle(): void {
    if (this.checked === this.project) return;
    this.#check(this.work);
    this.#changed(false);
  }

  edit(change: SourceEdit): void {
    const name = this.definition ?? '';
    this.setSource(
      name,
      guarded(() => this.core.editSource(this.source(name) ?? '', change)),
    );
  }

  repair({ file: name, changes }: Repair): void {
    const file = this.file(name);
    // Its offsets hold only for the text that was checked.
    if (file && this.checked === this.project) {
      const text = changes.reduceRight(
        (source, { from, to, insert }) => source.slice(0, from) + insert + source.slice(to),
        this.core.sourceOf(file) ?? '',
      );
      this.setSource(name, text);
    }
    this.settle();
  }

  #firstFile(): string {
    return this.definition ?? this.project.files[0]?.name ?? '';
  }

  #check({ project, maxBytes, mode }: Work): void {
    this.report = withFiles(this.core, project, (files) =>
      withCoreOptions(this.core, { maxBytes, mode }, (options) => files.check(options)),
    );
    this.checked = project;
  }

  #commit(work: Work): void {
    this.#check(work);
    this.#set(work);
  }

  #set(work: Work): void {
    this.work = work;
    this.#changed(true);
  }
}
