import { html, type Content, type Html } from '../../core/reports/html';
import { formatDuration } from '../../core/workflow/describe';
import type { Attempt, WorkflowRun } from '../../core/workflow/state';

/** A pause, or the time before resuming, would leave no room for the work, so longer idle times are cut to this. */
const LONGEST_IDLE_MS = 5000;

function arrange(attempts: Attempt[]): { starts: Map<Attempt, number>; length: number; wasCut: boolean } {
  const starts = new Map<Attempt, number>();
  const ordered = attempts.toSorted((a, b) => Date.parse(a.startedAt) - Date.parse(b.startedAt));
  const first = Date.parse(ordered[0]!.startedAt);
  let cut = 0;
  let length = 0;
  for (const attempt of ordered) {
    const elapsed = Date.parse(attempt.startedAt) - first;
    cut += Math.max(0, elapsed - cut - length - LONGEST_IDLE_MS);
    starts.set(attempt, elapsed - cut);
    length = Math.max(length, elapsed - cut + (attempt.durationMs ?? 0));
  }
  return { starts, length: Math.max(1, length), wasCut: cut > 0 };
}

export function timeline({ nodes }: WorkflowRun): Content {
  const asked = nodes.filter(({ history }) => history.length);
  if (!asked.length) return undefined;
  const { starts, length, wasCut } = arrange(asked.flatMap(({ history }) => history));
  const percent = (ms: number): string => `${Math.max(0, (100 * ms) / length).toFixed(2)}%`;
  const bar = (attempt: Attempt, index: number): Html => {
    const { outcome = 'cancelled', durationMs = 0 } = attempt;
    return html`<rect
      class="${outcome}"
      x="${percent(starts.get(attempt)!)}"
      width="${percent(Math.max(durationMs, length / 200))}"
      height="100%"
      rx="2"
    >
      <title>Try ${index + 1}: ${outcome}, ${formatDuration(durationMs)}</title>
    </rect>`;
  };
  const outcomes = new Set([...starts.keys()].map(({ outcome = 'cancelled' }) => outcome));
  return html`<h2>Timeline</h2>
    <div class="timeline">
      ${asked.map(({ id, history }) => html`<span>${id}</span><svg>${history.map(bar)}</svg>`)}
      <span></span>
      <div class="axis quiet">
        <span>0</span>
        <span>${[...outcomes].map((outcome) => html`<span class="key ${outcome}">${outcome}</span>`)}</span>
        <span>${formatDuration(length)}${wasCut && ', long waits cut'}</span>
      </div>
    </div>`;
}
