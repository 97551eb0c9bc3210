/** The run cannot start or finish because of something the user can mend. The message names it. */
export class UserError extends Error {
  override name = "UserError";
}

/** The system's own words for a failed file operation, without its code and path. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(error.message)?.[1] ?? error.message;
}
