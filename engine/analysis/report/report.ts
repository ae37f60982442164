import type { CellRef } from '../../workbook/data';
import { DEFAULT_SECONDS, type Engine } from '../../workbook/engine';
import { isCondition } from '../../workbook/graph/condition';
import type { Finding } from '../../workbook/results';
import { inShownUnit } from '../../workbook/shown-unit';
import { Correlation } from '../../workbook/variation/correlation';
import { captionOf, standingOf, WORST_FIRST } from '../../workbook/wording';
import { describePlot, drawPlot } from '../chart/draw';
import { plotOf, type Solved } from '../chart/sheet-charts';
import { Deadline } from '../deadline';
import { html, type Markup } from '../markup';
import { picturesOf } from '../pictures';
import { rangeSharesOfAll } from '../range-shares';
import { RANGE_SHARES_MEANING } from '../share-wording';
import { Simulation } from '../statistics/simulation';
import type { CellStats, StatsOptions } from '../statistics/types';
import { figuresOf } from '../statistics/wording';
import { definitions, image, note, page, section, signatures, titleBlock } from './page';
import { Tables } from './tables';

const MOST_CHARTED = 12;
const LOOK = { width: 440, isDark: false };
/** As wide as the text of a printed page, so that a chart's lettering keeps its size. */
const CHART_WIDTH = 680;
/** Of the time that is left, what each stage may take. The rest is for drawing and writing. */
const SHARES_OF_TIME = { proofs: 0.5, sweeps: 0.3, sampling: 0.4, causes: 0.5, witnesses: 0.5 };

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

const byStanding = (a: Finding, b: Finding): number =>
  WORST_FIRST.indexOf(standingOf(a.result)) - WORST_FIRST.indexOf(standingOf(b.result));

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
    accepted > 0
      ? `${count(accepted, 'cell')} with an accepted trap.`
      : checks.length > 0 && 'No trap has been accepted.',
    conflicts > 0 && `${count(conflicts, 'conflict')}.`,
    errors > 0 && `${count(errors, 'cell')} in error.`,
  ];
  const tone =
    failed + errors + conflicts > 0 ? 'fail' : passed < checks.length || checks.length === 0 ? 'unknown' : 'pass';
  return html`<p class="summary ${tone}">${sentences.filter(Boolean).join(' ')}</p>`;
}

/** Its least margin, as a share of the width of its range. */
function roomOf({ result: { margins, lo = 0, hi = 0 } }: Finding): number {
  const room = Math.min(margins?.lo ?? Infinity, margins?.hi ?? Infinity) / (hi - lo);
  return Number.isNaN(room) ? Infinity : room;
}

/** The worst standing first, and then the least room. */
function mostCritical(checks: readonly Finding[]): Finding[] {
  const chosen = new Set(
    checks.toSorted((a, b) => byStanding(a, b) || roomOf(a) - roomOf(b) || 0).slice(0, MOST_CHARTED),
  );
  return checks.filter((check) => chosen.has(check));
}

function estimatesOf(engine: Engine, stats: CellStats, deadline: Deadline): Markup {
  const figures = (deadline.isPast ? [] : picturesOf(engine, stats, LOOK)).map(
    ({ title, svg }) => html`<figure><figcaption>${title}</figcaption>${image(svg, title)}</figure>`,
  );
  return html`<section class="estimates"><h3>${captionOf(engine, stats.cell)}</h3>${stats.warning && html`<p class="unknown">${stats.warning}</p>`}
<div>${definitions(figuresOf(stats, engine.result(stats.cell)?.unit))}${figures}</div></section>`;
}

