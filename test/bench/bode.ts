import { formatAddress } from '../../engine/language/address';

const PARTS = {
  R_1: '10k ±1%',
  R_2: '4.99k ±1%',
  R_3: '330 ±1%',
  R_4: '22k ±1%',
  R_5: '1k ±1%',
  C_1: '10n ±10%',
  C_2: '220p ±5%',
  C_3: '2.2n ±10%',
  C_4: '100p ±5%',
  C_5: '47p ±5%',
  L: '4.7u ±20%',
  C_out: '100u ±20%',
  ESR: '0.01 ±30%',
  DCR: '0.02 ±10%',
  load: '2 ±10%',
  V_in: '12 ±5%',
  ramp: '1.5 ±5%',
  GBW: '5e6 ±20%',
  A_0: '1e4 ±30%',
  f_sw: '500k ±5%',
  R_f: '100 ±1%',
  C_f: '1n ±10%',
  delay: '1e-7 ±20%',
  k_sense: '1 ±1%',
  R_on: '0.015 ±20%',
};

const DERIVED = {
  z_1: '=1/(2*PI()*R_4*C_1)',
  z_2: '=1/(2*PI()*(R_1+R_3)*C_3)',
  z_3: '=1/(2*PI()*ESR*C_out)',
  p_0: '=1/(2*PI()*R_1*(C_1+C_2))',
  p_1: '=(C_1+C_2)/(2*PI()*R_4*C_1*C_2)',
  p_2: '=1/(2*PI()*R_3*C_3)',
  p_3: '=GBW*R_2/(R_2+R_1)/(1+1/A_0)',
  p_4: '=1/(2*PI()*(R_f*C_f+R_5*(C_4+C_5)))',
  f_0: '=1/(2*PI()*SQRT(L*C_out))',
  Q: '=1/(SQRT(L/C_out)/load+(ESR+DCR+R_on)*SQRT(C_out/L))',
  K: '=k_sense*V_in/ramp*load/(load+DCR+R_on)',
};

const CORNERS = ['z_1', 'z_2', 'z_3', 'p_1', 'p_2', 'p_3', 'p_4'];

/** The 30 formulas of one frequency. Each may use those before it, as `{key}`. */
const COLUMNS = {
  ...Object.fromEntries(CORNERS.map((corner) => [corner, `SQRT(1+({f}/${corner})^2)`])),
  ...Object.fromEntries(CORNERS.map((corner) => [`∠${corner}`, `DEGREES(ATAN({f}/${corner}))`])),
  real: '1-({f}/f_0)^2',
  imaginary: '{f}/(f_0*Q)',
  filter: 'SQRT({real}^2+{imaginary}^2)',
  '∠filter': 'DEGREES(ATAN2({real},{imaginary}))',
  '∠delay': '360*{f}*(delay+0.5/f_sw)',
  plant: 'K*{z_3}/{filter}',
  amplifier: 'p_0/{f}*{z_1}*{z_2}/({p_1}*{p_2}*{p_3})',
  loop: '{plant}*{amplifier}/{p_4}',
  plantDb: '20*LOG10({plant})',
  amplifierDb: '20*LOG10({amplifier})',
  loopDb: '20*LOG10({loop})',
  '∠plant': '{∠z_3}-{∠filter}-{∠delay}',
  '∠amplifier': '{∠z_1}+{∠z_2}-{∠p_1}-{∠p_2}-{∠p_3}-90',
  '∠loop': '{∠plant}+{∠amplifier}-{∠p_4}',
  margin: '180+{∠loop}',
  sensed: '{loopDb}-20*LOG10(k_sense)',
};

/** The loop of a buck converter with a type III amplifier, from 10 Hz to 1 MHz, on 25 toleranced parts. */
export function bodeTable(frequencies = 600) {
  const [design, table, names] = [{}, {}, {}];
  Object.entries({ ...PARTS, ...DERIVED }).forEach(([name, entry], row) => {
    design[`A${row + 1}`] = entry;
    names[name] = `Design!A${row + 1}`;
  });
  const keys = ['f', ...Object.keys(COLUMNS)];
  for (let row = 0; row < frequencies; row++) {
    table[formatAddress(row, 0)] = (10 ** (1 + (5 * row) / frequencies)).toPrecision(4);
    Object.values(COLUMNS).forEach((formula, i) => {
      table[formatAddress(row, i + 1)] =
        `=${formula.replaceAll(/\{(.+?)\}/g, (_, key) => formatAddress(row, keys.indexOf(key)))}`;
    });
  }
  return {
    sheets: [
      { name: 'Design', cells: design },
      { name: 'Bode', cells: table },
    ],
    names,
  };
}
