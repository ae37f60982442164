const MOST_NAMED = 5;

/** The first few, and how many more there are. */
export function listed(items: readonly string[], most = MOST_NAMED): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
}
