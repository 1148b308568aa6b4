// Says in words why a value that the producer may give is refused.
import type { DataPath } from '../../artifacts/types';
import { describe, missingKey, pathOf, subjectOf, unwantedKey } from '../schema/describe';
import { shapeOf } from '../schema/shape';
import type { LoadedSchema, Violation } from '../schema/types';
import { listOf, recordOf, shown, typeOf, typesInWords } from '../schema/values';

export interface Misfit {
  reason: string;
  suggestion: string;
}

/** Such as `issues[*].line`: what holds for one item of a list holds for any. */
export function placeInWords(path: DataPath): string {
  return subjectOf(path, 'the output').replace(/\[(?:\d+|"\*")\]/g, '[*]');
}

/** Whether any alternative of the schema describes the value at this path. */
function declares(schema: unknown, path: DataPath, targets: LoadedSchema['targets']): boolean {
  const [step, ...rest] = path;
  if (schema === undefined || step === undefined) return schema !== undefined;
  const shape = shapeOf(schema, targets);
  const inner =
    typeof step === 'number' ? listOf(shape.prefixItems ?? shape.items) : [recordOf(shape.properties)[step]];
  return (
    inner.some((child) => declares(child, rest, targets)) ||
    listOf(shape.anyOf ?? shape.oneOf).some((alternative) => declares(alternative, path, targets))
  );
}

export function misfitOf(violation: Violation, producer: LoadedSchema): Misfit {
  const path = pathOf(violation);
  const place = placeInWords(path);
  const parent = placeInWords(violation.path);
  const isDeclared = declares(producer.root, path, producer.targets);

  if (missingKey(violation) !== undefined) {
    return {
      reason: `The consumer requires ${place}, which ${isDeclared ? 'is optional in the producer' : 'the producer does not promise'}.`,
      suggestion: `Require ${place} in the producer, or make it optional in the consumer.`,
    };
  }
  if (unwantedKey(violation) !== undefined && isDeclared) {
    return {
      reason: `The producer may give ${place}, which the consumer does not allow.`,
      suggestion: `Allow ${place} in the consumer, or take it out of the producer.`,
    };
  }
  if (unwantedKey(violation) !== undefined) {
    return {
      reason: `The consumer limits the keys of ${parent}, but the producer may give others.`,
      suggestion: `Close ${parent} in the producer with "additionalProperties": false, or open it in the consumer.`,
    };
  }

  const { code, expected = '' } = describe(violation, '');
  if (code === 'VALUE_NOT_ALLOWED' || code === 'AMBIGUOUS_MATCH') {
    const refusal =
      code === 'AMBIGUOUS_MATCH' ? 'matches several alternatives of a oneOf in the consumer' : 'the consumer rules out';
    return {
      reason: `For ${place} the producer may give ${shown(violation.value)}, which ${refusal}.`,
      suggestion: `Rule such values of ${place} out in the producer, or allow them in the consumer.`,
    };
  }
  const isType = violation.keyword === 'type';
  const wanted = isType ? typesInWords(listOf(violation.params.type)) : expected;
  const isOtherType = isType && !(typeof violation.value === 'number' && expected.includes('integer'));
  const given = isOtherType ? typesInWords([typeOf(violation.value)]) : shown(violation.value);
  if (!isDeclared && typeof path.at(-1) === 'string') {
    return {
      reason: `For ${place} the consumer needs ${wanted}, but the producer does not declare it and may give ${given}.`,
      suggestion: `Declare ${place} in the producer, or close the object that holds it with "additionalProperties": false.`,
    };
  }
  return {
    reason: `For ${place} the consumer needs ${wanted}, but the producer may give ${given}.`,
    suggestion: `Limit ${place} to ${wanted} in the producer, or widen it in the consumer.`,
  };
}
