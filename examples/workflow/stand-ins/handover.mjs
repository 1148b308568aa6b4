import { standIn } from './standIn.mjs';

await standIn(500, (prompt) => {
  const decisions = /<decisions>\n(.*)\n<\/decisions>/s.exec(prompt)?.[1].split('\n') ?? [];
  return JSON.stringify({ status: 'warn', summary: `Ready to build. Decisions received: ${decisions.length}.` });
});
