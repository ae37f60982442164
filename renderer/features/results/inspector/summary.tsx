import { Index, Match, Show, Switch, type JSX } from 'solid-js';
import { barOf, barPiece } from '../../../display/bar';
import { elementOf } from '../../../display/pieces';
import { pointOf, unitSuffix } from '../../../display/figures';
import { Glyph } from '../../../display/glyph';
import { mainMarkOf, MARKS } from '../../../display/marks';
import { attainedText, enteredText, limitsText, quantityText, rangeText, valueText } from '../../../display/wording';
import type { BriefResult } from '../../../engine/protocol';
import { useApp } from '../../../kit/context';
import type { SectionProps } from '../../../kit/feature';
import { ConflictCard } from '../findings-panel';

function isRange(result: BriefResult): boolean {
  return result.lo !== undefined && !result.logical && result.kind !== 'given' && pointOf(result) === undefined;
}

function kindText(result: BriefResult): string {
  const mark = mainMarkOf(result);
  return mark ? MARKS[mark] : result.kind === 'text' ? 'Text' : result.kind === 'constant' ? 'Exact value' : 'Formula';
}

function factsOf(result: BriefResult): [string, string][] {
  const { nominal, unit } = result;
  const relative = [rangeText(result, 'deviations'), rangeText(result, 'percent')];
  const hasRelative = isRange(result) && relative[0] !== rangeText(result);
  const isPercentTelling = (result.hi ?? Infinity) - (result.lo ?? 0) < Math.abs(nominal ?? 0);
  const facts: [string, string | false | undefined][] = [
    ['Limits', limitsText(result)],
    [
      'Entered',
      (result.narrowed || result.kind === 'unknown') &&
        result.entered?.some(Number.isFinite) &&
        enteredText(result) + unitSuffix(unit),
    ],
    ['Nominal', isRange(result) && nominal !== undefined && quantityText(nominal, unit)],
    ['Deviations', hasRelative && relative[0]],
    ['Percent', hasRelative && isPercentTelling && relative[1] !== relative[0] && relative[1]],
    ['Attained', attainedText(result)],
    ['Computed in', result.ownUnit],
  ];
  return facts.flatMap(([term, text]) => (text ? [[term, text]] : []));
}

export function Summary(props: SectionProps): JSX.Element {
  return (
    <Show when={props.inspection.result} fallback={<p class="muted">Blank. Formulas read it as zero.</p>}>
      {(result) => (
        <section class="summary" aria-label="Result">
          <p class="muted">
            <Show when={mainMarkOf(result())}>{(mark) => <Glyph mark={mark()} silent />}</Show> {kindText(result())}
          </p>
          <div data-marks={mainMarkOf(result()) ?? ''}>
            <Show when={result().kind !== 'given'}>
              <p class="headline">{valueText(result())}</p>
            </Show>
            <Show when={barOf(result())}>{(bar) => <>{elementOf(barPiece(bar(), result().tight !== false))}</>}</Show>
          </div>
          <dl class="facts">
            <Index each={factsOf(result())}>
              {(fact) => (
                <>
                  <dt>{fact()[0]}</dt>
                  <dd>{fact()[1]}</dd>
                </>
              )}
            </Index>
          </dl>
          <Show when={isRange(result()) && !result().conflict}>
            <Tightness result={result()} />
          </Show>
          <Show when={result().doubt}>
            {(doubt) => (
              <p class="callout" data-marks="undecided">
                {doubt()}
              </p>
            )}
          </Show>
        </section>
      )}
    </Show>
  );
}

function Tightness(props: { result: BriefResult }): JSX.Element {
  const app = useApp();
  const isSearching = (): boolean => (app.document.data.settings?.consistency ?? 'range') === 'range';
  return (
    <Show when={!props.result.tight} fallback={<p class="muted">Tight: real cases reach both ends.</p>}>
      <p class="muted">
        <Glyph mark="loose" silent /> Not tight: it holds every case, but may be wider than the true range.{' '}
        <Switch>
          <Match when={app.engine.progress().state === 'running'}>Refining…</Match>
          <Match when={app.engine.progress().state === 'paused'}>
            <button class="link" onClick={() => app.engine.refineMore()}>
              Refine more
            </button>
          </Match>
          <Match when={!isSearching()}>
            <button class="link" onClick={() => app.commands.run('workbook-settings')}>
              Turn on tight ranges
            </button>
          </Match>
          <Match when={!props.result.doubt && (props.result.lo === -Infinity || props.result.hi === Infinity)}>
            If it rests on an unknown or a circular reference, give that limits, such as <code>in [0, 300]</code>. Its
            equations may have a second solution far away.
          </Match>
        </Switch>
      </p>
    </Show>
  );
}

export function Problems(props: SectionProps): JSX.Element {
  const app = useApp();
  const result = (): BriefResult | undefined => props.inspection.result;
  return (
    <>
      <Show when={result()?.error && result()?.message}>
        {(message) => (
          <p class="callout" data-marks="fail">
            {message()}
          </p>
        )}
      </Show>
      <Show when={result()?.warning}>
        {(warning) => (
          <p class="callout" data-marks="undecided">
            <Glyph mark="warning" /> {warning()}
          </p>
        )}
      </Show>
      <Index each={props.inspection.conflicts}>{(conflict) => <ConflictCard conflict={conflict()} />}</Index>
      <Show when={result()?.conflict === 'connected'}>
        <p class="callout" data-marks="undecided">
          <Glyph mark="unassumed" silent /> This cell is connected to a conflict. Its range leaves the assumptions out,
          and no check on it can pass.{' '}
          <button class="link" onClick={() => app.showPanel('checks')}>
            See the conflict
          </button>
        </p>
      </Show>
      <Show when={result()?.narrowed}>
        <p class="muted">
          Values outside what is left cannot meet the constraints. Values inside it may still miss them, depending on
          the other inputs.
        </p>
      </Show>
    </>
  );
}
