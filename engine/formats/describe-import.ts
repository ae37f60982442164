import type { Cause, ImportSummary } from './import-summary';

export const isRounding = ({ kind }: Pick<Cause, 'kind'>): boolean => kind === 'branch' || kind === 'noise';

/** The summary in a few sentences, without its causes. */
export function describeImport(summary: ImportSummary): string[] {
  const { program = 'Excel', agreeing, uncompared, changing, differences, leftOut, remarks } = summary;
  const total = agreeing + differences.length;
  const real = differences.filter((each) => !isRounding(each));
  const uncomputed = real.filter(({ isUncomputed }) => isUncomputed).length;
  const rounded = differences.length - real.length;
  return [
    // Programs read this line, whichever program stored the values.
    ...(total > 0 ? [`${agreeing} of ${total} formulas agree with the values that Excel stored.`] : []),
    ...(real.length > 0 ? [`Different: ${real.length - uncomputed}. Not computed: ${uncomputed}.`] : []),
    ...(rounded > 0 ? [`Apart only by ${program}’s rounding: ${rounded}.`] : []),
    ...(uncompared > 0 ? [`Formulas with no stored value to compare with: ${uncompared}.`] : []),
    ...(changing > 0 ? [`Formulas that rest on the clock or on chance, and are not compared: ${changing}.`] : []),
    ...(leftOut.length > 0 ? [`Left out: ${leftOut.join('; ')}.`] : []),
    ...remarks,
  ];
}

/** Such as "3 cells, and 40 that follow". */
export function describeReach({ cells, followers }: Cause): string {
  const following = followers > 0 ? `, and ${followers} that ${followers > 1 ? 'follow' : 'follows'}` : '';
  return `${cells} ${cells === 1 ? 'cell' : 'cells'}${following}`;
}
