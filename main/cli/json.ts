/** JSON has no infinity, so it is written as text. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_key, item: unknown) =>
    item === Infinity || item === -Infinity ? String(item) : item,
  );
}
