import type { WorkflowMessage, WorkflowView } from '../../core/workflow/view';
import '../shared/base.css';
import { connect, draw } from '../shared/page';
import { factsLine, factsId } from './graph';
import { page } from './page';
import './workflow.css';

const TICK_MS = 200;
let shown: WorkflowView | undefined;

connect<WorkflowView, WorkflowMessage>((view) => {
  const graph = (): Element | null => document.querySelector('.graph');
  const left = graph()?.scrollLeft;
  draw(page((shown = view)));
  graph()?.scrollTo({ left });
});

// Only the text changes: drawing the page anew would swallow a click that is half done.
setInterval(() => {
  for (const node of shown?.run?.nodes.filter(({ status }) => status === 'running') ?? [])
    document.getElementById(factsId(node))?.replaceChildren(factsLine(node));
}, TICK_MS);
