// PENDING
export {};
