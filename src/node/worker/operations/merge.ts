// PENDING
export const mergeOperations = {};
