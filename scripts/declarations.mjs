import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { root } from './install.mjs';

const SOURCE = path.join(root, 'src');

/** Writes the library's type declarations: those of src/index.ts, and of the files that they refer to. */
export function writeDeclarations() {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const entry = path.join(SOURCE, 'index.ts');
  const program = ts.createProgram([entry], {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: SOURCE,
    outDir: path.join(root, 'dist/types'),
  });

  const sources = new Set([entry]);
  for (const source of sources) {
    program.emit(program.getSourceFile(source), (target, text) => {
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        // Dependencies are bundled, so a user of the library does not have their types.
        if (!fileName.startsWith('.'))
          throw new Error(`The library's types must not need ${fileName}, but ${source} does.`);
        sources.add(
          path.resolve(ts.resolveModuleName(fileName, source, options, ts.sys).resolvedModule.resolvedFileName),
        );
      }
    });
  }
}
