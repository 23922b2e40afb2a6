import { css } from 'lit';

/**
 * The `--mms-*` properties are the host's to set; the `--_*` ones are what our own rules read. The colours
 * follow the page's `color-scheme`, so an element never turns dark inside a light page.
 */
export const theme = css`
  :host {
    --_accent: var(--mms-accent, #2f4fd8);
    --_on-accent: var(--mms-on-accent, #fff);
    --_surface: var(--mms-surface, #fff);
    --_sunken: var(--mms-sunken, #f3f4f8);
    --_text: var(--mms-text, #1a1c24);
    --_muted: var(--mms-muted, #585d6e);
    --_border: var(--mms-border, #dcdee7);
    --_danger: var(--mms-danger, #b8231c);
    --_warning: var(--mms-warning, #835400);
    --_success: var(--mms-success, #14713d);
    --_radius: var(--mms-radius, 12px);
    --_outline: color-mix(in srgb, var(--_muted) 75%, var(--_surface));
    --_tint: color-mix(in srgb, var(--_accent) 10%, var(--_surface));
    display: block;
    color: var(--_text);
    font-family: var(--mms-font, system-ui, sans-serif);
    line-height: 1.45;
    -webkit-tap-highlight-color: transparent;
  }
  @supports (color: light-dark(red, red)) {
    :host {
      --_accent: var(--mms-accent, light-dark(#2f4fd8, #9db0ff));
      --_on-accent: var(--mms-on-accent, light-dark(#fff, #10142b));
      --_surface: var(--mms-surface, light-dark(#fff, #1b1d25));
      --_sunken: var(--mms-sunken, light-dark(#f3f4f8, #12141a));
      --_text: var(--mms-text, light-dark(#1a1c24, #eceef5));
      --_muted: var(--mms-muted, light-dark(#585d6e, #a9aebf));
      --_border: var(--mms-border, light-dark(#dcdee7, #363a48));
      --_danger: var(--mms-danger, light-dark(#b8231c, #ff9c94));
      --_warning: var(--mms-warning, light-dark(#835400, #f2c261));
      --_success: var(--mms-success, light-dark(#14713d, #72d69c));
    }
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .icon {
    flex: none;
    width: 1.25em;
    height: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.9;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  @media (prefers-reduced-motion: reduce) {
    *,
    ::before,
    ::after {
      animation: none !important;
      transition: none !important;
    }
  }
`;

/** `.button` (with `.primary`, `.quiet` or `.round`), `.field` and `.note` (with `.warning` or `.danger`). */
export const controls = css`
  .button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.45em;
    min-width: 44px;
    min-height: 44px;
    padding: 0.4em 1em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: inherit;
    font: inherit;
    font-weight: 600;
    line-height: 1.2;
    text-decoration: none;
    cursor: pointer;
    touch-action: manipulation;
    transition: filter 0.15s;
  }
  .button.quiet {
    padding-inline: 0.65em;
    border-color: transparent;
    background: none;
    color: var(--_accent);
  }
  .button.round {
    padding: 0;
    border-radius: 50%;
  }
  .button[aria-pressed='true'] {
    border-color: var(--_accent);
    background: var(--_tint);
  }
  .button.primary {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_on-accent);
  }
  @media (hover: hover) {
    .button:not(.primary):hover {
      background: var(--_tint);
    }
    .button.primary:hover {
      filter: brightness(1.1);
    }
  }
  .button:is(:disabled, [aria-disabled='true']) {
    opacity: 0.5;
    cursor: default;
  }
  .field {
    width: 100%;
    min-height: 44px;
    padding: 0.55em 0.75em;
    border: 1px solid var(--_outline);
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_surface);
    color: inherit;
    font: inherit;
    /* Any smaller, and iOS zooms in on focus. */
    font-size: max(1em, 16px);
    font-weight: 400;
  }
  .field:focus-visible {
    outline-offset: -1px;
  }
  .field[aria-invalid='true'] {
    border-color: var(--_danger);
    outline-color: var(--_danger);
  }
  ::placeholder {
    color: var(--_muted);
  }
  .note {
    --_tone: var(--_accent);
    display: flex;
    gap: 0.6em;
    margin: 0;
    padding: 0.65em 0.8em;
    border-radius: calc(var(--_radius) * 0.75);
    background: color-mix(in srgb, var(--_tone) 11%, var(--_surface));
    font-size: 0.925em;
    overflow-wrap: anywhere;
  }
  .note > .icon {
    margin-top: 0.1em;
    color: var(--_tone);
  }
  .note.warning {
    --_tone: var(--_warning);
    background: color-mix(in srgb, var(--mms-warning, #f5a800) 16%, var(--_surface));
  }
  .note.danger {
    --_tone: var(--_danger);
  }
`;
