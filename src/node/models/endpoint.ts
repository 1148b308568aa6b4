import { isRecord } from '../../core/artifacts/dataPath';
import { messageOf, UserError } from '../../core/errors';
import { briefly, failureKind } from '../../core/review/failures';
import { ModelError, type Model, type ModelReply } from '../../core/review/model';
import { modelOf, type ModelOptions } from '../../core/review/retry';
import { MAX_OUTPUT_BYTES } from '../process';

export interface EndpointOptions extends ModelOptions {
  name?: string;
  apiKey?: string;
}

interface Completion {
  choices?: { message?: { content?: unknown } }[];
  usage?: { total_tokens?: unknown };
  error?: unknown;
}

/** The chat completions URL under a base URL. A bare host gets `/v1`, where Ollama and LM Studio serve. */
export function completionsUrl(endpoint: string): URL {
  const url = URL.canParse(endpoint) ? new URL(endpoint) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UserError('The endpoint must be a URL that starts with http:// or https://.');
  if (url.username || url.password) throw new UserError("The endpoint's URL must not hold a user name or a key.");
  const base = url.pathname.replace(/\/$/, '').replace(/\/chat\/completions$/, '');
  url.pathname = `${url.pathname === '/' ? '/v1' : base}/chat/completions`;
  return url;
}

/** An OpenAI-compatible API. */
export function endpointModel(endpoint: string, options: EndpointOptions = {}): Model {
  const url = completionsUrl(endpoint);
  const apiKey = options.apiKey?.trim();
  // Servers repeat a key that they refuse, and so does fetch.
  const withoutKey = (text: string): string => (apiKey ? text.replaceAll(apiKey, '[key]') : text);

  async function post(prompt: string, signal: AbortSignal): Promise<{ response: Response; body: string }> {
    try {
      const response = await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...(apiKey && { authorization: `Bearer ${apiKey}` }) },
        body: JSON.stringify({ model: options.name || undefined, messages: [{ role: 'user', content: prompt }] }),
        // The text goes where the user agreed to send it, and nowhere else.
        redirect: 'manual',
        signal,
      });
      return { response, body: await cappedText(response, url) };
    } catch (error) {
      if (error instanceof ModelError) throw error;
      const { code = '', message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
      const kind = code === 'UND_ERR_SOCKET' ? 'transient' : failureKind(code);
      throw new ModelError(`The request to ${url.origin} failed: ${briefly(withoutKey(message || code))}`, kind);
    }
  }

  async function askOnce(prompt: string, signal: AbortSignal): Promise<ModelReply> {
    const { response, body } = await post(prompt, signal);
    const { choices, usage, error } = parsed(body);
    const text = contentText(choices?.[0]?.message?.content);
    if (response.ok && text !== undefined)
      return { text, totalTokens: typeof usage?.total_tokens === 'number' ? usage.total_tokens : undefined };
    const said = isRecord(error) || typeof error === 'string' ? messageOf(error) : body;
    throw refusal(url, response, briefly(withoutKey(said)));
  }
  return modelOf({ name: options.name || url.host, destination: url.origin }, askOnce, options);
}

function refusal(url: URL, { ok, status, headers }: Response, said: string): ModelError {
  const kind = failureKind(ok ? said : `HTTP ${status} ${status === 429 ? said : ''}`);
  const retryAfterMs = waitAskedBy(headers.get('retry-after'));
  const what = ok ? 'gave no chat completion' : `answered HTTP ${status}`;
  const later = retryAfterMs ? ` and asked to wait ${Math.ceil(retryAfterMs / 1000)} s` : '';
  return new ModelError(`${url.origin} ${what}${later}${said ? `: ${said}` : '.'}`, kind, retryAfterMs);
}

/** `Retry-After` holds seconds or a date. */
function waitAskedBy(header: string | null): number | undefined {
  if (!header) return undefined;
  const ms = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(ms, 0);
}

async function cappedText(response: Response, url: URL): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    bytes += chunk.length;
    if (bytes > MAX_OUTPUT_BYTES)
      throw new ModelError(`${url.origin} sent more than ${MAX_OUTPUT_BYTES} bytes.`, 'fatal');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString('utf8');
}

function parsed(body: string): Completion {
  try {
    const value: unknown = JSON.parse(body);
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

/** Content is a string, or with some servers a list of parts. */
function contentText(content: unknown): string | undefined {
  if (!Array.isArray(content)) return typeof content === 'string' ? content : undefined;
  return content.map((part) => (isRecord(part) && typeof part.text === 'string' ? part.text : '')).join('');
}
