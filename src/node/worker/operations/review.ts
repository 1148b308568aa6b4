// PENDING
export const reviewOperations = {};
