import fs from 'node:fs';
import path from 'node:path';
import { bundle } from './bundle.mjs';
import { writeDeclarations } from './declarations.mjs';
import { root } from './install.mjs';

fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });
await bundle();
writeDeclarations();
