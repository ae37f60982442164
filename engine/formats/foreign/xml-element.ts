export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

/** Elements and attributes go by their names without a prefix. */
export class XmlElement {
  /** Stands for an element that is not there, so that a path can be followed to its end. */
  static readonly NONE = new XmlElement('', new Map());

  readonly content: (XmlElement | string)[] = [];

  constructor(
    readonly name: string,
    readonly attributes: ReadonlyMap<string, string>,
  ) {}

  get exists(): boolean {
    return this !== XmlElement.NONE;
  }

  get text(): string {
    return this.content.map((part) => (typeof part === 'string' ? part : part.text)).join('');
  }

  get(attribute: string): string | undefined {
    return this.attributes.get(attribute);
  }

  number(attribute: string): number | undefined {
    const value = Number.parseFloat(this.get(attribute) ?? '');
    return Number.isFinite(value) ? value : undefined;
  }

  flag(attribute: string): boolean {
    return isTrue(this.get(attribute));
  }

  children(name?: string): XmlElement[] {
    return this.content.filter((part): part is XmlElement => typeof part !== 'string' && (!name || part.name === name));
  }

  /** The first child of the first name, its first child of the next, and so on. */
  child(...path: string[]): XmlElement {
    return path.reduce<XmlElement>((parent, name) => parent.children(name).at(0) ?? XmlElement.NONE, this);
  }

  /** The elements of this name at any depth, but not those within one another. */
  all(name: string): XmlElement[] {
    return this.children().flatMap((child) => (child.name === name ? child : child.all(name)));
  }

  first(name: string): XmlElement {
    return this.all(name).at(0) ?? XmlElement.NONE;
  }
}
