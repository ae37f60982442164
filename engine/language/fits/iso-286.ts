/** ISO 286-1: the limits of holes and shafts up to 500 mm. Tables are in micrometres, one value for each step of size. */

const STEPS = [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500];
export const FINE_STEPS = [
  3, 6, 10, 14, 18, 24, 30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500,
];

/** IT1 to IT11. Each grade beyond is ten times the one five before it. */
const GRADES = [
  '0.8 1 1 1.2 1.5 1.5 2 2.5 3.5 4.5 6 7 8',
  '1.2 1.5 1.5 2 2.5 2.5 3 4 5 7 8 9 10',
  '2 2.5 2.5 3 4 4 5 6 8 10 12 13 15',
  '3 4 4 5 6 7 8 10 12 14 16 18 20',
  '4 5 6 8 9 11 13 15 18 20 23 25 27',
  '6 8 9 11 13 16 19 22 25 29 32 36 40',
  '10 12 15 18 21 25 30 35 40 46 52 57 63',
  '14 18 22 27 33 39 46 54 63 72 81 89 97',
  '25 30 36 43 52 62 74 87 100 115 130 140 155',
  '40 48 58 70 84 100 120 140 160 185 210 230 250',
  '60 75 90 110 130 160 190 220 250 290 320 360 400',
];

/** How far below the size a shaft's upper limit lies. A dash is a size that the class does not cover. */
const CLEARANCES = new Map(
  Object.entries({
    a: '270 270 280 290 290 300 300 310 320 340 360 380 410 460 520 580 660 740 820 920 1050 1200 1350 1500 1650',
    b: '140 140 150 150 150 160 160 170 180 190 200 220 240 260 280 310 340 380 420 480 540 600 680 760 840',
    c: '60 70 80 95 95 110 110 120 130 140 150 170 180 200 210 230 240 260 280 300 330 360 400 440 480',
    cd: '34 46 56',
    d: '20 30 40 50 65 80 100 120 145 170 190 210 230',
    e: '14 20 25 32 40 50 60 72 85 100 110 125 135',
    ef: '10 14 18',
    f: '6 10 13 16 20 25 30 36 43 50 56 62 68',
    fg: '4 6 8',
    g: '2 4 5 6 7 9 10 12 14 15 17 18 20',
    h: '0 0 0 0 0 0 0 0 0 0 0 0 0',
  }),
);

/** How far above the size a shaft's lower limit lies. */
const INTERFERENCES = new Map(
  Object.entries({
    k: '0 1 1 1 2 2 2 3 3 4 4 4 5',
    m: '2 4 6 7 8 9 11 13 15 17 20 21 23',
    n: '4 8 10 12 15 17 20 23 27 31 34 37 40',
    p: '6 12 15 18 22 26 32 37 43 50 56 62 68',
    r: '10 15 19 23 23 28 28 34 34 41 43 51 54 63 65 68 77 80 84 94 98 108 114 126 132',
    s: '14 19 23 28 28 35 35 43 43 53 59 71 79 92 100 108 122 130 140 158 170 190 208 232 252',
    t: '- - - - - - 41 48 54 66 75 91 104 122 134 146 166 180 196 218 240 268 294 330 360',
    u: '18 23 28 33 33 41 48 60 70 87 102 124 144 170 190 210 236 258 284 315 350 390 435 490 540',
    v: '- - - - 39 47 55 68 81 102 120 146 172 202 228 252 284 310 340 385 425 475 530 595 660',
    x: '20 28 34 40 45 54 64 80 97 122 146 178 210 248 280 310 350 385 425 475 525 590 660 740 820',
    y: '- - - - - 63 75 94 114 144 174 214 254 300 340 380 425 470 520 580 650 730 820 920 1000',
    z: '26 35 42 50 60 73 88 112 136 172 210 258 310 365 415 465 520 575 640 710 790 900 1000 1100 1250',
    za: '32 42 52 64 77 98 118 148 180 226 274 335 400 470 535 600 670 740 820 920 1000 1150 1300 1450 1600',
    zb: '40 50 67 90 108 136 160 200 242 300 360 445 525 620 700 780 880 960 1050 1200 1300 1500 1650 1850 2100',
    zc: '60 80 97 130 150 188 218 274 325 405 480 585 690 800 900 1000 1150 1250 1350 1550 1700 1900 2100 2400 2600',
  }),
);

