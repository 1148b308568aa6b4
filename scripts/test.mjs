import { install, npm } from './install.mjs';

const run = (...command) => npm('exec', '--no', '--', ...command);

install();
run('prettier', '--check', '.');
run('eslint', '--max-warnings', '0', '.');
run('tsc');
run('vitest', 'run');
run('vitest', 'run', '--config', 'test/editor/vitest.config.mjs');
