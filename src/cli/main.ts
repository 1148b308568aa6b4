#!/usr/bin/env node
// The hook runs after every write of an agent's, so it starts without the command-line parser.
if (process.argv[2] === 'hook' && process.argv.length === 3)
  void import('./hook/runHook').then(({ runHook }) => runHook());
else void import('./program').then(({ runProgram }) => runProgram());
