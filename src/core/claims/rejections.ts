import type { Artifact } from '../artifacts/types';
import { memoize } from '../collections';
import { REJECTION_HINT } from './lexicon/rejections';
import { listedRejections } from './listedRejections';
import type { Rejection } from './rejection';
import { statementsOf } from './statements';
import type { Statement } from './types';
import { wordedRejections } from './wordedRejections';

const rejectionsIn = memoize((statements: Statement[]): Rejection[] => [
  ...listedRejections(statements),
  ...statements.filter(({ kind, text }) => kind !== 'code' && REJECTION_HINT.test(text)).flatMap(wordedRejections),
]);

/** Everything that the artifact turns down, passes over or finds absent. */
export function rejectionsBy(artifact: Artifact): Rejection[] {
  return rejectionsIn(statementsOf(artifact));
}
