import { anchorProblem, type Anchor, type Relocation } from './places';
import { expecting, shape, text } from './rules';

export interface SheetImage {
  anchor: Anchor;
  /** A key of the sheet's `media`. The bytes are kept apart, so that moving a picture is a small change. */
  media: string;
  /** What it shows, for those who cannot see it. */
  description?: string;
}

/** Each kind's first bytes, in base 64. None of these kinds can hold a script or a link. */
const SIGNATURES = { png: 'iVBORw0KGg', jpeg: '/9j/', gif: 'R0lGOD' };
const CHUNK = 0x2000;

const headerOf = (kind: string): string => `data:image/${kind};base64,`;

/** A value for `media`. Nothing unless the bytes start as a PNG, JPEG or GIF does. */
export function mediaOf(bytes: Uint8Array): string | undefined {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK) binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  const encoded = btoa(binary);
  const kind = Object.entries(SIGNATURES).find(([, signature]) => encoded.startsWith(signature))?.[0];
  return kind && headerOf(kind) + encoded;
}

function isMedia(value: unknown): boolean {
  return (
    typeof value === 'string' &&
    Object.entries(SIGNATURES).some(([kind, signature]) => value.startsWith(headerOf(kind) + signature)) &&
    !/[^A-Za-z\d+/=]/.test(value.slice(value.indexOf(',') + 1))
  );
}

export const mediaProblem = expecting('the data: address of a PNG, JPEG or GIF picture', isMedia);

export function mediaKeyProblem(key: string): string | undefined {
  return /^[a-z\d][\w.-]*$/i.test(key) ? undefined : 'is not a name such as image1';
}

export const imageProblem = shape({ anchor: anchorProblem, media: text }, { description: text });

export function followImage(image: SheetImage, to: Relocation): SheetImage {
  return { ...image, anchor: to.anchor(image.anchor) };
}