/** The j shafts by their lower deviation, and the J holes by their upper one. */
const TRANSITIONS = new Map(
  Object.entries({
    j5: '-2 -2 -2 -3 -4 -5 -7 -9 -11 -13 -16 -18 -20',
    j6: '-2 -2 -2 -3 -4 -5 -7 -9 -11 -13 -16 -18 -20',
    j7: '-4 -4 -5 -6 -8 -10 -12 -15 -18 -21 -26 -28 -32',
    j8: '-6',
    J6: '2 5 5 6 8 10 13 16 18 22 25 29 33',
    J7: '4 6 8 10 12 14 18 22 26 30 36 39 43',
    J8: '6 10 12 15 20 24 28 34 41 47 55 60 66',
  }),
);

/** NaN where the row has nothing for this size. */
function lookUp(row: string | undefined, size: number): number {
  const values = row?.split(' ') ?? [];
  return Number(values[(values.length > STEPS.length ? FINE_STEPS : STEPS).findIndex((step) => size <= step)]);
}

function toleranceOf(grade: number, size: number): number {
  return grade > GRADES.length ? 10 * toleranceOf(grade - 5, size) : lookUp(GRADES[grade - 1], size);
}

function upperOfHole(letter: string, grade: number, size: number): number {
  const mirrored = -lookUp(INTERFERENCES.get(letter), size);
  if (letter === 'm' && grade === 6 && size > 250 && size <= 315) return -9;
  if (size <= 3) return letter === 'n' && grade > 8 && size <= 1 ? NaN : mirrored;
  if (grade < 3) return NaN;
  // The Δ rule makes a hole and a shaft one grade finer fit as they would the other way round.
  if (grade <= ('kmn'.includes(letter) ? 8 : 7))
    return mirrored + toleranceOf(grade, size) - toleranceOf(grade - 1, size);
  return letter === 'k' ? NaN : letter === 'n' ? 0 : mirrored;
}

function lowerOf(letters: string, grade: number, size: number, tolerance: number): number {
  const letter = letters.toLowerCase();
  const isShaft = letters === letter;
  if (letter === 'js') return -tolerance / 2;
  if (letter === 'j') return lookUp(TRANSITIONS.get(letters + grade), size) - (isShaft ? 0 : tolerance);
  if (CLEARANCES.has(letter)) {
    const clearance = lookUp(CLEARANCES.get(letter), size);
    return isShaft ? -clearance - tolerance : clearance;
  }
  if (!isShaft) return upperOfHole(letter, grade, size) - tolerance;
  return letter === 'k' && (grade < 4 || grade > 7) ? 0 : lookUp(INTERFERENCES.get(letter), size);
}

/** The lower and upper deviation, in whole hundredths of a micrometre. Nothing for what the tables do not cover. */
export function fitDeviations(size: number, letters: string, grade: number): [number, number] | undefined {
  const isOneCase = letters === letters.toLowerCase() || letters === letters.toUpperCase() || letters === 'Js';
  const isTooSmall = size <= 1 && (grade >= 14 || /^[ab]$/i.test(letters));
  if (!isOneCase || !(size > 0) || grade > 18 || isTooSmall) return undefined;
  const tolerance = toleranceOf(grade, size);
  const lower = lowerOf(letters, grade, size, tolerance);
  return Number.isNaN(lower + tolerance)
    ? undefined
    : [Math.round(100 * lower) + 0, Math.round(100 * (lower + tolerance)) + 0];
}
