// PENDING
export function activate(): void {}
