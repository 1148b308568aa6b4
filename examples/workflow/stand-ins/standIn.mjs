import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

/** Acts like an agent's command line: reads the prompt, takes a moment, and prints what `answer` returns. */
export async function standIn(thinkingMs, answer) {
  const prompt = await text(process.stdin);
  console.error(`A stand-in, not a model. It read ${prompt.length} characters.`);
  await setTimeout(thinkingMs);
  console.log(answer(prompt));
}
