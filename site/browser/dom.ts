import { type Content, markupOf } from '../html.js';

export function find<Found extends Element = HTMLElement>(selector: string, within: ParentNode = document): Found {
  return within.querySelector(selector) as Found;
}

export function fill(element: Element, content: Content): void {
  element.innerHTML = markupOf(content);
}

export function append<Made extends Element = HTMLElement>(parent: Element, content: Content): Made {
  parent.insertAdjacentHTML('beforeend', markupOf(content));
  return parent.lastElementChild as Made;
}
