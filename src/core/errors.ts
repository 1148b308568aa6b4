/** The request cannot be met, and the message says why in words for the person who made it. */
export class UserError extends Error {
  override readonly name = 'UserError';
}

export function messageOf(error: unknown): string {
  // Errors from another realm, such as a workspace module, are no instance of this realm's Error.
  const message: unknown = typeof error === 'object' && error !== null && 'message' in error ? error.message : error;
  return String(message);
}
