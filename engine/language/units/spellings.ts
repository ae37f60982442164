/** Other ways to write a simple unit: in full, in capitals, or with a tail such as DC. */
import { findAtom } from './atoms';

const table = (text: string): Map<string, string> =>
  new Map(
    text
      .trim()
      .split(/\s*[,\n]\s*/)
      .flatMap((row) => {
        const [symbol, ...names] = row.split(' ');
        return names.map((name) => [name, symbol] as const);
      }),
  );

/** Each symbol, and its names in small letters and in the singular. */
const NAMES = table(`
  m meter metre, µm micron, in inch inche, ft foot feet, yd yard, mi mile, mil thou, µin uin microinch microinche
  g gram gramme, lb pound lb lbm, oz ounce, N newton, Pa pascal, bar bar barg bara, psi psig psia, atm atmosphere
  s second sec, min minute mins, h hour hr, day day, yr year yr, Hz hertz, L liter litre, gal gallon, mol mole
  A amp ampere, V volt, W watt, J joule, C coulomb, F farad, H henry henrie, Ω ohm, S siemen mho, T tesla, Wb weber
  deg degree deg, rad radian, rev revolution rev, K kelvin, °C celsius centigrade degc °c, °F fahrenheit degf °f
  K °k degk, % percent pct, dB decibel, hp horsepower
`);

const PREFIX_NAMES = table(
  'f femto, p pico, n nano, µ micro, m milli, c centi, d deci, h hecto, k kilo kil, M mega meg, G giga, T tera',
);

/** Those that are known in any letter case. Where two differ only in case, a wrong case has two readings. */
const USUAL = `
  mm cm km µm nm Nm kNm in ft mil thou kg mg lb lbs oz lbf ozf kgf kN Pa kPa MPa GPa hPa bar mbar psi ksi atm
  Hz kHz MHz GHz ms mS µs µS ns rpm mph deg rad mrad arcmin arcsec mV µV kV mA µA nA pA mW MW µW kW kJ kVA Ah mAh Wh kWh
  µF nF pF µH mH nH hp ppm ppb dB dBi dBc dBm dBW dBV dBmV dBµV V W
`
  .trim()
  .split(/\s+/);

/** Capitals make a Greek mu of µ, so it is compared as u. */
const folded = (word: string): string => word.toLowerCase().replace(/^[µμ]/, 'u');

const BY_LETTERS = new Map<string, string[]>();
for (const symbol of USUAL) BY_LETTERS.set(folded(symbol), [...(BY_LETTERS.get(folded(symbol)) ?? []), symbol]);

/** `VDC`, `mVpp`, `Arms`. An `ADC` and `arms` are no currents. */
const WITH_TAIL = /^(?:(.?[Vv]|.[Aa])(?:[DdAa][Cc]|rms|RMS|[Pp][PpKk])|(A)(?:dc|ac|rms))$/;

function byName(word: string): string | undefined {
  const name = word.toLowerCase();
  return NAMES.get(name) ?? NAMES.get(name.replace(/s$/, ''));
}

/** `msec`, `KOHM`. In capitals, an M may be milli or mega. */
function byPrefixLetter(word: string): string[] | undefined {
  const [, letter, name] = /^(\p{L})((?:ohm|sec|amp|volt|watt)s?)$/iu.exec(word) ?? [];
  if (!letter) return undefined;
  const prefixes = letter !== 'M' ? [letter.toLowerCase()] : name === name.toUpperCase() ? ['M', 'm'] : ['M'];
  return prefixes.map((prefix) => prefix + byName(name));
}

/** `millimetre`, `kilohm`. */
function byPrefixName(word: string): string[] {
  return [...PREFIX_NAMES].flatMap(([spelt, prefix]) => {
    const symbol = word.toLowerCase().startsWith(spelt) && byName(word.slice(spelt.length));
    return symbol ? prefix + symbol : [];
  });
}

/** The symbols that a word may stand for: none, one, or two where its capitals hide which is meant. */
export function symbolsOf(word: string): string[] {
  if (findAtom(word.replace(/^Δ/, ''))) return [word];
  const tailless = WITH_TAIL.exec(word);
  if (tailless) return symbolsOf(tailless[1] || tailless[2]);
  const named = byName(word.replace('º', '°'));
  const symbols = named ? [named] : (BY_LETTERS.get(folded(word)) ?? byPrefixLetter(word) ?? byPrefixName(word));
  return [...new Set(symbols)].filter(findAtom);
}
