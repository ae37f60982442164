import type { CellRef } from '../../workbook/data';
import { DEFAULT_SECONDS, type Engine } from '../../workbook/engine';
import { isCondition } from '../../workbook/graph/condition';
import type { Finding } from '../../workbook/results';
import { captionOf, standingOf, type Standing } from '../../workbook/wording';
import { Deadline } from '../deadline';
import { picturesOf } from '../pictures';
import { rangeSharesOfAll } from '../range-shares';
import { RANGE_SHARES_MEANING } from '../share-wording';
import { Simulation } from '../statistics/simulation';
import type { CellStats, StatsOptions } from '../statistics/types';
import { figuresOf } from '../statistics/wording';
import { html, Markup, type Content } from './html';
import styles from './report.css?raw';
import { Tables } from './tables';

const MOST_CHARTED = 12;
const LOOK = { width: 440, isDark: false };
const WORST_FIRST: readonly Standing[] = ['fail', 'unknown', 'unproved', 'screened', 'pass'];
/** Of the time that is left, what each stage may take. The rest is for drawing and writing. */
const SHARES_OF_TIME = { proofs: 0.5, sampling: 0.4, causes: 0.5, witnesses: 0.5 };

/** What it takes to make the same report again. */
export interface Provenance {
  readonly fileName: string;
  /** The SHA-256 of the workbook's file, in hexadecimal. */
  readonly hash: string;
  readonly version: string;
  readonly options: StatsOptions;
  /** Entries that differ from the file's, as `CELL=ENTRY`. */
  readonly settings?: readonly string[];
}

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
const section = (title: string, isShown: boolean, content: () => Content): Content =>
  isShown && html`<h2>${title}</h2>${content()}`;
const definitions = (rows: readonly { label: string; value: Content }[]): Markup =>
  html`<dl>${rows.map(({ label, value }) => html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>`;

function summaryOf(checks: readonly Finding[], errors: number, conflicts: number, accepted: number): Markup {
  const [failed, open, unproved, screened, passed] = WORST_FIRST.map(
    (standing) => checks.filter(({ result }) => standingOf(result) === standing).length,
  );
  const sentences = [
    checks.length === 0
      ? 'The workbook has no checks.'
      : `${passed} of ${count(checks.length, 'check')} proved${passed > 0 ? ' for every part within tolerance' : ' outright'}.`,
    screened > 0 && `${screened} proved only if parts are screened.`,
    unproved > 0 && `${unproved} proved only for the parts that have a solution.`,
    failed > 0 && `${failed} can fail.`,
    open > 0 && `${open} not decided.`,
    accepted > 0 && `${count(accepted, 'cell')} with an accepted trap.`,
    conflicts > 0 && `${count(conflicts, 'conflict')}.`,
    errors > 0 && `${count(errors, 'cell')} in error.`,
  ];
  const tone =
    failed + errors + conflicts > 0 ? 'fail' : passed < checks.length || checks.length === 0 ? 'unknown' : 'pass';
  return html`<p class="summary ${tone}">${sentences.filter(Boolean).join(' ')}</p>`;
}

function estimatesOf(engine: Engine, stats: CellStats, deadline: Deadline): Markup {
  // As an image, a chart can run no script, whatever its labels hold.
  const figures = (deadline.isPast ? [] : picturesOf(engine, stats, LOOK)).map(
    ({ title, svg }) =>
      html`<figure><figcaption>${title}</figcaption><img alt="${title}" src="data:image/svg+xml,${encodeURIComponent(svg.replace(/[\p{Cs}\p{Cc}]/gu, ' '))}" /></figure>`,
  );
  return html`<section class="estimates"><h3>${captionOf(engine, stats.cell)}</h3>${stats.warning && html`<p class="unknown">${stats.warning}</p>`}
<div>${definitions(figuresOf(stats, engine.result(stats.cell)?.unit))}${figures}</div></section>`;
}

function provenanceOf(engine: Engine, { fileName, hash, version, options, settings = [] }: Provenance): Markup {
  return definitions([
    { label: 'File', value: fileName },
    { label: 'SHA-256', value: html`<code>${hash}</code>` },
    ...settings.map((setting) => ({ label: 'Changed', value: html`<code>${setting}</code>` })),
    { label: 'Leeway', value: version },
    { label: 'Ranges', value: `consistency ${engine.consistency}, precision ${engine.precision}` },
    {
      label: 'Sampling',
      value: `${options.samples} samples, seed ${options.seed}, ${options.truncate ? '' : 'not '}truncated, mean shift ${options.meanShift}σ`,
    },
  ]);
}

export function refineForReport(engine: Engine, deadline = Deadline.NEVER): void {
  const refinement = engine.refine();
  const until = deadline.share(SHARES_OF_TIME.proofs).orIn(DEFAULT_SECONDS);
  until.run(() => refinement.step(0));
}

