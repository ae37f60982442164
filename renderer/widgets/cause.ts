/** What went wrong, for a message to the user. */
export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
