export interface ModelRequest {
  prompt: string;
  signal?: AbortSignal;
  /** Overrides the model's own time limit. */
  timeoutMs?: number;
}

export interface ModelReply {
  text: string;
  totalTokens?: number;
  costUsd?: number;
}

/** A language model of the user's: the editor's, a command, or an endpoint. */
export interface Model {
  name: string;
  /** Where the text goes, in words for a person. */
  destination: string;
  maxInputTokens: number;
  /** Retries what is worth retrying, then rejects with a ModelError. */
  ask(request: ModelRequest): Promise<ModelReply>;
}

export class ModelError extends Error {
  override readonly name = 'ModelError';

  constructor(
    message: string,
    readonly kind: 'timeout' | 'cancelled' | 'transient' | 'fatal',
    readonly retryAfterMs?: number,
  ) {
    super(message);
  }
}
