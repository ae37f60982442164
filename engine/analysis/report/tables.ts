import { formatAddress } from '../../language/address';
import type { CellRef } from '../../workbook/data';
import type { Engine } from '../../workbook/engine';
import type { CellResult, Finding, Witness } from '../../workbook/results';
import {
  captionOf,
  caseText,
  excludedTitle,
  headingText,
  standingOf,
  VERDICT_TITLES,
  verdictMeaning,
  type Standing,
} from '../../workbook/wording';
import { headerOf } from '../chart/sources';
import type { Deadline } from '../deadline';
import { html, type Content, type Markup } from '../markup';
import type { RangeShare } from '../range-shares';
import { numberIn, valueText } from '../result-text';
import { shareText } from '../share-wording';
import { distributionText } from './distributions';
import { constantRuns, formulaRuns, SHORTEST_TABLE, type Run } from './runs';

const MOST_ROWS = 2000;
/** Finding the inputs behind a range takes a search of its own, which is sure to be short only where the range is tight. */
const MOST_WITH_WITNESSES = 300;
const MOST_VALUES = 24;
const MOST_IN_A_RUN = 200;
const MOST_SHARES = 14;
const MARKS: Record<Standing, string> = { pass: '✓', screened: '(✓)', unproved: '(✓)', unknown: '?', fail: '✗' };
const COVERAGE: Partial<Record<Standing, string>> = {
  pass: 'All parts',
  screened: 'Screened parts',
  unproved: 'Not proved',
};

function rangeOf(result: CellResult): Content {
  if (result.lo === undefined) return valueText(result);
  return html`<span class="range">${valueText(result)}</span>${result.tight === false && html` <span class="note">(not tight)</span>`}`;
}

/** Without the plain columns of a table of ranges, such as its frequencies, which its captions give. */
function withoutKeys(results: readonly Finding[], tabled: ReadonlySet<Finding>): Finding[] {
  const rowOf = ({ cell }: Finding): string => `${cell.sheet}:${cell.row}`;
  const ranged = new Set([...tabled].filter(({ result }) => result.lo !== undefined && !result.plain).map(rowOf));
  return results.filter((each) => !(each.result.plain && tabled.has(each) && ranged.has(rowOf(each))));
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
      ['Check', 'Verdict', 'Covers', 'Proved range', 'Limits', 'Margin'],
      checks,
      ({ cell, result }) => {
        const standing = standingOf(result);
        const mark = html`<span class="verdict ${standing}">${MARKS[standing]} ${VERDICT_TITLES[standing]}</span>`;
        return [
          [this.caption(cell), html`<br />`, this.entry(cell)],
          mark,
          html`<span class="range">${COVERAGE[standing]}</span>`,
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
      verdict === 'pass' && standingOf(result) !== 'pass' && verdictMeaning(result),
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
    const headings = ['Input', 'Address', 'Entry', 'Nominal', 'Range', 'Unit', 'Distribution'];
    return this.table(headings, inputs, (finding) => {
      const { cell, result } = finding;
      const bare = { ...result, unit: undefined };
      return [
        ...this.place([finding]),
        this.entry(cell),
        numberIn(result.nominal, bare),
        [rangeOf(bare), result.narrowed && html` <span class="note">(narrowed by the assumptions)</span>`],
        result.unit,
        distributionText(this.engine.model.cellAt(cell)),
      ];
    });
  }

  constants(constants: readonly Finding[]): Markup {
    return this.table(['Constant', 'Address', 'Value'], constantRuns(constants), (run) => {
      const values = run.slice(0, MOST_IN_A_RUN).map(({ cell }) => this.engine.entryOf(cell));
      const rest = run.length > MOST_IN_A_RUN && ` and ${run.length - MOST_IN_A_RUN} more`;
      return [...this.place(run), html`<code>${values.join(', ')}</code>${rest}`];
    });
  }

  entries(findings: readonly Finding[]): Markup {
    return this.table(['Cell', 'Address', 'Entry'], formulaRuns(this.engine, findings), (run) => [
      ...this.place(run),
      [
        this.entry(run[0].cell),
        run.length > 1 && !run[0].result.spilledFrom && html` <span class="note">filled down</span>`,
      ],
    ]);
  }

  ranges(results: readonly Finding[]): Markup {
    const tabled = new Set(
      formulaRuns(this.engine, results).flatMap((run) => (run.length >= SHORTEST_TABLE ? run : [])),
    );
    const explained = new Set(
      results
        .filter((each) => each.result.tight && !each.result.plain && !tabled.has(each))
        .slice(0, MOST_WITH_WITNESSES),
    );
    const listed = withoutKeys(results, tabled);
    return this.table(['Cell', 'Nominal', 'Proved range', 'Lowest at', 'Highest at'], listed, (finding) => {
      const { cell, result } = finding;
      const detail = explained.has(finding) && !this.deadline.isPast ? this.engine.inspect(cell) : undefined;
      const ends = [detail?.lo?.witness, detail?.hi?.witness].map(
        (witness) => witness && html`<span class="note">${this.values(witness)}</span>`,
      );
      const nominal = html`<span class="range">${numberIn(result.nominal, result)}</span>`;
      return [html`<div class="caption">${this.caption(cell)}</div>`, nominal, rangeOf(result), ...ends];
    });
  }

  private caption(cell: CellRef): string {
    return captionOf(this.engine, cell);
  }

  /** What some cells are called, and where they are. */
  private place(run: Run): Content[] {
    const { engine } = this;
    const [{ cell, result }, { cell: last }] = [run[0], run[run.length - 1]];
    const first = engine.model.sheets.length > 1 ? engine.keyOf(cell) : formatAddress(cell.row, cell.col);
    if (run.length > 1) return [headerOf(engine, [cell, run[1].cell]), `${first}:${formatAddress(last.row, last.col)}`];
    const heading = headingText(engine, cell);
    return [[heading, result.name && heading !== result.name && html` <code>${result.name}</code>`], first];
  }

  private entry(cell: CellRef): Markup {
    const anchor = this.engine.model.cellAt(cell)?.anchor;
    if (anchor) return html`<span class="note">spilled from ${anchor.address}</span>`;
    return html`<code>${this.engine.entryOf(cell)}</code>`;
  }

  private values(witness: Witness): string {
    return caseText(this.engine, witness, MOST_VALUES);
  }

  private table<Row>(
    headings: readonly string[],
    findings: readonly Row[],
    cellsOf: (finding: Row) => Content[],
    noteOf?: (finding: Row) => Content,
  ): Markup {
    const rows = findings.slice(0, MOST_ROWS).map((finding) => {
      const note = noteOf?.(finding);
      return [
        html`<tr>${cellsOf(finding).map((content) => html`<td>${content}</td>`)}</tr>`,
        note && html`<tr class="remark"><td colspan="${headings.length}">${note}</td></tr>`,
      ];
    });
    const rest =
      findings.length > MOST_ROWS && html`<p class="note">${findings.length - MOST_ROWS} more are in the workbook.</p>`;
    return html`<table><thead><tr>${headings.map((heading) => html`<th>${heading}</th>`)}</tr></thead><tbody>${rows}</tbody></table>${rest}`;
  }
}
