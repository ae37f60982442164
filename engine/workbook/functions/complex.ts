import { broadcast } from '../compile/arrays';
import type { Builder } from '../compile/builder';
import type { Call, SpreadsheetFunction } from '../compile/call';
import { toNumber, toText } from '../compile/coercion';
import { onComplex } from '../compile/complex/conversion';
import * as factored from '../compile/complex/factored';
import { angleOf, complexPower, exponential, modulusOf } from '../compile/complex/polar';
import { failure, text, ZERO, type Complex, type Definite, type Single, type Value } from '../values/values';
import { bodyOf } from './derived/define';
import { cellsIn } from './lists';

type Rule = (builder: Builder, ...args: Complex[]) => Single;

/** Excel calls a complex division by zero #NUM!. */
const asExcelNames = (value: Single): Single =>
  value.kind === 'error' && value.code === '#DIV/0!' ? { ...value, code: '#NUM!' } : value;

function ofComplex(name: string, parameters: readonly string[], summary: string, rule: Rule): SpreadsheetFunction {
  const compile = (call: Call): Value =>
    broadcast(call.operands(), (args) => onComplex(call.builder, args, (...all) => rule(call.builder, ...all)));
  return { name, parameters, summary, compile };
}

/** A formula of z, whose result is written with the same letter as z is. */
function ofZ(name: string, formula: string, summary: string): SpreadsheetFunction {
  const body = bodyOf(name, `x := IMREAL(z); y := IMAGINARY(z); ${formula}`);
  const compile = (call: Call): Value =>
    broadcast(call.operands(), (args) =>
      onComplex(call.builder, args, (z) => {
        const result = body(call, new Map([['z', z]]));
        return result.kind === 'complex' ? { ...result, suffix: z.suffix } : asExcelNames(result);
      }),
    );
  return { name, parameters: ['complex'], summary, compile };
}

function combining(name: string, summary: string, rule: Rule): SpreadsheetFunction {
  const compile = (call: Call): Value => {
    const terms: Single[] = [];
    for (const arg of call.arrays()) {
      const cells = cellsIn(arg);
      if ('kind' in cells) return cells;
      for (const cell of cells) if (cell.kind !== 'blank') terms.push(cell);
    }
    const [first = ZERO, ...rest] = terms;
    return rest.reduce(
      (soFar, term) => onComplex(call.builder, [soFar, term], (a, b) => rule(call.builder, a, b)),
      onComplex(call.builder, [first], (z) => z),
    );
  };
  return { name, parameters: ['complex', '…'], summary, compile };
}

function complex(builder: Builder, [real, imaginary, letter = text('')]: readonly Definite[]): Single {
  const [re, im, suffix] = [toNumber(builder, real), toNumber(builder, imaginary), toText(letter)];
  if (re.kind === 'error') return re;
  if (im.kind === 'error') return im;
  if (suffix.kind === 'error') return suffix;
  if (!/^[ij]?$/.test(suffix.text)) return failure('#VALUE!', 'The suffix of a complex number is "i" or "j".');
  return factored.ofParts(builder, re, im, suffix.text === 'j' ? 'j' : undefined);
}

const ONE = ['complex'];

export const COMPLEX_FUNCTIONS: readonly SpreadsheetFunction[] = [
  {
    name: 'COMPLEX',
    parameters: ['real', 'imaginary', '[suffix]'],
    summary: 'A complex number. It works with + − * / ^, and may have a unit.',
    compile: (call) => call.onValues((args) => complex(call.builder, args)),
  },
  ofComplex('IMREAL', ONE, 'The real part.', (builder, z) => factored.partOf(builder, z, 're')),
  ofComplex('IMAGINARY', ONE, 'The imaginary part.', (builder, z) => factored.partOf(builder, z, 'im')),
  ofComplex('IMABS', ONE, 'The modulus, or magnitude.', modulusOf),
  ofComplex('IMARGUMENT', ONE, 'The angle, or phase, in radians from −π to π.', angleOf),
  ofComplex('IMCONJUGATE', ONE, 'The complex conjugate.', factored.conjugate),
  ofComplex('IMEXP', ONE, 'e raised to a complex power.', exponential),
  ofComplex('IMSUB', ['complex', 'subtracted'], 'The difference of two complex numbers.', factored.difference),
  ofComplex('IMDIV', ['complex', 'divisor'], 'The quotient of two complex numbers.', (builder, a, b) =>
    asExcelNames(factored.quotient(builder, a, b)),
  ),
  ofComplex('IMPOWER', ['complex', 'exponent'], 'A complex number raised to a power.', (builder, z, exponent) =>
    asExcelNames(complexPower(builder, z, exponent)),
  ),
  combining('IMSUM', 'The sum of complex numbers and ranges.', (builder, a, b) => factored.sum(builder, a, b)),
  combining('IMPRODUCT', 'The product of complex numbers and ranges.', (builder, a, b) =>
    factored.product(builder, a, b),
  ),
  ofZ('IMSQRT', 'IMPOWER(z, 0.5)', 'The square root whose real part is not negative.'),
  ofZ('IMLN', 'COMPLEX(LN(IMABS(z)), IMARGUMENT(z))', 'The natural logarithm of a complex number.'),
  ofZ('IMLOG10', 'COMPLEX(LOG10(IMABS(z)), IMARGUMENT(z)/LN(10))', 'Its logarithm to base 10.'),
  ofZ('IMLOG2', 'COMPLEX(LOG(IMABS(z), 2), IMARGUMENT(z)/LN(2))', 'Its logarithm to base 2.'),
  ofZ('IMSIN', 'COMPLEX(SIN(x)*COSH(y), COS(x)*SINH(y))', 'The sine of a complex number.'),
  ofZ('IMCOS', 'COMPLEX(COS(x)*COSH(y), -SIN(x)*SINH(y))', 'The cosine of a complex number.'),
  ofZ('IMTAN', 'IMDIV(IMSIN(z), IMCOS(z))', 'The tangent of a complex number.'),
  ofZ('IMCOT', 'IMDIV(IMCOS(z), IMSIN(z))', 'The cotangent of a complex number.'),
  ofZ('IMSEC', 'IMDIV(1, IMCOS(z))', 'The secant of a complex number.'),
  ofZ('IMCSC', 'IMDIV(1, IMSIN(z))', 'The cosecant of a complex number.'),
  ofZ('IMSINH', 'COMPLEX(SINH(x)*COS(y), COSH(x)*SIN(y))', 'The hyperbolic sine of a complex number.'),
  ofZ('IMCOSH', 'COMPLEX(COSH(x)*COS(y), SINH(x)*SIN(y))', 'The hyperbolic cosine of a complex number.'),
  ofZ('IMSECH', 'IMDIV(1, IMCOSH(z))', 'The hyperbolic secant of a complex number.'),
  ofZ('IMCSCH', 'IMDIV(1, IMSINH(z))', 'The hyperbolic cosecant of a complex number.'),
];
