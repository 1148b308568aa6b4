import type { Artifact } from '../../../../artifacts/types';
import { standingAt } from '../../../../claims/standing';
import { spanIn } from '../../../../claims/statements';
import { STORAGE_WORDS } from '../lexicon/nameWords';
import { kindsByWord } from '../lexicon/typeWords';
import { hitsIn } from '../scan';
import type { Declared } from './types';

const TYPED =
  / (?:is|be) (?:stored as |of type )?(?:an? )?`?(uuid|guid|string|integer|int|number|boolean|float|array)\b(?!`? (?:of|or)\b)/gi;
// A name of one word, such as `id`, belongs to many models.
const NAME_BEFORE = /\b([a-z]+(?:_[a-z]+|[A-Z][a-z]*)+)`?(?: field| column| property)?(?: must| shall| will)?$/;

/** The fields that sentences give a type: "The `order_id` field is a UUID." */
export function declaredInSentences(artifact: Artifact): Declared[] {
  return hitsIn(artifact, TYPED).flatMap(({ statement, start, end, match: [, written] }) => {
    const [subject, name] = NAME_BEFORE.exec(statement.text.slice(Math.max(0, start - 80), start)) ?? [];
    if (!name || standingAt(statement, { start, end }) !== 'held') return [];
    const nameStart = start - subject!.length;
    const kind = kindsByWord().get(written!.toLowerCase());
    const field = {
      name,
      ...spanIn(statement, { start: nameStart, end: nameStart + name.length }),
      declaration: { start: statement.start, end: statement.end },
      type: { ...spanIn(statement, { start: end - written!.length, end }), kind, written: written! },
    };
    return {
      name: '',
      notation: 'prose',
      fields: [field],
      isStored: STORAGE_WORDS.test(statement.text),
      isSentence: true,
    };
  });
}
