import { messageOf } from '../../errors';
import { TimeLimitError } from '../../host';
import type { Project } from '../../workspace/project';
import { loadContract } from '../loadContract';
import { expectsData, isTextSchema } from '../readUnder';
import type { LoadedSchema, Schema } from '../schema/types';
import type { Contract } from '../types';
import { compareSchemas } from './compareSchemas';
import type { Compatibility } from './types';
import { unpromised } from './unpromised';

const FORMAT_WORDS = { json: 'JSON', markdown: 'Markdown', code: 'code' };

/** Whether every valid output of the producer is a valid input of the consumer. */
export function compareContracts(producer: Contract, consumer: Contract, project: Project): Compatibility {
  const faults = [...producer.problems, ...consumer.problems].map(({ message }) => `${message}.`);
  if (faults.length) return { result: 'unknown', reasons: faults, suggestions: ['Mend the contract first.'] };

  const given = producer.format ?? (producer.schema || expectsData(producer) ? 'json' : undefined);
  const needed = expectsData(consumer) ? 'json' : consumer.format;
  if (needed && given !== needed && (given ?? needed === 'json')) {
    const offer = given ? `gives ${FORMAT_WORDS[given]}` : 'may give any text';
    return {
      result: 'incompatible',
      reasons: [`The consumer needs ${FORMAT_WORDS[needed]}, but the producer ${offer}.`],
      suggestions: [`Have the producer give ${FORMAT_WORDS[needed]}, or put a step between them that converts it.`],
    };
  }

  const answer = compareWithinLimit(producer, consumer, project);
  const open = [...(needed === 'markdown' && !given ? ['Markdown'] : []), ...unpromised(producer, consumer)];
  if (!open.length) return answer;
  return {
    ...answer,
    result: answer.result === 'incompatible' ? answer.result : 'unknown',
    reasons: [
      ...answer.reasons,
      ...open.map((what) => `The consumer asks for ${what}, which the producer does not promise.`),
    ],
    suggestions: [...answer.suggestions, ...open.map((what) => `Ask for ${what} in the producer's contract as well.`)],
  };
}

function compareWithinLimit(producer: Contract, consumer: Contract, project: Project): Compatibility {
  const needed = consumer.schema;
  if (!needed) return { result: 'compatible', reasons: [], suggestions: [] };
  const promised = schemaOfOutput(producer, isTextSchema(needed), project);
  try {
    return project.host.within(project.config.limits.checkMs, () => compareSchemas(promised, needed));
  } catch (error) {
    const setting = error instanceof TimeLimitError ? ' (limits.checkMs)' : '';
    const reason = `The comparison was stopped: ${messageOf(error)}${setting}.`;
    return { result: 'unknown', reasons: [reason], suggestions: [] };
  }
}

/** To a schema, prose is either a string or its front matter. */
function schemaOfOutput(producer: Contract, asText: boolean, project: Project): LoadedSchema {
  const anything = (schema: Schema): LoadedSchema => loadContract({ schema }, project).schema!;
  const { schema, format } = producer;
  if (format !== 'markdown' && format !== 'code') return schema ?? anything(true);
  return schema && isTextSchema(schema) === asText ? schema : anything({ type: asText ? 'string' : 'object' });
}
