import { damaged } from './refusals';
import { XmlElement } from './xml-element';

const [SLASH, CLOSE, COLON, EQUALS, BANG, QUERY] = Array.from('/>:=!?', (mark) => mark.charCodeAt(0));
const [OPEN, AMPERSAND, RETURN, QUOTE, APOSTROPHE] = Array.from('<&\r"\'', (mark) => mark.charCodeAt(0));
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const DEEPEST = 256;

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 100)));
  return new TextDecoder(declared && !/^utf-16/i.test(declared[1]) ? declared[1] : 'utf-8', { fatal: true }).decode(
    bytes,
  );
}

function entity(_: string, name: string): string {
  const character = name.startsWith('#') ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : ENTITIES.get(name);
  if (character === undefined) throw damaged();
  return character;
}

function unescaped(raw: string): string {
  for (let at = 0; at < raw.length; at++) {
    const code = raw.charCodeAt(at);
    if (code === AMPERSAND || code === RETURN) return raw.replace(/\r\n?/g, '\n').replace(/&(#?\w+);/g, entity);
  }
  return raw;
}

/**
 * Walks a document once, and builds nothing that is not asked for: as a tree, a large sheet takes several times as long.
 * Elements go by their names without a prefix. It starts on the root, and declared entities are never expanded.
 */
export class XmlCursor {
  readonly source: string;
  name = '';
  /** That of the element at hand, or just after its end that of its parent. The root's is 1. */
  depth = 0;
  private at = 0;
  private isSelfClosed = false;
  /** For each open element, where its whole name starts and ends. */
  private readonly open = new Int32Array(2 * DEEPEST + 2);
  /** For each attribute, where its name starts, goes on after any prefix, and ends; and where its value starts and ends. */
  private readonly marks: number[] = [];
  private markCount = 0;
  /** While text is wanted, what lay before the last tag. */
  private passed = '';

  constructor(bytes: Uint8Array) {
    this.source = decode(bytes);
    if (!this.step(false)) throw damaged();
  }

  /** Moves to the next child of the element at this depth, passing over all that is deeper. False at its end. */
  nextChild(depth: number): boolean {
    while (this.depth >= depth) if (this.step(false) && this.depth === depth + 1) return true;
    return false;
  }

  /** By its name with its prefix, or without. */
  attribute(name: string): string | undefined {
    const { marks, source } = this;
    for (let i = 0; i < this.markCount; i += 5) {
      const start = marks[i + 2] - name.length;
      if (start !== marks[i + 1] && start !== marks[i]) continue;
      if (source.charCodeAt(start) === name.charCodeAt(0) && (name.length === 1 || source.startsWith(name, start)))
        return unescaped(source.slice(marks[i + 3], marks[i + 4]));
    }
    return undefined;
  }

  /** All the text in the element at hand, which it moves to the end of. */
  text(): string {
    let text = '';
    for (const { depth } = this; this.depth >= depth; text += this.passed) this.step(true);
    return text;
  }

  /** The element at hand with none of its content. */
  tag(): XmlElement {
    const { marks, source } = this;
    const attributes = new Map<string, string>();
    for (let i = this.markCount - 5; i >= 0; i -= 5) {
      const value = unescaped(source.slice(marks[i + 3], marks[i + 4]));
      attributes.set(source.slice(marks[i + 1], marks[i + 2]), value);
    }
    return new XmlElement(this.name, attributes);
  }

  /** The element at hand as a tree. It moves to its end. */
  element(): XmlElement {
    const element = this.tag();
    for (let isChild = true; isChild;) {
      isChild = this.step(true);
      if (this.passed !== '') element.content.push(this.passed);
      if (isChild) element.content.push(this.element());
    }
    return element;
  }

  /** Reads the next tag, and returns whether it opens an element. */
  private step(wantsText: boolean): boolean {
    const { source } = this;
    this.passed = '';
    if (this.isSelfClosed) {
      this.isSelfClosed = false;
      this.depth--;
      return false;
    }
    for (;;) {
      const start = source.charCodeAt(this.at) === OPEN ? this.at : this.find('<', this.at);
      if (wantsText && start > this.at) this.passed += unescaped(source.slice(this.at, start));
      const first = source.charCodeAt(start + 1);
      if (first === SLASH) this.readEndTag(start + 2);
      else if (first !== BANG && first !== QUERY) this.readStartTag(start + 1);
      else {
        const ending = source.startsWith('<!--', start) ? '-->' : source.startsWith('<![', start) ? ']]>' : '>';
        this.at = this.find(ending, start) + ending.length;
        if (ending === ']]>') this.passed += source.slice(start + '<![CDATA['.length, this.at - ending.length);
        continue;
      }
      return first !== SLASH;
    }
  }

  private find(mark: string, from: number): number {
    const at = this.source.indexOf(mark, from);
    if (at < 0) throw damaged();
    return at;
  }

  private readEndTag(start: number): void {
    const { source, open, depth } = this;
    let at = start;
    for (let own = open[2 * depth]; own < open[2 * depth + 1]; own++)
      if (source.charCodeAt(own) !== source.charCodeAt(at++)) throw damaged();
    while (source.charCodeAt(at) <= 32) at++;
    if (source.charCodeAt(at) !== CLOSE) throw damaged();
    this.at = at + 1;
    this.depth--;
  }

  private readStartTag(start: number): void {
    const { source, marks } = this;
    let at = start;
    let local = start;
    let code = source.charCodeAt(at);
    for (; code > 32 && code !== SLASH && code !== CLOSE; code = source.charCodeAt(++at))
      if (code === COLON) local = at + 1;
    if (++this.depth > DEEPEST) throw damaged();
    this.name = source.slice(local, at);
    this.open[2 * this.depth] = start;
    this.open[2 * this.depth + 1] = at;
    let count = 0;
    for (;;) {
      while (code <= 32) code = source.charCodeAt(++at);
      if (code === SLASH || code === CLOSE) break;
      marks[count] = marks[count + 1] = at;
      for (; code > 32 && code !== EQUALS; code = source.charCodeAt(++at))
        if (code === COLON) marks[count + 1] = at + 1;
      marks[count + 2] = at;
      while (code <= 32 || code === EQUALS) code = source.charCodeAt(++at);
      if (code !== QUOTE && code !== APOSTROPHE) throw damaged();
      marks[count + 3] = ++at;
      for (; source.charCodeAt(at) !== code; at++) if (at >= source.length) throw damaged();
      marks[count + 4] = at;
      code = source.charCodeAt(++at);
      count += 5;
    }
    this.markCount = count;
    this.isSelfClosed = code === SLASH;
    this.at = at + (this.isSelfClosed ? 2 : 1);
  }
}

/** A whole document as a tree. */
export const parseXml = (bytes: Uint8Array): XmlElement => new XmlCursor(bytes).element();
