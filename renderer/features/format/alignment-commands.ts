import Merge from 'lucide-solid/icons/table-cells-merge';
import AlignCenter from 'lucide-solid/icons/text-align-center';
import AlignEnd from 'lucide-solid/icons/text-align-end';
import AlignStart from 'lucide-solid/icons/text-align-start';
import Wrap from 'lucide-solid/icons/text-wrap';
import { overlaps } from '../../../editing/area';
import { toggleMerge } from '../../../editing/formatting';
import { mergesOf } from '../../../editing/merges';
import { setStyle } from '../../../editing/styling';
import type { CellStyle } from '../../../engine/workbook/data';
import { inGroup, type Command } from '../../kit/commands';
import type { App } from '../../kit/context';
import { choice, shownStyle, toggle } from './style-commands';

export function alignmentCommands(app: App): Command[] {
  const { model } = app;

  function alignment(align: CellStyle['align'], label: string, icon: typeof Merge): Command {
    const run = (): void => setStyle(model, { align: shownStyle(app).align === align ? undefined : align });
    return { ...choice(app, 'align', label, align), toolbar: { icon }, run };
  }

  function indenting(label: string, step: 1 | -1): Command {
    const run = (): void => setStyle(model, { indent: Math.max(0, (shownStyle(app).indent ?? 0) + step) });
    return { id: `format.indent.${step}`, label, run };
  }

  return inGroup({ menu: 'Format', group: 'alignment' }, [
    alignment('left', 'Align left', AlignStart),
    alignment('center', 'Centre', AlignCenter),
    alignment('right', 'Align right', AlignEnd),
    ...inGroup({ submenu: 'Vertical alignment' }, [
      choice(app, 'valign', 'Top', 'top'),
      choice(app, 'valign', 'Middle', 'middle'),
      {
        ...choice(app, 'valign', 'Bottom', undefined),
        checked: () => (shownStyle(app).valign ?? 'bottom') === 'bottom',
      },
    ]),
    ...inGroup({ submenu: 'Indent and rotation' }, [
      indenting('Increase indent', 1),
      indenting('Decrease indent', -1),
      choice(app, 'rotation', 'Level', undefined),
      choice(app, 'rotation', 'Slanting', 45),
      choice(app, 'rotation', 'Upward', 90),
      choice(app, 'rotation', 'Downward', -90),
    ]),
    { ...toggle(app, 'wrap', 'Wrap text'), toolbar: { icon: Wrap } },
    {
      id: 'format.merge',
      label: 'Merge cells',
      toolbar: { icon: Merge },
      checked() {
        app.revision();
        return mergesOf(model.sheetData).some((merge) => overlaps(merge, app.selectedRange()));
      },
      run: () => toggleMerge(model),
    },
  ]);
}
