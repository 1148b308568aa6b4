// PENDING
export const contractOperations = {};
