import { formatNumber, formatRange } from '../../language/display';
import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { CellResult, Finding, Witness } from '../../workbook/results';
import {
  captionOf,
  caseText,
  excludedTitle,
  standingOf,
  VERDICT_TITLES,
  verdictMeaning,
  type Standing,
} from '../../workbook/wording';
import type { Deadline } from '../deadline';
import type { RangeShare } from '../range-shares';
import { shareText } from '../share-wording';
import { html, type Content, type Markup } from './html';

const MOST_ROWS = 2000;
/** Finding the inputs behind a range takes a search of its own, which is sure to be short only where the range is tight. */
const MOST_WITH_WITNESSES = 300;
const MOST_VALUES = 24;
const MOST_SHARES = 14;
const MARKS: Record<Standing, string> = { pass: '✓', screened: '(✓)', unproved: '(✓)', unknown: '?', fail: '✗' };

const inUnit = (text: string, { unit }: CellResult): string => (unit ? `${text} ${unit}` : text);
const numberIn = (x: number | undefined, result: CellResult): string =>
  x === undefined ? '' : inUnit(formatNumber(x, 6), result);

function rangeOf(result: CellResult): Content {
  const { lo, hi, error, text, alternatives, logical, tight } = result;
  if (lo === undefined || hi === undefined) return error ?? alternatives?.join(' or ') ?? text;
  if (logical) return lo === hi ? (lo ? 'TRUE' : 'FALSE') : 'TRUE or FALSE';
  return html`<span class="range">${inUnit(formatRange({ lo, hi }, 'limits', { digits: 4 }).text, result)}</span>${tight === false && html` <span class="note">(not tight)</span>`}`;
}

/** The tables of a report. */
export class Tables {
  constructor(
    private readonly engine: Engine,
    private readonly deadline: Deadline,
  ) {}

  checks(checks: readonly Finding[]): Markup {
    const sides = (pair: CellResult['limits'], result: CellResult): Content =>
      (['lo', 'hi'] as const).map(
        (side) =>
          pair?.[side] !== undefined &&
          html`<div class="range">${side === 'lo' ? 'low' : 'high'} ${numberIn(pair[side], result)}</div>`,
      );
    return this.table(
      ['Check', 'Verdict', 'Proved range', 'Limits', 'Margin'],
      checks,
      ({ cell, result }) => {
        const standing = standingOf(result);
        const mark = html`<span class="verdict ${standing}">${MARKS[standing]} ${VERDICT_TITLES[standing]}</span>`;
        return [
          [this.caption(cell), html`<br />`, this.entry(cell)],
          mark,
          rangeOf(result),
          sides(result.limits, result),
          sides(result.margins, result),
        ];
      },
      ({ result }) => this.notesOn(result),
    );
  }

  private notesOn(result: CellResult): Content {
    const { verdict, witness, excluded, assumes, traps, conflict, error, warning, message } = result;
    const notes = [
      verdict === 'pass' && verdictMeaning(result),
      witness?.length && `Fails at ${this.values(witness)}.`,
      excluded?.length && `${excludedTitle(result)} ${this.values(excluded)}.`,
      traps && `Rests on a trap in ${traps.map((each) => this.caption(each)).join(', ')}: see the warnings.`,
      assumes?.length && `Assumes ${assumes.map((each) => this.engine.labelOf(each)).join(', ')}.`,
      conflict && 'Connected to a conflict.',
      error,
      warning ?? message,
    ];
    return notes.filter(Boolean).join(' ');
  }

  shares(shares: readonly RangeShare[]): Markup {
    const rows = shares
      .slice(0, MOST_SHARES)
      .map(
        ({ cell, share }) =>
          html`<tr><td>${this.caption(cell)}</td><td>${this.entry(cell)}</td><td>${shareText(share)}</td><td><div style="width: ${(100 * (share ?? 0)).toFixed(1)}%"></div></td></tr>`,
      );
    const rest =
      shares.length > MOST_SHARES && html`<p class="note">${shares.length - MOST_SHARES} more have less.</p>`;
    return html`<table class="shares"><tbody>${rows}</tbody></table>${rest}`;
  }

  remarks(findings: readonly Finding[]): Markup {
    return this.table(['Cell', 'Entry', 'Problem'], findings, ({ cell, result: { error, message, warning } }) => [
      this.caption(cell),
      this.entry(cell),
      [error, message, warning].filter(Boolean).join(' '),
    ]);
  }

  accepted(findings: readonly Finding[]): Markup {
    return this.table(['Cell', 'Entry', 'Accepted'], findings, ({ cell, result }) => [
      this.caption(cell),
      this.entry(cell),
      result.accepted?.join(' '),
    ]);
  }

  inputs(inputs: readonly Finding[]): Markup {
    return this.table(['Cell', 'Entry', 'Nominal', 'Range'], inputs, ({ cell, result }) => [
      this.caption(cell),
      this.entry(cell),
      numberIn(result.nominal, result),
      [rangeOf(result), result.narrowed && html` <span class="note">(narrowed by the assumptions)</span>`],
    ]);
  }

  entries(findings: readonly Finding[]): Markup {
    return this.table(['Cell', 'Address', 'Entry'], findings, ({ cell }) => [
      this.caption(cell),
      this.engine.keyOf(cell),
      this.entry(cell),
    ]);
  }

  ranges(results: readonly Finding[]): Markup {
    return this.table(
      ['Cell', 'Nominal', 'Proved range', 'Lowest at', 'Highest at'],
      results,
      ({ cell, result }, row) => {
        const detail =
          row < MOST_WITH_WITNESSES && result.tight && !result.plain && !this.deadline.isPast
            ? this.engine.inspect(cell)
            : undefined;
        const ends = [detail?.lo?.witness, detail?.hi?.witness].map(
          (witness) => witness && html`<span class="note">${this.values(witness)}</span>`,
        );
        return [this.caption(cell), numberIn(result.nominal, result), rangeOf(result), ...ends];
      },
    );
  }

  private caption(cell: CellRef): string {
    return captionOf(this.engine, cell);
  }

  private entry(cell: CellRef): Markup {
    return html`<code>${this.engine.entryOf(cell)}</code>`;
  }

  private values(witness: Witness): string {
    return caseText(this.engine, witness, MOST_VALUES);
  }

  private table(
    headings: readonly string[],
    findings: readonly Finding[],
    cellsOf: (finding: Finding, row: number) => Content[],
    noteOf?: (finding: Finding) => Content,
  ): Markup {
    const rows = findings.slice(0, MOST_ROWS).map((finding, row) => {
      const note = noteOf?.(finding);
      return [
        html`<tr>${cellsOf(finding, row).map((content) => html`<td>${content}</td>`)}</tr>`,
        note && html`<tr class="remark"><td colspan="${headings.length}">${note}</td></tr>`,
      ];
    });
    const rest =
      findings.length > MOST_ROWS && html`<p class="note">${findings.length - MOST_ROWS} more are in the workbook.</p>`;
    return html`<table><thead><tr>${headings.map((heading) => html`<th>${heading}</th>`)}</tr></thead><tbody>${rows}</tbody></table>${rest}`;
  }
}
