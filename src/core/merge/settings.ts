export const STRATEGIES = ['union', 'intersection', 'priority', 'weighted-average', 'deep-merge', 'findings'] as const;
export type Strategy = (typeof STRATEGIES)[number];

export const CLASH_RULES = [
  'policy',
  'first-wins',
  'last-wins',
  'highest-wins',
  'lowest-wins',
  'concatenate',
  'error',
  'custom',
] as const;
export type ClashRule = (typeof CLASH_RULES)[number];

export type Transformation =
  { deduplicate: string | true } | { sort: string; order?: 'ascending' | 'descending' } | { limit: number };

/** How to merge, whatever the inputs are. */
export interface MergeOptions {
  /** Picked by the data's type when absent. */
  strategy?: Strategy;
  /** The field that tells the items of a list apart. */
  key?: string;
  /** The part of each input to merge, such as `data.items`. */
  field?: string;
  onConflict?: ClashRule;
  /** Rules for single paths, such as `$.items[*].severity`, and for what lies under them. */
  paths?: Record<string, ClashRule>;
  /** The workspace module behind the rule `custom`. */
  resolver?: string;
  transformations?: Transformation[];
  /** The contract of the merged data: a built-in name or a schema's path. */
  contract?: string;
  minimumSuccessRate?: number;
}

export interface InputOptions {
  field?: string;
  weight?: number;
  /** 1 is the highest. */
  priority?: number;
}

export interface InputSettings extends InputOptions {
  /** A file or a glob. */
  file?: string;
  /** A workflow's node, whose output is taken from `run`, or from the latest run that has it. */
  node?: string;
  run?: string;
  agent?: string;
}

/** A merge saved in `crosscheck.yaml`. */
export interface MergeSettings extends MergeOptions {
  inputs: (string | InputSettings)[];
  /** The file that the merged data is written to. */
  output?: string;
}

const text = (description: string): object => ({ type: 'string', minLength: 1, description });
const closed = (properties: object, required: string[] = []): object => ({
  type: 'object',
  additionalProperties: false,
  required,
  properties,
});

/** The schemas of `MergeOptions`' keys. */
export const mergeOptionProperties = {
  strategy: { enum: STRATEGIES, description: "Picked by the data's type when absent." },
  key: text('The field that tells the items of a list apart.'),
  field: text('The part of each input to merge, such as data.items.'),
  onConflict: { enum: CLASH_RULES, description: 'What to do when inputs clash.' },
  paths: {
    type: 'object',
    additionalProperties: { enum: CLASH_RULES },
    description: 'Rules for single paths, such as $.items[*].severity.',
  },
  resolver: text('The workspace module behind the rule custom.'),
  transformations: {
    type: 'array',
    description: 'Applied to the merged list, in order.',
    items: {
      anyOf: [
        closed({ deduplicate: { anyOf: [text('The field that makes two items the same.'), { const: true }] } }, [
          'deduplicate',
        ]),
        closed(
          { sort: text('The field to sort by; $ is the item itself.'), order: { enum: ['ascending', 'descending'] } },
          ['sort'],
        ),
        closed({ limit: { type: 'integer', minimum: 0 } }, ['limit']),
      ],
    },
  },
  contract: text("The contract of the merged data: a built-in name or a schema's path."),
  minimumSuccessRate: {
    type: 'number',
    minimum: 0,
    maximum: 1,
    description: 'The share of inputs that must be usable.',
  },
};

export const mergeOptionsSchema = closed(mergeOptionProperties);

const inputProperties = {
  agent: text('Who wrote it.'),
  field: text('The part of this input to merge.'),
  weight: { type: 'number', minimum: 0 },
  priority: { type: 'integer', minimum: 1, description: '1 is the highest.' },
};

const input = {
  anyOf: [
    text('A file or a glob.'),
    closed({ file: text('A file or a glob.'), ...inputProperties }, ['file']),
    closed(
      {
        node: text("A workflow's node."),
        run: text('The id of a workflow run; the latest by default.'),
        ...inputProperties,
      },
      ['node'],
    ),
  ],
};

export const mergesSchema = {
  description: 'Saved merges, by name.',
  type: 'object',
  additionalProperties: closed(
    {
      inputs: { type: 'array', minItems: 1, items: input },
      output: text('The file that the merged data is written to.'),
      ...mergeOptionProperties,
    },
    ['inputs'],
  ),
};
