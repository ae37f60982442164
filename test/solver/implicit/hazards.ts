/** Small systems with a stepped source, and a term that cancels where it has a value. Each is solved here by algebra. */
import fc from 'fast-check';

const roundAway = (x) => Math.sign(x) * Math.round(Math.abs(x));

/** Every step is at a multiple of a quarter, which a double holds exactly. */
const SOURCES = {
  p: (p) => p,
  'INT(p)': Math.floor,
  'ROUND(p,0)': roundAway,
  'ROUND(2*p,0)/2': (p) => roundAway(2 * p) / 2,
  'p-INT(p)': (p) => p - Math.floor(p),
  'INT(2*p)-p': (p) => Math.floor(2 * p) - p,
  'SIGN(p)': Math.sign,
  'IF(p>0.5,2,-1)': (p) => (p > 0.5 ? 2 : -1),
  'IF(p>=0,p+1,p-1)': (p) => (p >= 0 ? p + 1 : p - 1),
};

/** `#` is where the term may go. */
const SYSTEMS = {
  ladder: {
    cells: { u: '?', v: '?', first: '=GIVEN((s-u)/k = (u-v)/2)', second: '=GIVEN((u-v)/2 = v-q#)' },
    solve(s, q, k) {
      const v = (s + 2 * q + q * k) / (3 + k);
      return { u: 3 * v - 2 * q, v };
    },
  },
  curved: {
    cells: { u: '?', v: '?', first: '=GIVEN(u*ABS(u)+u# = k*s)', second: '=GIVEN(k*v = u+q)' },
    solve(s, q, k) {
      const u = (Math.sign(s) * (Math.sqrt(1 + 4 * k * Math.abs(s)) - 1)) / 2;
      return { u, v: (u + q) / k };
    },
  },
  switched: {
    cells: { u: '?', v: '?', first: '=GIVEN((6+s)*u = v+k)', second: '=GIVEN(u+v# = q)' },
    solve: (s, q, k) => ({ u: (q + k) / (7 + s), v: q - (q + k) / (7 + s) }),
  },
  circular: {
    cells: { u: '=(s+v)/3#', v: '=q-u/k' },
    solve: (s, q, k) => ({ u: (s + q) / (3 + 1 / k), v: q - (s + q) / (3 * k + 1) }),
  },
};

const [POSITIVE, NOT_NEGATIVE, NOT_ZERO] = [(x) => x > 0, (x) => x >= 0, (x) => x !== 0];

/** Each is zero where it has a value. */
const TERMS = {
  '0*LN(#)': POSITIVE,
  'LN(#)-LN(#)': POSITIVE,
  'EXP(LN(#))-#': POSITIVE,
  'SQRT(#)-SQRT(#)': NOT_NEGATIVE,
  'SQRT(#)^2-#': NOT_NEGATIVE,
  'SQRT(#)*SQRT(#)-#': NOT_NEGATIVE,
  'IF(SQRT(#)>0.1,0,0)': NOT_NEGATIVE,
  'MIN(0,SQRT(#))': NOT_NEGATIVE,
  '#/#-1': NOT_ZERO,
  '0/#': NOT_ZERO,
  '1/#-1/#': NOT_ZERO,
  '#*k/#-k': NOT_ZERO,
  '1/(1/#)-#': NOT_ZERO,
  '#-#': () => true,
};

const OPERANDS = { v: ({ v }) => v, '-u': ({ u }) => -u, 'u-v': ({ u, v }) => u - v, q: ({ q }) => q, s: ({ s }) => s };
const RESULTS = {
  v: ({ v }) => v,
  'u-v': ({ u, v }) => u - v,
  'ABS(u)': ({ u }) => Math.abs(u),
  'ABS(v)': ({ v }) => Math.abs(v),
  'v^2': ({ v }) => v * v,
  'u-s': ({ u, s }) => u - s,
  'v-v+1': () => 1,
};

const keyOf = (table) => fc.constantFrom(...Object.keys(table));
const tenths = fc.record({ from: fc.integer({ min: -15, max: 10 }), span: fc.integer({ min: 1, max: 10 }) });

