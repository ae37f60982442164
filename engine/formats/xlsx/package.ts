import type { Archive } from '../foreign/archive';
import { parseXml } from '../foreign/xml-cursor';
import { XmlElement } from '../foreign/xml-element';

interface Link {
  readonly id?: string;
  /** The last word of its type, which strict and transitional files share. */
  readonly type: string;
  readonly part: Part;
}

/** One file in the archive, and the others that it links to. */
export class Part {
  private known?: Link[];

  constructor(
    private readonly archive: Archive,
    readonly path: string,
  ) {}

  get bytes(): Uint8Array | undefined {
    return this.archive.get(this.path);
  }

  get links(): Link[] {
    return (this.known ??= new Part(this.archive, this.path.replace(/[^/]*$/, '_rels/$&.rels'))
      .tree()
      .children('Relationship')
      .map((link) => ({
        id: link.get('Id'),
        type: link.get('Type')?.split('/').at(-1) ?? '',
        part: this.resolve(link.get('Target') ?? ''),
      })));
  }

  tree(): XmlElement {
    return this.bytes?.length ? parseXml(this.bytes) : XmlElement.NONE;
  }

  linked(id: string | undefined): Link | undefined {
    return this.links.find((link) => link.id === id);
  }

  all(type: string): Part[] {
    return this.links.filter((link) => link.type === type).map(({ part }) => part);
  }

  private resolve(target: string): Part {
    const steps = target.startsWith('/') ? [] : this.path.split('/').slice(0, -1);
    for (const step of target.replaceAll('%20', ' ').toLowerCase().split(/[/\\]/)) {
      if (step === '..') steps.pop();
      else if (step !== '' && step !== '.') steps.push(step);
    }
    return new Part(this.archive, steps.join('/'));
  }
}
