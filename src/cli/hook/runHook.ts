// PENDING
export function runHook(): void {}
