/** Large workbooks in a few shapes. `size` is about the number of cells. */

const workbookOf = (cells) => ({ sheets: [{ name: 'Model', cells }], names: {} });

/** Rows of ten cells, each a divider and an amplifier, all fed by the supply in A1. */
export function channels(size) {
  const cells = { A1: '12 ±5%' };
  for (let r = 2; r < 2 + size / 10; r++) {
    cells[`A${r}`] = `${10_000 + r} ±1%`;
    cells[`B${r}`] = '3300 ±1%';
    cells[`C${r}`] = '4.7 ±0.1';
    cells[`D${r}`] = '0 ±0.002';
    cells[`E${r}`] = `=$A$1*B${r}/(A${r}+B${r})`;
    cells[`F${r}`] = `=(E${r}+D${r})*C${r}`;
    cells[`G${r}`] = `=E${r}^2/B${r}`;
    cells[`H${r}`] = `=SQRT(F${r}^2+1)`;
    cells[`I${r}`] = `=LN(H${r})*20`;
    cells[`J${r}`] = `=I${r}-G${r}*100`;
  }
  return workbookOf(cells);
}

/** No entry is like the one above it, so an inserted row changes every cell. */
export function unlikeChannels(size) {
  const entries = Object.entries(channels(size).sheets[0].cells).map(([address, entry]) => {
    const row = address.slice(1);
    return [address, entry.startsWith('=') ? `${entry}+${row}` : `${row} ±1%`];
  });
  return workbookOf(Object.fromEntries(entries));
}

/** A running stack-up: each row adds one part to the row above. */
export function chain(size) {
  const cells = {};
  for (let r = 1; r <= size / 2; r++) {
    cells[`A${r}`] = `${1 + (r % 7)} ±0.01`;
    cells[`B${r}`] = r === 1 ? '=A1' : `=B${r - 1}+A${r}`;
  }
  return workbookOf(cells);
}

/** One SUM over every part, capped by a GIVEN that cuts the first part only. */
export function budget(size) {
  const cells = { A1: '[0, 1000000]', B1: `=SUM(A1:A${size})`, B2: `=GIVEN(B1 <= ${size + 999})` };
  for (let r = 2; r <= size; r++) cells[`A${r}`] = '[1, 1.001]';
  return workbookOf(cells);
}

export function runningTotals(rows) {
  const cells = {};
  for (let r = 1; r <= rows; r++) Object.assign(cells, { [`A${r}`]: '1 ±0.01', [`B${r}`]: `=SUM(A$1:A${r})` });
  return workbookOf(cells);
}