function chartsOf(solved: Solved, deadline: Deadline): Markup[] {
  const { sheets } = solved.data;
  const all = sheets.flatMap(({ charts = [] }, sheet) => charts.map((chart) => ({ sheet, chart })));
  return all.map(({ sheet, chart }, i) => {
    const plot = plotOf(solved, sheet, chart, deadline.share(1 / (all.length - i)));
    const shape = Math.min(
      chart.kind === 'loop' ? 1.2 : 0.56,
      Math.max(0.3, chart.anchor.height / (chart.anchor.width || 1)),
    );
    const svg = drawPlot(plot, { width: CHART_WIDTH, height: Math.round(shape * CHART_WIDTH), isDark: false });
    const place = `${sheets[sheet].name}!${chart.anchor.cell}`;
    return html`<figure class="chart">${image(svg, describePlot(plot))}<figcaption>Figure ${i + 1}. ${describePlot(plot)} (at ${place})</figcaption></figure>`;
  });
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
export function writeReport(solved: Solved, provenance: Provenance, deadline = Deadline.NEVER): string {
  const {
    engine,
    data: { about = {} },
  } = solved;
  const all = engine.filledCells().flatMap((cell): Finding | [] => {
    const result = engine.result(cell);
    return result ? { cell, result: inShownUnit(engine, cell, result) } : [];
  });
  const ofKind = (...kinds: string[]): Finding[] => all.filter(({ result }) => kinds.includes(result.kind));
  const checks = ofKind('check').sort(byStanding);
  const remarks = all.filter(({ result }) => result.error ?? result.warning);
  const accepted = all.filter(({ result }) => result.accepted);
  const conflicts = engine.conflicts();
  const conditions = all.filter(({ cell }) => isCondition(engine.model.cellAt(cell)));
  const inputs = all.filter(({ cell, result }) => {
    const held = engine.model.cellAt(cell);
    return (result.kind === 'input' || held?.notes?.variations) && !isCondition(held);
  });
  const constants = ofKind('constant');
  const charts = chartsOf(solved, deadline.share(SHARES_OF_TIME.sweeps));
  const [formulas, results] = [
    ofKind('formula').filter(({ result }) => !result.spilledFrom),
    ofKind('formula', 'unknown'),
  ];
  const assumptions = all.filter(({ cell, result }) => {
    const { entry, notes } = engine.model.cellAt(cell) ?? {};
    if (notes?.statement instanceof Correlation) return true;
    return result.kind === 'given' || result.kind === 'unknown' || (entry?.kind === 'formula' && entry.domain);
  });
  const isFinal = ({ cell, result }: Finding): boolean => !result.plain && !engine.model.cellAt(cell)?.isUsed;
  const subjects = checks.length > 0 ? checks : results.filter(isFinal);
  const charted = (checks.length > 0 ? mostCritical(checks) : subjects.slice(0, MOST_CHARTED)).map(({ cell }) => cell);
  const choice =
    subjects.length > charted.length &&
    note(
      checks.length > 0
        ? `This covers the ${charted.length} of ${checks.length} checks that fail or come nearest to it.`
        : `This covers the first ${charted.length} of ${subjects.length} results.`,
    );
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
    return html`<h3>${captionOf(engine, cell)}</h3>${shares ? tables.shares(shares) : note('Not found: its ranges could not be made tight in the time.')}`;
  };

  const findings = [
    section('Verdicts', checks.length > 0, () => tables.checks(checks)),
    section('Charts', charts.length > 0, () => charts),
  ];
  const body = [
    titleBlock(about, provenance.fileName),
    summaryOf(checks, remarks.filter(({ result }) => result.error).length, conflicts.length, accepted.length),
    // A chart says at a glance what a long column of checks does.
    checks.length > MOST_CHARTED ? findings.toReversed() : findings,
    section('What causes the range', explained.length > 0, () => [
      note(RANGE_SHARES_MEANING),
      choice,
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
      note('Leeway warned of these, and the author has said that they are meant. The verdicts rest on that.'),
      tables.accepted(accepted),
    ]),
    section('Conditions', conditions.length > 0, () => [
      note('The product must work over all of each range. They are not tolerances of parts, and are not sampled.'),
      tables.inputs(conditions),
    ]),
    section('Inputs', inputs.length > 0, () => tables.inputs(inputs)),
    section('Constants', constants.length > 0, () => [
      note('These are taken to be exact.'),
      tables.constants(constants),
    ]),
    section('Formulas', formulas.length > 0, () => tables.entries(formulas)),
    section('Assumptions', assumptions.length > 0, () => [
      note('These are taken to be true, and are not checked.'),
      tables.entries(assumptions),
    ]),
    section('Worst-case ranges', results.length > 0, () => tables.ranges(results)),
    section('Statistical estimates', estimates.length > 0, () => [
      note(
        "These rest on the inputs' distributions and on their being independent, but for the correlations among the assumptions. They are not proofs.",
      ),
      choice,
      estimates.map((stats) => estimatesOf(engine, stats, deadline)),
    ]),
    section('To repeat this report', true, () => provenanceOf(engine, provenance)),
    section('Sign-off', true, () => signatures(about)),
  ];
  return page(about, provenance.fileName, body);
}