/** One self-contained page for a design review. Call `refineForReport` first. */
export function writeReport(engine: Engine, provenance: Provenance, deadline = Deadline.NEVER): string {
  const all = engine.filledCells().flatMap((cell): Finding | [] => {
    const result = engine.result(cell);
    return result ? { cell, result } : [];
  });
  const ofKind = (...kinds: string[]): Finding[] => all.filter(({ result }) => kinds.includes(result.kind));
  const checks = ofKind('check').sort(
    (a, b) => WORST_FIRST.indexOf(standingOf(a.result)) - WORST_FIRST.indexOf(standingOf(b.result)),
  );
  const remarks = all.filter(({ result }) => result.error ?? result.warning);
  const accepted = all.filter(({ result }) => result.accepted);
  const conflicts = engine.conflicts();
  const conditions = all.filter(({ cell }) => isCondition(engine.model.cellAt(cell)));
  const inputs = ofKind('input', 'constant').filter(({ cell }) => !isCondition(engine.model.cellAt(cell)));
  const [formulas, results] = [ofKind('formula'), ofKind('formula', 'unknown')];
  const assumptions = all.filter(({ cell, result }) => {
    const { entry } = engine.model.cellAt(cell) ?? {};
    return result.kind === 'given' || result.kind === 'unknown' || (entry?.kind === 'formula' && entry.domain);
  });
  const isFinal = ({ cell, result }: Finding): boolean => !result.plain && !engine.model.cellAt(cell)?.isUsed;
  const charted = (checks.length > 0 ? checks : results.filter(isFinal)).slice(0, MOST_CHARTED).map(({ cell }) => cell);
  const estimates = new Simulation(
    engine,
    provenance.options,
    charted,
    true,
    deadline.share(SHARES_OF_TIME.sampling),
  ).run();
  const causes = rangeSharesOfAll(engine.model, charted, deadline.share(SHARES_OF_TIME.causes).orIn(DEFAULT_SECONDS));
  const explained = charted.filter((cell) => causes.get(cell)?.length !== 0);
  const tables = new Tables(engine, deadline.share(SHARES_OF_TIME.witnesses).orIn(DEFAULT_SECONDS));
  const causesOf = (cell: CellRef): Markup => {
    const shares = causes.get(cell);
    return html`<h3>${captionOf(engine, cell)}</h3>${shares ? tables.shares(shares) : html`<p class="note">Not found: its ranges could not be made tight in the time.</p>`}`;
  };

  const body = [
    html`<h1>${provenance.fileName}</h1>`,
    summaryOf(checks, remarks.filter(({ result }) => result.error).length, conflicts.length, accepted.length),
    section('Verdicts', checks.length > 0, () => tables.checks(checks)),
    section('What causes the range', explained.length > 0, () => [
      html`<p class="note">${RANGE_SHARES_MEANING}</p>`,
      explained.map(causesOf),
    ]),
    section('Conflicts', conflicts.length > 0, () =>
      conflicts.map(
        ({ cells, message }) =>
          html`<p>${message} <span class="note">Cells: ${cells.map((cell) => engine.labelOf(cell)).join(', ')}.</span></p>`,
      ),
    ),
    section('Errors and warnings', remarks.length > 0, () => tables.remarks(remarks)),
    section('Accepted traps', accepted.length > 0, () => [
      html`<p class="note">Leeway warned of these, and the author has said that they are meant. The verdicts rest on that.</p>`,
      tables.accepted(accepted),
    ]),
    section('Conditions', conditions.length > 0, () => [
      html`<p class="note">The product must work over all of each range. They are not tolerances of parts, and are not sampled.</p>`,
      tables.inputs(conditions),
    ]),
    section('Inputs', inputs.length > 0, () => tables.inputs(inputs)),
    section('Formulas', formulas.length > 0, () => tables.entries(formulas)),
    section('Assumptions', assumptions.length > 0, () => [
      html`<p class="note">These are taken to be true, and are not checked.</p>`,
      tables.entries(assumptions),
    ]),
    section('Worst-case ranges', results.length > 0, () => tables.ranges(results)),
    section('Statistical estimates', estimates.length > 0, () => [
      html`<p class="note">These rest on the inputs' distributions and on their being independent. They are not proofs.</p>`,
      estimates.map((stats) => estimatesOf(engine, stats, deadline)),
    ]),
    section('To repeat this report', true, () => provenanceOf(engine, provenance)),
  ];
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8" />
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'" />
<meta name="viewport" content="width=device-width" />
<title>${provenance.fileName}: tolerance report</title>${new Markup(`<style>${styles}</style>`)}</head><body>${body}</body></html>
`.source;
}
