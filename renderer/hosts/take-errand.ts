import { addressFor, type Errand } from '../../host/errand';

/** Takes the errand out of this page's address, so that a reload does not run it again. */
export function takeErrand(): Errand {
  const { open, recover } = Object.fromEntries(new URLSearchParams(location.search)) as Errand;
  if (open ?? recover) history.replaceState(null, '', addressFor(location.href, {}));
  return { open, recover };
}
