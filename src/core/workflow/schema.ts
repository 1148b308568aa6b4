import { contractReferenceSchema } from '../contracts/settings';
import { mergeOptionProperties, STRATEGIES } from '../merge/settings';
import { AGENTS, COMPLEXITIES, CONFLICT_MODES, CONTEXT_MODES, FAILURE_MODES, SUMMARY_LEVELS } from './definition';

export const MOST_NODES = 1000;
export const MOST_REPLICAS = 25;

const text = (description: string): object => ({ type: 'string', minLength: 1, description });
const choice = (values: readonly string[], description: string): object => ({ enum: values, description });
const whole = (minimum: number, description: string): object => ({ type: 'integer', minimum, description });
const closed = (properties: object, required: string[] = []): object => ({
  type: 'object',
  additionalProperties: false,
  required,
  properties,
});
const each = (keys: readonly string[], schema: object): object => Object.fromEntries(keys.map((key) => [key, schema]));

const context = {
  description: 'What is passed along an edge.',
  anyOf: [
    { type: 'string', enum: CONTEXT_MODES },
    closed({
      mode: { enum: CONTEXT_MODES },
      threshold: { type: 'number', minimum: 0, maximum: 1, description: 'The least relevance that selective passes.' },
      level: choice(SUMMARY_LEVELS, 'The richest summary that may be used.'),
      summarizer: choice(['extractive', 'model'], 'Who writes summaries; model is the configured model.'),
      preserveFields: { type: 'array', items: text('A path such as data.files, which passes untouched.') },
    }),
  ],
};

const nodeSettings = {
  timeoutMs: whole(1, 'The time limit of one attempt.'),
  maxRetries: whole(0, 'How often an error that is worth retrying is retried.'),
  retryDelayMs: whole(0, 'The wait before the first retry; each further wait is twice as long.'),
  maxIterations: whole(1, 'How many answers the node may give to meet its contract.'),
  maxInputTokens: whole(1, 'The budget for all that the node is sent: prompt, context and feedback.'),
  maxOutputBytes: whole(1, 'A process that prints more is ended.'),
  tools: choice(['off', 'read', 'write'], "What a preset may do in the workflow's folder."),
  context: { $ref: '#/definitions/context' },
};

const reactions = {
  onFailure: choice(FAILURE_MODES, 'What happens when a node fails.'),
  onConflict: choice(CONFLICT_MODES, 'What happens where branches that contradict each other meet.'),
};

const edge = closed(
  {
    node: text("A node's id."),
    context: nodeSettings.context,
    field: text('For a merge: the part of this output to take.'),
    weight: { type: 'number', minimum: 0, description: 'For a merge by weighted-average.' },
    priority: whole(1, 'For a merge by priority; 1 is the highest.'),
  },
  ['node'],
);

const node = closed(
  {
    // An id names files, so it has to be a safe name on every system.
    id: { type: 'string', pattern: '^[A-Za-z0-9_][A-Za-z0-9_.-]*$', maxLength: 64, description: 'Names the node.' },
    command: {
      description: 'A program with its arguments. It reads the prompt on standard input. No shell is involved.',
      anyOf: [
        { type: 'array', minItems: 1, items: { type: ['string', 'number', 'boolean'] } },
        { type: 'string', pattern: '\\S' },
      ],
    },
    agent: choice(AGENTS, 'A preset, or model for the configured model.'),
    merge: {
      description: 'Merges the outputs of the nodes that it needs.',
      anyOf: [{ type: 'string', enum: STRATEGIES }, closed(mergeOptionProperties)],
    },
    prompt: { type: 'string', description: 'The task.' },
    needs: { type: 'array', items: { anyOf: [text("A node's id."), edge] } },
    contract: { $ref: '#/definitions/contract' },
    inputContract: { $ref: '#/definitions/contract' },
    model: text('The model that the agent should use.'),
    complexity: choice(COMPLEXITIES, "Picks the model from the workflow's models."),
    replicas: { ...whole(1, 'How many times to ask, for a vote.'), maximum: MOST_REPLICAS },
    priority: { type: 'number', description: 'Among ready nodes, the highest starts first. The default is 0.' },
    ...nodeSettings,
    ...reactions,
  },
  ['id'],
);

const modelName = text("A model's name.");

/** The JSON Schema of a workflow file. */
export const workflowSchema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Crosscheck workflow',
  definitions: { context, contract: contractReferenceSchema },
  ...closed(
    {
      version: { description: 'The version of this format.', const: 1 },
      name: text("Names the workflow's runs."),
      description: { type: 'string' },
      maxParallelism: whole(1, 'How many nodes may run at once. The default is 3.'),
      ...reactions,
      budget: closed({
        tokens: whole(1, 'No node starts once the run has used this many tokens.'),
        costUsd: {
          type: 'number',
          exclusiveMinimum: 0,
          description: 'No node starts once the run has cost this much.',
        },
      }),
      models: {
        description: 'For each complexity one model, or one for each agent.',
        ...closed(each(COMPLEXITIES, { anyOf: [modelName, closed(each(AGENTS, modelName))] })),
      },
      defaults: { description: 'Settings for every node that has none of its own.', ...closed(nodeSettings) },
      nodes: { type: 'array', minItems: 1, maxItems: MOST_NODES, items: node },
    },
    ['nodes'],
  ),
};
