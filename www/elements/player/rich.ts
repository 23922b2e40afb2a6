import type { RichNode } from '../../generated/core.js';

/** Builds what the core's cleaner let through. No markup is ever parsed here. */
export function richNode(node: RichNode): Node {
  if (typeof node === 'string') return document.createTextNode(node);
  const element = document.createElement(node.tag);
  const [property = '', value = ''] = node.style?.split(':') ?? [];
  element.style.setProperty(property.trim(), value);
  // The message's headings are not the page's.
  if (element instanceof HTMLHeadingElement) element.role = 'presentation';
  for (const child of node.children) element.append(richNode(child));
  return element;
}