const anyCase = {
  p: tenths,
  q: tenths,
  source: fc.oneof(fc.constant('p'), keyOf(SOURCES), keyOf(SOURCES)),
  system: keyOf(SYSTEMS),
  term: keyOf(TERMS),
  place: fc.constantFrom('law', 'out', 'ok', 'nowhere'),
  operand: keyOf(OPERANDS),
  result: keyOf(RESULTS),
  /** How far the term's edge and the check's limit are from their values at the middle part, in twentieths. */
  edge: fc.constantFrom(0, 0, -1, 1, -4, -60, 60),
  room: fc.constantFrom(0, 2, 10, 200),
};

/** A size whose inside changes sign, perhaps by a step or across a gap, and so may never be zero. */
const acrossZero = {
  ...anyCase,
  p: fc.constantFrom({ from: -2, span: 4 }, { from: -3, span: 10 }),
  q: fc.constantFrom({ from: 0, span: 1 }, { from: -1, span: 2 }),
  source: fc.constantFrom('p', 'INT(p)', 'IF(p>0.5,2,-1)', 'IF(p>=0,p+1,p-1)'),
  result: fc.constantFrom('ABS(u)', 'ABS(v)', 'v^2'),
};

export const hazards = fc.oneof(fc.record(anyCase), fc.record(anyCase), fc.record(acrossZero));

const twentieths = ({ from, span }) => Array.from({ length: 2 * span + 1 }, (_, i) => (2 * from + i) / 20);
const HAIR = 1e-7;

export function caseOf(drawn) {
  const { source, system, term, place, operand, result } = drawn;
  const stateAt = ({ p, q, k }) => {
    const s = SOURCES[source](p);
    return { s, q, ...SYSTEMS[system].solve(s, q, k) };
  };
  const [ps, qs] = [twentieths(drawn.p), twentieths(drawn.q)];
  const middle = { p: ps[drawn.p.span], q: qs[drawn.q.span], k: 1.1 };
  const edge = (Math.round(20 * OPERANDS[operand](stateAt(middle))) + drawn.edge) / 20;
  const limit = (Math.round(20 * RESULTS[result](stateAt(middle))) + drawn.room) / 20;
  const termIn = (at) => (at === place ? `+(${term.replaceAll('#', `(${operand}-(${edge}))`)})` : '');

  function at(part) {
    const state = stateAt(part);
    const offset = OPERANDS[operand](state) - edge;
    const x = Math.abs(offset) < 1e-13 ? 0 : offset;
    return { x, value: RESULTS[result](state), isDefined: TERMS[term](x) };
  }

  // Both sides of every step. Within a sheet of one p, the solution is continuous.
  const sheets = ps
    .flatMap((p) => (Number.isInteger(4 * p) ? [p - HAIR, p, p + HAIR] : p))
    .filter((p) => p >= ps[0] && p <= ps.at(-1))
    .map((p) => qs.flatMap((q) => [1, 1.1, 1.2].map((k) => at({ p, q, k }))));
  const hasPole = (parts) => !TERMS[term](0) && parts.some(({ x }) => x < 0) && parts.some(({ x }) => x > 0);
  const parts = sheets.flat();
  return {
    entries: {
      p: `[${ps[0]}, ${ps.at(-1)}]`,
      q: `[${qs[0]}, ${qs.at(-1)}]`,
      k: '[1, 1.2]',
      s: `=${source}`,
      ...Object.fromEntries(
        Object.entries(SYSTEMS[system].cells).map(([name, entry]) => [name, entry.replace('#', termIn('law'))]),
      ),
      out: `=${result}${termIn('out')}`,
      ok: `=out${termIn('ok')}<=${limit}`,
    },
    limit,
    parts,
    /** An input that is left out is at its middle. */
    at: (part) => at({ ...middle, ...part }),
    /** Some part gives the term no value. */
    hasGap: parts.some(({ isDefined }) => !isDefined) || (source === 'p' ? [parts] : sheets).some(hasPole),
    /** Whether the term may have a value between this part and the next ones. */
    isNearlyDefined: ({ x }) => TERMS[term](x + 0.15) || TERMS[term](x),
  };
}
