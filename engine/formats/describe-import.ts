import type { ImportSummary } from './import-summary';

/** The summary in a few sentences, without the list of differences. */
export function describeImport({ agreeing, uncompared, differences, leftOut, remarks }: ImportSummary): string[] {
  const total = agreeing + differences.length;
  const uncomputed = differences.filter(({ isUncomputed }) => isUncomputed).length;
  return [
    ...(total > 0 ? [`${agreeing} of ${total} formulas agree with the values that Excel stored.`] : []),
    ...(differences.length > 0 ? [`Different: ${differences.length - uncomputed}. Not computed: ${uncomputed}.`] : []),
    ...(uncompared > 0 ? [`Formulas with no stored value to compare with: ${uncompared}.`] : []),
    ...(leftOut.length > 0 ? [`Left out: ${leftOut.join(', ')}.`] : []),
    ...remarks,
  ];
}
