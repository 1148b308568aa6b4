import type { Validation } from '../contracts/types';
import type { Project } from '../workspace/project';
import { withinBudget } from './budget';
import { lossesOf } from './conflictSignals';
import { contextOf } from './context';
import { factorsOf, signalsOfFactors, strengthsOf } from './factors';
import { checkGrounding } from './grounding';
import { signalOfProblem } from './problemSignals';
import { promptOf } from './prompt';
import { rank } from './rank';
import type { Feedback, FeedbackRequest, Improvement, Signal } from './types';

const MOST_PROBLEMS = 200;

/** Turns all that is known against an output into what its agent should do next. */
export function synthesize(request: FeedbackRequest, project: Project): Feedback {
  const { artifact, validation, conflicts = [], note, triesLeft } = request;
  const { file, agent } = artifact;
  const { valid, score } = validation;
  const losses = lossesOf(file, conflicts);
  const grounding = checkGrounding(artifact, project);
  const factors = factorsOf(request, grounding, losses.length);
  // A validator that was skipped is not for the agent to mend.
  const problems = validation.problems.filter(({ code }) => code !== 'VALIDATOR_SKIPPED');
  const errorsFirst = problems.toSorted((a, b) => Number(a.severity === 'warning') - Number(b.severity === 'warning'));
  const all = rank([
    ...signalsOfNote(note),
    ...errorsFirst.slice(0, MOST_PROBLEMS).map(signalOfProblem),
    ...losses.map(({ signal }) => signal),
    ...grounding.signals,
    ...signalsOfFactors(factors),
  ]);

  const improvements = withinBudget(all, request, valid);
  const strengths = strengthsOf(factors);
  const lostPositions = losses.filter(({ signal }) => signal.priority !== 'medium').map(({ avoid }) => avoid);
  const feedback = {
    version: 1 as const,
    file,
    agent,
    summary: {
      assessment: assess(all, validation),
      effort: effortOf(all, score),
      valid,
      score,
      omitted: all.length - improvements.length,
    },
    improvements,
    factors,
    strengths,
    context: contextOf(request, strengths, lostPositions),
    guidance: {
      focusAreas: [...new Set(improvements.map(({ category }) => category))].slice(0, 3),
      successMeasures: [...new Set(improvements.map(({ successCriterion }) => successCriterion))],
    },
  };
  return { ...feedback, prompt: promptOf(feedback, triesLeft) };
}

function signalsOfNote(note = ''): Signal[] {
  if (!note.trim()) return [];
  return [
    {
      source: 'note',
      // What a person took the trouble to write must survive any budget.
      priority: 'critical',
      category: 'incorrect_content',
      impact: 0.9,
      issue: note.trim(),
      suggestion: 'Act on this note from the person who read your output.',
      successCriterion: 'The note is fully addressed.',
    },
  ];
}

/** An estimate is too uncertain to lower the assessment. */
function assess(improvements: Improvement[], { valid, score }: Validation): Feedback['summary']['assessment'] {
  const known = improvements.filter(({ estimated }) => !estimated);
  const critical = known.filter(({ priority }) => priority === 'critical').length;
  const high = known.filter(({ priority }) => priority === 'high').length;
  if (critical > 2 || score < 0.5) return 'poor';
  if (critical > 0 || high > 2) return 'needs_work';
  return !valid || known.some(({ priority }) => priority !== 'low') ? 'close' : 'acceptable';
}

function effortOf(improvements: Improvement[], score: number): Feedback['summary']['effort'] {
  if (!improvements.length) return 'none';
  if (score < 0.5 || improvements.length > 8) return 'major';
  return improvements.length > 3 ? 'moderate' : 'minor';
}
