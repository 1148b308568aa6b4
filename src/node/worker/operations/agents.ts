// PENDING
export const agentOperations = {};
