const LONGEST_PLAIN = 20;

/** A number as Excel joins it to text: 15 digits, and an exponent only where it would take over 20 characters. */
export function numberText(x: number): string {
  if (!Number.isFinite(x)) return x < 0 ? '-∞' : '∞';
  const [mantissa, power] = Number(Math.abs(x).toPrecision(15)).toExponential().split('e');
  const [digits, decade] = [mantissa.replace('.', ''), Number(power)];
  const plain =
    decade < 0
      ? `0.${'0'.repeat(-decade - 1)}${digits}`
      : digits.padEnd(decade + 1, '0').replace(new RegExp(`^\\d{${decade + 1}}(?=\\d)`), '$&.');
  const exponent = `E${decade < 0 ? '-' : '+'}${String(Math.abs(decade)).padStart(2, '0')}`;
  return (x < 0 ? '-' : '') + (plain.length <= LONGEST_PLAIN ? plain : mantissa + exponent);
}
