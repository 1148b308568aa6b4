// Claude Code's hook protocol.

export interface HookEvent {
  name: string;
  cwd: string;
  session: string;
  /** Empty for the main agent. */
  agent: string;
  /** The file that a tool wrote. */
  file?: string;
  /** Where the agent's conversation is kept; it was created when the agent started. */
  transcript?: string;
  /** The agent is only going on because a hook stopped it from ending. */
  wasBlocked: boolean;
}

export type HookReply =
  | { decision: 'block'; reason: string }
  | { hookSpecificOutput: { hookEventName: 'PostToolUse'; additionalContext: string } };

/** The host cuts strings at 10,000 characters. */
export const LONGEST_MESSAGE = 9000;

const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

export function readEvent(input: string): HookEvent {
  const event = JSON.parse(input) as Record<string, unknown> & { tool_input?: { file_path?: unknown } };
  return {
    name: textOf(event.hook_event_name) ?? '',
    cwd: textOf(event.cwd) ?? process.cwd(),
    session: textOf(event.session_id) ?? '',
    agent: textOf(event.agent_id) ?? '',
    file: event.tool_name === 'Read' ? undefined : textOf(event.tool_input?.file_path),
    transcript: textOf(event.agent_transcript_path) ?? textOf(event.transcript_path),
    wasBlocked: event.stop_hook_active === true,
  };
}
