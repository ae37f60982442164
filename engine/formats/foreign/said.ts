const isEmpty = (value: unknown): boolean =>
  value === undefined || value === false || value === '' || (Array.isArray(value) && value.length === 0);

/** Without its members that are off, empty or not set. Nothing if all are. */
export function said<T extends object>(part: T | undefined): T | undefined {
  const members = Object.entries(part ?? {}).filter(([, value]) => !isEmpty(value));
  return members.length > 0 ? (Object.fromEntries(members) as T) : undefined;
}
