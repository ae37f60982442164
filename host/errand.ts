/** What a new window is to start with. It travels in the window's address. */
export interface Errand {
  /** The id of a file. */
  readonly open?: string;
  /** The id of a draft, which the user has already chosen to recover. */
  readonly recover?: string;
}

export function addressFor(base: string, errand: Errand): string {
  const url = new URL(base);
  for (const name of ['open', 'recover'] as const) {
    const id = errand[name];
    if (id === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, id);
  }
  return url.href;
}
