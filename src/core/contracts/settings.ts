// PENDING
export interface ContractSettings {
  files?: string | string[];
  agent?: string;
  schema?: string;
}
export const contractsSchema = { type: 'array' };
