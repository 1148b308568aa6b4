import { BUILT_IN_NAMES } from '../../../core/contracts/builtIns';
import { compareContracts } from '../../../core/contracts/compat/compareContracts';
import type { Compatibility } from '../../../core/contracts/compat/types';
import { readDraft, type DraftReading } from '../../../core/contracts/draft/fromDescription';
import { draftFromSamples } from '../../../core/contracts/draft/fromSamples';
import { planContract, type PlannedFile } from '../../../core/contracts/draft/planContract';
import { loadContract, requireSound } from '../../../core/contracts/loadContract';
import type { ContractTerms } from '../../../core/contracts/settings';
import type { Contract } from '../../../core/contracts/types';
import { feedbackFor } from '../../../core/feedback/feedbackFor';
import type { Feedback, FeedbackOptions } from '../../../core/feedback/types';
import { allFiles } from '../../../core/workspace/allFiles';
import type { Workspace } from '../../../core/workspace/workspace';

const SCHEMA_FILE = /(?:schema|contract).*\.(?:jsonc?|ya?ml)$/i;

export const contractOperations = {
  feedback: (workspace: Workspace, file: string, options?: FeedbackOptions): Feedback =>
    feedbackFor(workspace, file, options),

  /** The schemas of the configuration, the files that look like schemas, and the built-in ones. */
  knownSchemas({ project }: Workspace): string[] {
    const configured = project.config.contracts.flatMap(({ schema }) => (typeof schema === 'string' ? schema : []));
    const found = allFiles(project.host.files).filter((file) => SCHEMA_FILE.test(file));
    return [...new Set([...configured, ...found, ...BUILT_IN_NAMES])];
  },

  compatibility({ project }: Workspace, producer: string, consumer: string): Compatibility {
    const load = (reference: string): Contract => requireSound(loadContract(reference, project));
    return compareContracts(load(producer), load(consumer), project);
  },

  draftFromSamples: ({ project }: Workspace, files: string[]): ContractTerms =>
    draftFromSamples(files.map((file) => project.artifact(file))),

  readDraft: ({ project }: Workspace, reply: string): DraftReading => readDraft(reply, project),

  planContract: ({ project }: Workspace, name: string, globs: string[], terms: ContractTerms): PlannedFile[] =>
    planContract(name, globs, terms, project),
};
