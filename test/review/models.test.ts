import fs from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ModelError } from '../../src/core/review/model';
import { withRetries } from '../../src/core/review/retry';
import { streamedModel } from '../../src/core/review/streamedModel';
import { countTokens } from '../../src/core/text/tokens';
import { commandModel } from '../../src/node/models/command';
import { createModel } from '../../src/node/models/createModel';
import { completionsUrl, endpointModel } from '../../src/node/models/endpoint';
import { installedPresets, presetModel } from '../../src/node/models/presets';
import { folderWith } from '../support/workspace';
import { eventually, standIn, standInServer } from './support';

const quick = { retry: { delayMs: 1 } };
const question = { prompt: 'Which deck?' };
const failureOf = (model, request = question) => model.ask(request).catch((error) => error);
const jsonLines = (...events) => events.map((event) => JSON.stringify(event)).join('\n');
const claude = (fields) => ({ stdout: JSON.stringify({ type: 'result', subtype: 'success', ...fields }) });

afterEach(() => vi.unstubAllEnvs());

describe('a command', () => {
  test('is split into words, and its name leaves out folders and options', async () => {
    const script = standIn({ stdout: 'The lower one.' });
    const model = createModel({ provider: 'command', command: `${script.line} --key "a b" '$X'` });
    expect(await model.ask(question)).toEqual({ text: 'The lower one.' });
    expect(script.calls()).toMatchObject([{ prompt: 'Which deck?', parameters: ['--key', 'a b', '$X'] }]);
    expect(model.name).toMatch(/^node\S* standIn\.cjs$/);
  });

  test.each([
    ['HTTP 503 from upstream', {}, 3],
    ['unknown option', {}, 1],
    ['unknown option', { crashIsTransient: true }, 3],
    ['429: insufficient_quota', { crashIsTransient: true }, 1],
  ])('failing with "%s" under %j is tried %i times', async (stderr, options, tries) => {
    const script = standIn({ stderr, exit: 1 });
    const { message } = await failureOf(commandModel(script.command, { ...quick, ...options }));
    expect(message).toContain(`exited with code 1: ${stderr}`);
    expect(script.calls()).toHaveLength(tries);
  });

  test('that hangs runs out of time', async () => {
    const model = commandModel(standIn({ hang: true }).command, { timeoutMs: 100 });
    expect(await failureOf(model)).toMatchObject({ kind: 'timeout', message: expect.stringContaining('0.1 s') });
  });
});

describe.skipIf(process.platform === 'win32')('a preset', () => {
  function installed(preset, steps, options = {}) {
    const script = standIn(...steps);
    vi.stubEnv('PATH', script.install(preset));
    return { script, model: presetModel(preset, { ...quick, ...options }) };
  }

  test('is offered only when its program is on the PATH', () => {
    const { script } = installed('codex', [{}]);
    expect(installedPresets()).toEqual(['codex']);
    expect(script.calls()).toEqual([]);
  });

  test('claude runs without tools, away from the workspace, and is asked again after a 429', async () => {
    const cwd = folderWith();
    const limited = claude({ is_error: true, api_error_status: 429, result: 'slow down' });
    const answer = claude({ result: 'Lower.', total_cost_usd: 0.5, usage: { input_tokens: 4, output_tokens: 3 } });
    const { script, model } = installed('claude', [limited, answer], { cwd, name: 'big' });
    expect(await model.ask(question)).toEqual({ text: 'Lower.', totalTokens: 7, costUsd: 0.5 });
    const call = script.calls()[1];
    expect(call.parameters.join('|')).toBe('-p|--output-format|json|--tools||--strict-mcp-config|--model|big');
    expect(call.cwd).not.toBe(cwd);
    expect(fs.existsSync(call.cwd)).toBe(false);
  });

  test('with tools, it runs in the workspace, and structured output goes first', async () => {
    const cwd = folderWith();
    const steps = [claude({ result: 'See the data.', structured_output: { deck: 1 } })];
    const { script, model } = installed('claude', steps, { cwd, tools: 'read' });
    expect((await model.ask(question)).text).toBe('{"deck":1}');
    expect(script.calls()[0].cwd).toBe(cwd);
  });

  test('codex gives its last message, and a failed turn is an error', async () => {
    const says = (text) => ({ type: 'item.completed', item: { type: 'agent_message', text } });
    const { script, model } = installed('codex', [
      { stdout: jsonLines(says('Looking.'), { type: 'error' }, says('Lower.'), { type: 'turn.completed' }) },
      { stdout: jsonLines(says('Looking.'), { type: 'turn.failed', error: { message: 'no such model' } }) },
    ]);
    expect((await model.ask(question)).text).toBe('Lower.');
    expect((await failureOf(model)).message).toBe('codex failed: no such model');
    expect(script.calls()[0].parameters.join(' ')).toMatch(/-s read-only -$/);
  });

  test('gemini may chatter, and an untrusted folder is explained and not tried again', async () => {
    const { script, model } = installed('gemini', [{ stdout: 'Signed in.\n{"response": "Lower."}' }, { exit: 55 }]);
    expect((await model.ask(question)).text).toBe('Lower.');
    expect((await failureOf(model)).message).toContain('does not trust this folder');
    expect(script.calls()).toHaveLength(2);
  });
});

