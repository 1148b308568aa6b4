import { holderIn, leader, only, type Holder, type Step } from './dispute';
import { ROLE_TITLES } from './roleWords';

const MATTERS = { technical: 'technical questions', requirements: 'requirements', design: 'design', data: 'data' };

/** An agent without a priority gives way to a higher priority than this, and to no other. */
const UNRANKED = 3;

export const byAuthority: Step = ({ domain, positions, policy }) => {
  if (domain === 'multi-domain') return 'it spans several domains';
  const role = policy.authority[domain];
  const winner = only(positions.filter((position) => holderIn(position, [role])));
  if (!winner) return undefined;
  const { agent } = holderIn(winner, [role])!;
  const title = ROLE_TITLES[role];
  const standIn = [role, title].includes(agent) ? '' : `, and ${agent} has that role here`;
  return { side: winner.side, confidence: 0.9, reason: `The ${title} decides ${MATTERS[domain]}${standIn}.` };
};

/** Higher is stronger. Among reviewers of one priority, the more specific comes first. */
function strengthOf({ priority, role }: Holder): number {
  return priority === undefined ? -Infinity : -priority + (role === 'specialist-reviewer' ? 0.5 : 0);
}

export const byPriority: Step = ({ domain, positions }) => {
  // Rank within one field says nothing about a question that spans several.
  if (domain === 'multi-domain') return undefined;
  const champions = positions.flatMap(({ side, holders }) =>
    holders
      .toSorted((a, b) => strengthOf(b) - strengthOf(a))
      .slice(0, 1)
      .map((holder) => ({ side, ...holder })),
  );
  const winner = leader(champions, strengthOf);
  if (winner?.priority === undefined) return undefined;
  const rivals = champions.filter((champion) => champion !== winner);
  if (winner.priority >= UNRANKED && rivals.some(({ priority }) => priority === undefined)) return undefined;
  const reason = rivals.some(({ priority }) => priority === winner.priority)
    ? `Among reviewers of priority P${winner.priority}, ${winner.agent} is the more specific.`
    : `The highest priority here, P${winner.priority}, belongs to ${winner.agent}.`;
  return { side: winner.side, confidence: 0.75, reason };
};
