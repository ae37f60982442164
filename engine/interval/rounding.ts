/**
 * Directed rounding, which JavaScript lacks. Each operation is done to nearest, an error-free transformation gives the
 * sign of its error, and the result moves one step only if it has to. So 2 × 5 stays 10.
 */

/** Just over half an ulp, relatively (Rump, Zimmermann, Boldo and Melquiond, 2009). */
const STEP = 2 ** -53 * (1 + 2 ** -52);
const SPLITTER = 2 ** 27 + 1;
/** Between these, Dekker's product neither overflows nor underflows. */
const TINY = 2 ** -900;
const HUGE = 2 ** 990;
const RESCALE = 2 ** 200;

export function nextUp(x: number): number {
  const size = Math.abs(x);
  if (size > TINY) return x === -Infinity ? -Number.MAX_VALUE : x + STEP * size;
  return x + (STEP * size + Number.MIN_VALUE);
}

export function nextDown(x: number): number {
  return -nextUp(-x);
}

export function addUp(a: number, b: number): number {
  const sum = a + b;
  const part = sum - a;
  if (a - (sum - part) + (b - part) <= 0) return sum;
  if (Number.isFinite(a) && Number.isFinite(b)) return nextUp(sum);
  return Number.isNaN(sum) ? Infinity : sum;
}

export const addDown = (a: number, b: number): number => 0 - addUp(-a, -b);
export const subUp = (a: number, b: number): number => addUp(a, -b);
export const subDown = (a: number, b: number): number => 0 - addUp(-a, b);

/** a × b − product, exactly (Dekker). */
function productError(a: number, b: number, product: number): number {
  const splitA = SPLITTER * a;
  const splitB = SPLITTER * b;
  const highA = splitA - (splitA - a);
  const highB = splitB - (splitB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
}

function isOrdinary(a: number, b: number, product: number): boolean {
  return Math.abs(product) > TINY && Math.abs(a) + Math.abs(b) + Math.abs(product) < HUGE;
}

/** Has the sign of a × b − target, for a target near that product. NaN where that cannot be told. */
function excess(a: number, b: number, target: number): number {
  const product = a * b;
  if (isOrdinary(a, b, product)) return product - target + productError(a, b, product);
  // Scaling by a power of two is exact here, and brings the numbers into range.
  const isSmall = Math.abs(target) <= TINY;
  const factor = isSmall ? RESCALE : 1 / RESCALE;
  const isFirstScaled = isSmall === Math.abs(a) < Math.abs(b);
  const [x, y] = isFirstScaled ? [a * factor, b] : [a, b * factor];
  return isOrdinary(x, y, x * y) ? x * y - target * factor + productError(x, y, x * y) : NaN;
}

/** Zero times anything, infinity too, is zero. */
export function mulUp(a: number, b: number): number {
  const product = a * b;
  if (isOrdinary(a, b, product)) return productError(a, b, product) > 0 ? product + STEP * Math.abs(product) : product;
  return mulUpAtExtremes(a, b, product);
}

function mulUpAtExtremes(a: number, b: number, product: number): number {
  if (a === 0 || b === 0) return 0;
  if (!Number.isFinite(a) || !Number.isFinite(b)) return product;
  if (product === 0) return a > 0 === b > 0 ? Number.MIN_VALUE : 0;
  return Number.isFinite(product) && excess(a, b, product) <= 0 ? product : nextUp(product);
}

export const mulDown = (a: number, b: number): number => 0 - mulUp(-a, b);

/** `b` is not zero, and the two are not both infinite. */
export function divUp(a: number, b: number): number {
  const quotient = a / b;
  const product = quotient * b;
  if (!isOrdinary(quotient, b, product) || Math.abs(quotient) < TINY) return divUpAtExtremes(a, b, quotient);
  const over = product - a + productError(quotient, b, product);
  return (b > 0 ? over >= 0 : over <= 0) ? quotient : quotient + STEP * Math.abs(quotient);
}

function divUpAtExtremes(a: number, b: number, quotient: number): number {
  if (a === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return quotient + 0;
  if (quotient === 0) return a > 0 === b > 0 ? Number.MIN_VALUE : 0;
  const over = excess(quotient, b, a);
  return (b > 0 ? over >= 0 : over <= 0) ? quotient : nextUp(quotient);
}

export const divDown = (a: number, b: number): number => 0 - divUp(-a, b);

export function sqrtUp(x: number): number {
  const root = Math.sqrt(x);
  return x === 0 || x === Infinity || excess(root, root, x) >= 0 ? root : nextUp(root);
}

export function sqrtDown(x: number): number {
  const root = Math.sqrt(x);
  return x === 0 || x === Infinity || excess(root, root, x) <= 0 ? root : nextDown(root);
}
