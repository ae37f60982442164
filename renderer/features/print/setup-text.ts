/** A page set-up as it is typed in the dialog, and back. */
import { marginsOf, roomOf } from '../../../engine/formats/pages/paper';
import { parseRange } from '../../../engine/workbook/sheet/places';
import type { PrintSetup } from '../../../engine/workbook/sheet/print-setup';

/** In pixels, within the margins. */
const LEAST_ROOM = 100;

const MARGIN_SIDES = ['top', 'bottom', 'left', 'right'] as const;

/** A field of the dialog. `read` gives what its text changes, or else what is wrong with it. */
export interface TextField {
  readonly label: string;
  readonly placeholder?: string;
  show(setup: PrintSetup): string;
  read(text: string, setup: PrintSetup): Partial<PrintSetup> | string;
}

/** `$B$2:c5`, and `3` or `B` for one whole line. Nothing if any is not of that form. */
function rangesIn(text: string, form: RegExp): string[] | undefined {
  const typed = text
    .toUpperCase()
    .replaceAll('$', '')
    .split(/[,;\s]+/)
    .filter(Boolean);
  const ranges = typed.map((each) => (/^(\d+|[A-Z]+)$/.test(each) ? `${each}:${each}` : each));
  return ranges.every((range) => form.test(range) && parseRange(range)) ? ranges : undefined;
}

function listField(key: 'areas' | 'breaks', label: string, example: string, form: RegExp): TextField {
  return {
    label,
    placeholder: `such as ${example}`,
    show: (setup) => (setup[key] ?? []).map((range) => (key === 'breaks' ? range.split(':')[0] : range)).join(', '),
    read(text) {
      const ranges = rangesIn(text, form);
      return ranges ? { [key]: ranges.length > 0 ? ranges : undefined } : `${label}: write it as in ${example}.`;
    },
  };
}

function repeatField(key: 'repeatRows' | 'repeatColumns', label: string, example: string, form: RegExp): TextField {
  return {
    label,
    placeholder: `such as ${example}`,
    show: (setup) => setup[key] ?? '',
    read(text) {
      const ranges = rangesIn(text, form);
      return ranges && ranges.length < 2 ? { [key]: ranges.at(0) } : `${label}: write it as in ${example}.`;
    },
  };
}

function numberIn(text: string, least: number, most: number): number | undefined {
  const x = /^\s*\d*\.?\d+\s*$/.test(text) ? Number(text) : NaN;
  return x >= least && x <= most ? x : undefined;
}

function marginField(side: (typeof MARGIN_SIDES)[number]): TextField {
  return {
    label: side[0].toUpperCase() + side.slice(1),
    show: (setup) => String(Number(marginsOf(setup)[side].toFixed(1))),
    read(text, setup) {
      const mm = numberIn(text, 0, Infinity);
      return mm === undefined
        ? 'A margin is a number of millimetres.'
        : { margins: { ...marginsOf(setup), [side]: mm } };
    },
  };
}

function fitField(key: 'wide' | 'tall', label: string): TextField {
  return {
    label,
    placeholder: 'any',
    show: ({ fit }) => String(fit?.[key] || ''),
    read(text, { fit = { wide: 0, tall: 0 } }) {
      const pages = text.trim() === '' ? 0 : numberIn(text, 1, 32_767);
      return Number.isInteger(pages)
        ? { fit: { ...fit, [key]: pages } }
        : `${label}: give a whole number, or leave it empty.`;
    },
  };
}

export const FIELDS = {
  areas: listField('areas', 'Print area', 'A1:F40', /./),
  breaks: listField('breaks', 'New page at', '21, 45, H', /^(\d+:\d+|[A-Z]+:[A-Z]+)$/),
  repeatRows: repeatField('repeatRows', 'Rows on every page', '1:2', /^\d+:\d+$/),
  repeatColumns: repeatField('repeatColumns', 'Columns on every page', 'A:A', /^[A-Z]+:[A-Z]+$/),
  margins: MARGIN_SIDES.map(marginField),
  wide: fitField('wide', 'Pages across'),
  tall: fitField('tall', 'Pages down'),
  scale: {
    label: 'Percent',
    show: ({ scale = 100 }) => String(scale),
    read(text) {
      const scale = numberIn(text.replace('%', ''), 10, 400);
      return scale === undefined ? 'The scale is from 10% to 400%.' : { scale };
    },
  } satisfies TextField,
};

export function roomProblem(setup: PrintSetup): string | undefined {
  const { width, height } = roomOf(setup);
  return Math.min(width, height) < LEAST_ROOM ? 'The margins leave no room on this paper.' : undefined;
}
