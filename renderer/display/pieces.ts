/**
 * One edit can change every cell in view. Changing the text of the elements that are there costs half of what new ones
 * do, so a cell's content is described first, and only the differences are written.
 */
export interface Piece {
  className: string;
  /** Text is only ever text. */
  children: (Piece | string)[];
  css?: string;
  attributes?: Record<string, string | undefined>;
}

const described = new WeakMap<Node, Piece>();

export function piece(className: string, ...children: Piece['children']): Piece {
  return { className, children };
}

export function elementOf(description: Piece): HTMLElement {
  const element = document.createElement('span');
  patch(element, description);
  return element;
}

/** Nothing else may add or remove the element's children. */
export function patchChildren(element: HTMLElement, children: Piece['children']): void {
  const kinds = children.map(kindOf);
  let node = element.firstChild;
  children.forEach((child, index) => {
    // A mark that comes or goes must not disturb the figure after it.
    while (node && !kinds.includes(kindOfNode(node), index)) node = removed(node);
    if (!node || kindOfNode(node) !== kinds[index]) {
      element.insertBefore(typeof child === 'string' ? new Text(child) : elementOf(child), node);
      return;
    }
    if (typeof child !== 'string') patch(node as HTMLElement, child);
    else if (node.nodeValue !== child) node.nodeValue = child;
    node = node.nextSibling;
  });
  while (node) node = removed(node);
}

/** Its first class. */
const kindOf = (child: Piece | string): string =>
  typeof child === 'string' ? '#text' : child.className.split(' ', 1)[0];

const kindOfNode = (node: Node): string => kindOf(described.get(node) ?? '');

/** Returns the node that followed it. */
function removed(node: ChildNode): ChildNode | null {
  const next = node.nextSibling;
  node.remove();
  return next;
}

function patch(element: HTMLElement, description: Piece): void {
  const { className, css = '', attributes } = description;
  const old = described.get(element);
  described.set(element, description);
  if (element.className !== className) element.className = className;
  if (css !== (old?.css ?? '')) element.style.cssText = css;
  for (const name in { ...old?.attributes, ...attributes }) {
    const value = attributes?.[name];
    if (value === old?.attributes?.[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
  patchChildren(element, description.children);
}
