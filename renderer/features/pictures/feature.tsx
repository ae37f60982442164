import { partChanges } from '../../../editing/relocation';
import { formatAddress } from '../../../engine/language/address';
import { mediaOf } from '../../../engine/workbook/sheet/image';
import type { App } from '../../kit/context';
import type { Contribution } from '../../kit/feature';
import { selectFloating, type FloatingKind } from '../../kit/over-sheet';
import { promptForText } from '../../kit/prompt-dialog';
import { chooseFile } from '../../widgets/choose-file';
import './pictures.css';

const LARGEST_FILE = 20 * 2 ** 20;
/** In pixels. A larger picture is shown smaller at first. */
const LONGEST_SIDE = 480;

export function picturesFeature(app: App): Contribution {
  const pictures: FloatingKind<'images'> = {
    key: 'images',
    noun: 'picture',
    keepsShape: true,
    label: ({ description }) => description || 'Picture',
    component: (props) => (
      <img
        class="sheet-picture"
        src={app.document.data.sheets.at(props.sheet)?.media?.[props.item.media]}
        alt={props.item.description ?? ''}
        draggable={false}
      />
    ),
    open: (index) => describe(app, index),
    menu: (index) => [{ label: 'Description…', run: () => void describe(app, index) }],
  };
  return {
    floating: pictures,
    commands: [{ id: 'insert.picture', label: 'Picture…', menu: 'Insert', group: 'objects', run: () => insert(app) }],
  };
}

async function insert({ model }: App): Promise<void> {
  const file = await chooseFile(['image/png', 'image/jpeg', 'image/gif']);
  if (!file) return;
  if (file.size > LARGEST_FILE) throw new Error(`“${file.name}” is larger than 20 MB, the limit for a picture.`);
  const value = mediaOf(new Uint8Array(await file.arrayBuffer()));
  const bitmap = value && (await createImageBitmap(file).catch(() => undefined));
  if (!bitmap) throw new Error(`“${file.name}” is not a PNG, JPEG or GIF picture, or is damaged.`);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [bitmap.width, bitmap.height].map((side) => Math.ceil(side * scale));
  bitmap.close();

  const { sheet, row, col } = model.activeCell;
  const { images = [], media = {} } = model.sheetData;
  let number = 1;
  while ((media[`image${number}`] ?? value) !== value) number++;
  const member = `image${number}`;
  const image = { anchor: { cell: formatAddress(row, col), x: 0, y: 0, width, height }, media: member };
  model.perform({
    label: 'Insert picture',
    changes: [
      { kind: 'member', sheet, key: 'media', member, value },
      ...partChanges(sheet, { images: [...images, image] }),
    ],
  });
  selectFloating({ key: 'images', index: images.length });
}

async function describe(app: App, index: number): Promise<void> {
  const { model } = app;
  const { images = [] } = model.sheetData;
  const typed = await promptForText(app, {
    title: 'Picture',
    label: 'Description',
    value: images[index].description ?? '',
    hint: () => 'For those who cannot see it.',
  });
  if (typed === undefined) return;
  const described = images.with(index, { ...images[index], description: typed.trim() || undefined });
  app.attempt(() =>
    model.perform({ label: 'Describe picture', changes: partChanges(model.sheet, { images: described }) }),
  );
}
