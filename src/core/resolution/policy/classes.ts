import type { ConflictClass } from '../../conflicts/types';
import type { RunContext } from '../settings';
import { CITES_MEASUREMENT, NO_MEASUREMENT, POLES, SIMPLICITY, type Pole, type WeighedClass } from './classWords';
import { holderIn, only, type Dispute, type Position, type Step } from './dispute';
import { bySecurity } from './security';

interface Ruling {
  isException: boolean;
  reason: string;
  /** What was taken for granted, where the run's context would change the answer and is unknown. */
  assumed?: string;
}

const CIRCUMSTANCES: Partial<Record<RunContext, string>> = {
  incident: 'during a production incident',
  'urgent-legacy-fix': 'for an urgent fix in legacy code',
  'data-loss': 'while data is being lost',
  'pipeline-blocked': 'while the pipeline is blocked',
};

function circumstance(context: RunContext[], ...wanted: RunContext[]): string | undefined {
  const found = wanted.find((each) => context.includes(each));
  return found && CIRCUMSTANCES[found];
}

const RULINGS: Record<WeighedClass, (context: RunContext[], exception?: Position) => Ruling> = {
  'architecture-vs-pragmatism'(context) {
    const urgency = circumstance(context, 'incident', 'urgent-legacy-fix');
    if (urgency) return { isException: true, reason: `The pragmatic side wins ${urgency}; note the technical debt` };
    const assumed = context.length ? undefined : 'this is no production incident or urgent fix in legacy code';
    return { isException: false, reason: 'Architecture wins over pragmatism', assumed };
  },
  'methodology-vs-urgency'(context) {
    const urgency = circumstance(context, 'incident', 'data-loss', 'pipeline-blocked');
    if (urgency) return { isException: true, reason: `The fix comes first ${urgency}; add the tests afterwards` };
    const assumed = context.length ? undefined : 'production is up, no data is being lost and the pipeline runs';
    return { isException: false, reason: 'Tests come first', assumed };
  },
  'performance-vs-correctness'(_, performance) {
    const isMeasured = performance?.quotes.some((quote) => CITES_MEASUREMENT.test(quote.replace(NO_MEASUREMENT, '')));
    return isMeasured
      ? { isException: true, reason: 'Performance wins, since its side cites a profile or a benchmark' }
      : { isException: false, reason: 'Correctness wins, since the performance side cites no profile or benchmark' };
  },
  'style-vs-consistency'(context) {
    const isExisting = context.includes('existing-code') || context.includes('urgent-legacy-fix');
    if (context.includes('new-code') || (context.includes('greenfield') && !isExisting))
      return { isException: true, reason: 'Clarity wins in new code' };
    return isExisting
      ? { isException: false, reason: 'Consistency wins in existing code' }
      : { isException: false, reason: 'Consistency wins over style', assumed: 'this is existing code' };
  },
};

function positionAt({ roles, words }: Pole, positions: Position[]): Position | undefined {
  return (
    only(positions.filter((position) => holderIn(position, roles))) ??
    only(positions.filter(({ value, quotes }) => [value, ...quotes].some((text) => words.test(text))))
  );
}

/** The sides at the class's poles. A pole that no side shows, or that one side shares with the other, is undefined. */
function polesOf(name: WeighedClass, positions: Position[]): [usual?: Position, exception?: Position] {
  const [usual, exception] = POLES[name].map((pole) => positionAt(pole, positions));
  if (usual !== exception) return [usual, exception];
  // A side that argues against the other's aim uses its words, so only a role can tell them apart.
  return POLES[name].map(({ roles }) => (usual && holderIn(usual, roles) ? usual : undefined)) as [
    Position?,
    Position?,
  ];
}

/** The class that the rule gave, else the one whose two poles the sides stand at. */
export function classOf(dispute: Dispute): ConflictClass | undefined {
  const { rule, positions } = dispute;
  if (dispute.class || rule === 'verdict' || rule === 'severity') return dispute.class;
  const simple = positionAt(SIMPLICITY, positions);
  const secure = simple && bySecurity(dispute);
  if (typeof secure === 'object' && secure.side !== simple?.side) return 'security-vs-simplicity';
  return (Object.keys(POLES) as WeighedClass[]).find((name) => polesOf(name, positions).every(Boolean));
}

export const byClass: Step = (dispute) => {
  const { class: name, positions, context } = dispute;
  if (!name || name === 'security-vs-simplicity') return undefined;
  const [usual, exception] = polesOf(name, positions);
  // Once the class is known, one pole tells the other.
  const opposite = (pole?: Position): Position | undefined => pole && only(positions.filter((other) => other !== pole));
  const { isException, reason, assumed } = RULINGS[name](context, exception ?? opposite(usual));
  const winner = isException ? (exception ?? opposite(usual)) : (usual ?? opposite(exception));
  if (!winner) return undefined;
  return {
    side: winner.side,
    confidence: assumed ? 0.7 : 0.85,
    reason: assumed ? `${reason}, assuming that ${assumed}.` : `${reason}.`,
  };
};