describe('an endpoint', () => {
  test.each([
    ['https://models.example', 'https://models.example/v1/chat/completions'],
    ['https://models.example/api/v2/', 'https://models.example/api/v2/chat/completions'],
    ['https://models.example/v1/chat/completions?v=3', 'https://models.example/v1/chat/completions?v=3'],
  ])('%s is called at %s', (given, url) => expect(completionsUrl(given).href).toBe(url));

  test.each(['models.example', 'file:///models', 'https://me:key@models.example'])('%s is refused', (given) =>
    expect(() => completionsUrl(given)).toThrow(/endpoint/),
  );

  test('gets the prompt, the name and the key from the environment', async () => {
    vi.stubEnv('CROSSCHECK_API_KEY', 'test-key');
    const { url, requests } = await standInServer({ content: 'Lower.' });
    const model = createModel({ provider: 'endpoint', endpoint: url, name: 'small' });
    expect(await model.ask(question)).toEqual({ text: 'Lower.', totalTokens: 12 });
    expect(requests[0].headers.authorization).toBe('Bearer test-key');
    expect(requests[0].body).toEqual({ model: 'small', messages: [{ role: 'user', content: 'Which deck?' }] });
  });

  test('waits as long as Retry-After says, and recovers from a dropped connection', async () => {
    const limited = { status: 429, headers: { 'retry-after': '0.05' } };
    const { url } = await standInServer(limited, { drop: true }, { content: 'Lower.' });
    const waits = [];
    const model = endpointModel(url, { retry: { delayMs: 1, onRetry: (_, ms) => waits.push(ms) } });
    expect((await model.ask(question)).text).toBe('Lower.');
    expect(waits).toEqual([50, 2]);
  });

  test.each([
    [{ status: 500, body: 'broken' }, 3, 'HTTP 500: broken'],
    [{ status: 429, headers: { 'retry-after': '3600' }, body: '' }, 1, 'asked to wait 3600 s'],
    [{ status: 429, headers: { 'retry-after': 'Fri, 01 Jan 2100 00:00:00 GMT' } }, 1, 'asked to wait'],
    [{ status: 401, body: '{"error": {"message": "bad key test-key"}}' }, 1, 'HTTP 401: bad key [key]'],
    [{ status: 307, headers: { location: '/elsewhere' } }, 1, 'HTTP 307'],
    [{ body: '<html>hello</html>' }, 1, 'gave no chat completion'],
  ])('%j is tried %i times and says "%s"', async (step, tries, words) => {
    const { url, requests } = await standInServer(step);
    expect((await failureOf(endpointModel(url, { ...quick, apiKey: 'test-key' }))).message).toContain(words);
    expect(requests).toHaveLength(tries);
  });

  test('that hangs can be cancelled, and otherwise runs out of time', async () => {
    const { url, requests } = await standInServer({ hang: true });
    const stopper = new AbortController();
    const failure = failureOf(endpointModel(url), { ...question, signal: stopper.signal });
    await eventually(() => expect(requests).toHaveLength(1));
    stopper.abort();
    expect((await failure).kind).toBe('cancelled');
    expect((await failureOf(endpointModel(url), { ...question, timeoutMs: 50 })).kind).toBe('timeout');
  });

  test('that is not running is named', async () => {
    const { url, close } = await standInServer({});
    await close();
    expect((await failureOf(endpointModel(url))).message).toMatch(`The request to ${url} failed: connect ECONNREFUSED`);
  });
});

describe("the editor's model", () => {
  const modelWith = (send) => streamedModel({ name: 'Chat', destination: 'the editor' }, send, quick);

  test('is read to its end, and a stream that breaks off is started afresh', async () => {
    let tries = 0;
    async function* fragments() {
      yield 'The lower';
      if (++tries === 1) throw new Error('Rate limit reached');
      yield ' one.';
    }
    expect(await modelWith(async () => fragments()).ask(question)).toEqual({ text: 'The lower one.' });
  });

  test.each(['NoPermissions', 'NotFound', 'Blocked'])('is not asked again after %s', async (code) => {
    const refuse = () => Promise.reject(Object.assign(new Error('try again'), { code }));
    expect(await failureOf(modelWith(refuse))).toMatchObject({ kind: 'fatal' });
  });

  test('runs out of time even when it ignores cancellation', async () => {
    const model = modelWith(() => new Promise(() => {}));
    expect((await failureOf(model, { ...question, timeoutMs: 10 })).kind).toBe('timeout');
  });
});

test('waits grow up to a limit, and cancelling ends a wait', async () => {
  const busy = () => Promise.reject(new ModelError('busy', 'transient'));
  const waits = [];
  const policy = { maxRetries: 4, delayMs: 1, backoff: 3, maxDelayMs: 10, onRetry: (_, ms) => waits.push(ms) };
  await expect(withRetries(busy, policy)).rejects.toThrow('busy');
  expect(waits).toEqual([1, 3, 9, 10]);

  const stopper = new AbortController();
  const cancelSoon = () => setTimeout(() => stopper.abort());
  const waiting = withRetries(busy, { delayMs: 60_000, signal: stopper.signal, onRetry: cancelSoon });
  await expect(waiting).rejects.toMatchObject({ kind: 'cancelled' });
});

test('tokens are counted in any text', () => {
  expect(countTokens('')).toBe(0);
  expect(countTokens('the lower deck')).toBe(3);
  expect(countTokens('<|endoftext|>')).toBeGreaterThan(1);
  expect(countTokens('a'.repeat(1_000_000))).toBe(5000 * countTokens('a'.repeat(200)));
});
