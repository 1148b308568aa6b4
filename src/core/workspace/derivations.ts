/** Remembers computed values together with the files that they were computed from. */
export class Derivations {
  private readonly values = new Map<string, { value: unknown; files: Set<string> }>();
  private readonly keysByFile = new Map<string, Set<string>>();
  private readonly running: Set<string>[] = [];

  /** Notes that whatever is being computed depends on `file`. */
  dependOn(file: string): void {
    this.running.at(-1)?.add(file);
  }

  get<T>(key: string, compute: () => T): T {
    let entry = this.values.get(key);
    if (!entry) {
      const files = new Set<string>();
      const depth = this.running.push(files);
      try {
        entry = { value: compute(), files };
      } finally {
        // Not a pop: a time limit ends inner computations without running their clean-up.
        this.running.length = depth - 1;
        for (const file of files) this.dependOn(file);
      }
      this.values.set(key, entry);
      for (const file of files) this.keysByFile.set(file, (this.keysByFile.get(file) ?? new Set()).add(key));
    } else if (this.running.length) {
      for (const file of entry.files) this.dependOn(file);
    }
    return entry.value as T;
  }

  forget(key: string): void {
    for (const file of this.values.get(key)?.files ?? []) {
      const keys = this.keysByFile.get(file);
      if (keys?.delete(key) && !keys.size) this.keysByFile.delete(file);
    }
    this.values.delete(key);
  }

  fileChanged(file: string): void {
    for (const key of [...(this.keysByFile.get(file) ?? [])]) this.forget(key);
  }

  /** Every file that a remembered value depends on. */
  files(): string[] {
    return [...this.keysByFile.keys()];
  }

  clear(): void {
    this.values.clear();
    this.keysByFile.clear();
  }
}
