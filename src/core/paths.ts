// Workspace paths: relative to the root, with `/`, the root itself being `''`.

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Lower case, without the dot. */
export function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}

export function stemOf(path: string): string {
  return nameOf(path).replace(/(?<=.)\.[^.]+$/, '');
}

export function childOf(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}

/** True for the folder itself too. */
export function isWithin(path: string, folder: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`);
}

/** The deepest folder that holds all of these files. */
export function commonFolder(files: string[]): string {
  let folder = folderOf(files[0] ?? '');
  while (!files.every((file) => isWithin(file, folder))) folder = folderOf(folder);
  return folder;
}

export function relativeTo(folder: string, path: string): string {
  return folder ? path.slice(folder.length + 1) : path;
}

/** Follows `reference` from `folder`. Undefined when it is absolute, a URL, or leads out of the workspace. */
export function resolvePath(folder: string, reference: string): string | undefined {
  if (/^([/\\]|[a-z][a-z0-9+.-]*:)/i.test(reference)) return undefined;
  const parts = folder ? folder.split('/') : [];
  for (const part of reference.split(/[/\\]/)) {
    if (part === '..') {
      if (parts.pop() === undefined) return undefined;
    } else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** Orders by code unit, so that results do not depend on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
