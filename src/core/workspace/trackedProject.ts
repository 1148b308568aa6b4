import { readArtifact, unreadArtifact } from '../artifacts/readArtifact';
import type { Artifact } from '../artifacts/types';
import { DEFAULT_CONFIG, readConfig } from '../config/readConfig';
import { CONFIG_FILE, DEFAULT_LIMITS, type Config } from '../config/types';
import type { Host } from '../host';
import { isWithin } from '../paths';
import { fileProblem, type Problem } from '../problem';
import { Derivations } from './derivations';
import type { Project } from './project';
import { readText, tooLarge } from './readText';

/** Parsed artifacts are many times the size of their text, so only those of the latest runs are kept. */
const PARSED_CHARACTERS = 500_000;

/** Reads each file once, until told that it changed. */
export class TrackedProject implements Project {
  private readonly buffers = new Map<string, string>();
  private readonly texts = new Map<string, string | Problem | undefined>();
  private readonly parsed = new Map<string, Artifact>();
  private parsedCharacters = 0;
  private readonly derivations = new Derivations();
  private settings?: { config: Config; problems: Problem[] };

  constructor(readonly host: Host) {}

  private get loadedSettings(): { config: Config; problems: Problem[] } {
    if (this.settings) return this.settings;
    const text = this.text(CONFIG_FILE, DEFAULT_LIMITS.artifactBytes);
    return (this.settings =
      typeof text === 'string' ? readConfig(text) : { config: DEFAULT_CONFIG, problems: text ? [text] : [] });
  }

  get config(): Config {
    return this.loadedSettings.config;
  }

  get configProblems(): Problem[] {
    return this.loadedSettings.problems;
  }

  text(file: string, maxBytes = this.config.limits.artifactBytes): string | Problem | undefined {
    this.derivations.dependOn(file);
    const buffer = this.buffers.get(file);
    if (buffer !== undefined) return buffer.length > maxBytes ? tooLarge(file, buffer.length, maxBytes) : buffer;
    if (!this.texts.has(file)) this.texts.set(file, readText(this.host.files, file, maxBytes));
    return this.texts.get(file);
  }

  artifact(file: string): Artifact {
    const text = this.text(file) ?? fileProblem(file, 'UNREADABLE_FILE', 'The file cannot be read: it does not exist');
    if (typeof text !== 'string') return unreadArtifact(text);
    const artifact = this.parsed.get(file) ?? readArtifact(file, text, { maxDepth: this.config.limits.nesting });
    this.forgetParsed(file);
    for (const oldest of this.parsed.keys()) {
      if (this.parsedCharacters <= PARSED_CHARACTERS) break;
      this.forgetParsed(oldest);
    }
    this.parsed.set(file, artifact);
    this.parsedCharacters += text.length;
    return artifact;
  }

  private forgetParsed(file: string): void {
    this.parsedCharacters -= this.parsed.get(file)?.text.length ?? 0;
    this.parsed.delete(file);
  }

  derived<T>(key: string, compute: () => T): T {
    return this.derivations.get(key, compute);
  }

  forget(key: string): void {
    this.derivations.forget(key);
  }

  /** Missing ones included. */
  filesRead(): string[] {
    return [...this.texts.keys()];
  }

  /** Undefined text goes back to the file on disk. */
  setBuffer(file: string, text: string | undefined): void {
    if (text === undefined) this.buffers.delete(file);
    else this.buffers.set(file, text);
    this.fileChanged(file);
  }

  fileChanged(file: string): void {
    this.texts.delete(file);
    this.forgetParsed(file);
    this.derivations.fileChanged(file);
    if (file !== CONFIG_FILE) return;
    // The limits decide how everything else is read.
    this.settings = undefined;
    this.texts.clear();
    this.parsed.clear();
    this.parsedCharacters = 0;
    this.derivations.clear();
  }

  folderChanged(folder: string): void {
    for (const file of [...this.texts.keys(), ...this.derivations.files()])
      if (isWithin(file, folder)) this.fileChanged(file);
  }
}
