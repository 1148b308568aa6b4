// PENDING
export interface MergeSettings {
  strategy?: string;
}
export const mergesSchema = { type: 'object' };
