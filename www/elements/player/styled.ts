import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

type Style = Record<string, string | number | undefined>;

class Styled extends Directive {
  #names: string[] = [];

  render(style: Style): unknown {
    return style;
  }

  override update({ element }: ElementPart, [style]: [Style]): unknown {
    const declaration = (element as HTMLElement).style;
    for (const name of this.#names) declaration.removeProperty(name);
    this.#names = Object.keys(style);
    for (const name of this.#names) declaration.setProperty(name, `${style[name] ?? ''}`);
    return noChange;
  }
}

/** Sets properties one by one. Lit's `styleMap` writes a `style` attribute, which a strict policy refuses. */
export const styled = directive(Styled);
