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
  let node = element.firstChild;
  for (const child of children) {
    const next = node?.nextSibling ?? null;
    if (typeof child === 'string' && node instanceof Text) {
      if (node.data !== child) node.data = child;
    } else if (typeof child !== 'string' && node instanceof HTMLElement) patch(node, child);
    else if (node) node.replaceWith(typeof child === 'string' ? child : elementOf(child));
    else element.append(typeof child === 'string' ? child : elementOf(child));
    node = next;
  }
  while (node?.nextSibling) node.nextSibling.remove();
  node?.remove();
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
