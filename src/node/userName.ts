import os from 'node:os';

/** Who is deciding, for the ledger. */
export function userName(): string {
  try {
    return process.env.GIT_AUTHOR_NAME || os.userInfo().username;
  } catch {
    // A container may run as a user that has no account.
    return 'unknown';
  }
}
