export const RANGE_SHARES_MEANING =
  'How much of the range goes when that input alone is held at its nominal. The shares need not add up to 100%.';

export function shareText(share: number | undefined): string {
  return share === undefined ? 'not found' : `${(100 * share).toFixed(1)}%`;
}
