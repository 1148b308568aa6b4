import type { MergeOptions } from '../../core/merge/settings';
import type { MergeView } from '../../core/merge/view';

export type Choices = Pick<MergeOptions, 'strategy' | 'onConflict' | 'key' | 'field'>;

export interface MergeState {
  title: string;
  choices: Choices;
  view: MergeView | { error: string };
}

export type MergeMessage =
  | { type: 'choose'; name: keyof Choices; value: string }
  | { type: 'open'; file: string; line?: number }
  | { type: 'showText' }
  | { type: 'save' };
