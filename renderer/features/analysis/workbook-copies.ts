import type { CellEdit, WorkbookData } from '../../../engine/workbook/data';
import type { WorkbookDocument } from '../../../engine/workbook/document/document';

interface Holder {
  load(data: WorkbookData): Promise<void>;
  edit(edits: readonly CellEdit[]): Promise<void>;
}

/** Keeps the engines of some workers in step with the document. */
export class WorkbookCopies {
  readonly dispose: () => void;
  private isLoaded = false;

  constructor(
    private readonly document: WorkbookDocument,
    private readonly holders: readonly Holder[],
    onChange?: () => void,
  ) {
    this.dispose = document.subscribe((event) => {
      onChange?.();
      const changes = 'changes' in event ? event.changes : undefined;
      this.isLoaded &&= changes?.every(({ kind }) => !/name|sheet|settings/i.test(kind)) ?? false;
      const edits = changes?.filter((change) => change.kind === 'entry') ?? [];
      if (this.isLoaded && edits.length > 0) for (const holder of holders) void holder.edit(edits);
    });
  }

  /** Call it before each question. */
  refresh(): void {
    if (!this.isLoaded) for (const holder of this.holders) void holder.load(this.document.data);
    this.isLoaded = true;
  }
}
