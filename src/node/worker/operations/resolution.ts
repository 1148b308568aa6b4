// PENDING
export const resolutionOperations = {};
