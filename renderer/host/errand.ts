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

/** Takes it out of this page's address, so that a reload does not run it again. */
export function takeErrand(): Errand {
  const { open, recover } = Object.fromEntries(new URLSearchParams(location.search)) as Errand;
  if (open ?? recover) history.replaceState(null, '', addressFor(location.href, {}));
  return { open, recover };
}
