/** A workbook of one sheet. A key that is not an address names a cell in column B, in the order given. */
export function workbookOf(entries, settings = {}) {
  const cells = {};
  const names = {};
  Object.entries(entries).forEach(([key, entry], index) => {
    if (/^[A-Z]{1,3}\d+$/.test(key)) cells[key] = entry;
    else {
      cells[`B${index + 1}`] = entry;
      names[key] = `Model!B${index + 1}`;
    }
  });
  return { sheets: [{ name: 'Model', cells }], names, settings };
}
