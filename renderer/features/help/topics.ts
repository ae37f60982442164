/** What to type, and what it means. */
export const ENTRIES: readonly (readonly [entry: string, meaning: string])[] = [
  ['12.5', 'An exact number'],
  ['10 +-0.1', 'An input with a tolerance'],
  ['4.7 kohm +-1%', 'With a unit, in percent'],
  ['10 +0.2/-0.1', 'Upper and lower deviation'],
  ['[9.9, 10.1]', 'An input given by its limits'],
  ['10.02/9.98', 'Limits, as on a drawing'],
  ['2.7 to 5.5 V', 'Limits, as on a datasheet'],
  ['0.5 MAX', 'From 0 to 0.5'],
  ['1-1/2" +-1/64', 'Fractions are exact'],
  ['10k +-1% +-0.5%', 'Tolerances that add'],
  ['-40 to 85 degC ~any', 'A condition to work over'],
  ['25 H7', 'An ISO 286 fit, in mm'],
  ['int [1, 10]', 'Whole numbers only'],
  ['10 +-0.1 ~uniform', 'Its spread, for statistics'],
  ['? in [0, 2] V', 'An unknown, solved for'],
  ['=A1*A2', 'A formula, as in Excel'],
  ['=A1 ±A2 ±1%', 'An input made from other cells'],
  ['=A1/A2 to mA', 'Shown in this unit'],
  ['=A1*A2 in [10, 15]', 'Limits that narrow A1 and A2'],
  ['=GIVEN(A1+A2 = 2)', 'Assumed true: narrows cells'],
  ['=SPEC(A3, 0.05, 0.4)', 'Checked: narrows nothing'],
  ['=A3>=0', 'A comparison is a check too'],
  ['=A1:A9*2', 'Nine results, which spill down'],
  ['=COMPLEX(A1, A2)', 'Works with + − * / and units'],
  ['=POSITION(0.2 mm)', 'A geometric tolerance'],
  ['=MEASURED(A1:A30)', 'An input from its readings'],
  ['=VARY(A1, 1k, 9k, "E24")', 'A design may choose A1'],
  ['=MINIMIZE(A4)', 'The goal of a design'],
  ["'10 +-0.1", 'Text, whatever it looks like'],
];

/** What a spreadsheet's user would not think to look for in the menus. */
export const TOOLS: readonly (readonly [place: string, purpose: string])[] = [
  ['Insert › Tolerances', 'Put tolerances on plain numbers'],
  ['Insert › Stack-up', 'Lay out a loop, with bonus and shift'],
  ['Insert › Line chart', 'Draw results with their proved band'],
  ['Analysis › Sweep', 'Chart a result over one input'],
  ['Analysis › Statistics', 'Estimate RSS, yield and Cpk'],
  ['Analysis › Find a design', 'Choose values that pass'],
  ['Analysis › Report', 'Write up the proofs for a review'],
  ['File › Compare with', 'See what a revision has changed'],
];

/** Keys of the sheet itself. Those of commands are listed from the commands. */
export const SHEET_KEYS: readonly (readonly [shortcut: string, meaning: string])[] = [
  ['Enter', 'Commit and move down'],
  ['Tab', 'Commit and move right'],
  ['F2', 'Edit the cell'],
  ['Esc', 'Cancel the edit'],
  ['F4', 'Cycle $ in a reference'],
  ['Shift+Arrows', 'Extend the selection'],
  ['CmdOrCtrl+Arrows', 'Jump to the edge of the data'],
  ['Alt+Down', "Open the cell's drop-down list"],
  ['F6', 'Move between sheet and panels'],
];
