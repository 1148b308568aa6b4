// The code under review. It has faults on purpose.
import { writeFile } from 'node:fs/promises';
import path from 'node:path';

export function validateFileName(name) {
  if (name !== path.basename(name)) throw new Error('The file name must not contain a path');
}

export async function saveUpload(db, folder, { owner, name, bytes }) {
  validateFileName(name);
  await writeFile(path.join(folder, name), bytes);
  await db.query(`INSERT INTO uploads (owner, name) VALUES ('${owner}', '${name}')`);
}

export async function listUploads(db, owner) {
  const uploads = await db.query('SELECT * FROM uploads WHERE owner = $1', [owner]);
  for (const upload of uploads) upload.tags = await db.query('SELECT * FROM tags WHERE upload = $1', [upload.id]);
  return uploads;
}
