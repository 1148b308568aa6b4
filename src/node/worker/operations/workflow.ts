// PENDING
export const workflowOperations = {};
