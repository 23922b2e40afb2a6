import { css } from 'lit';

export const styles = css`
  .root {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 14px;
    overflow-wrap: anywhere;
  }
  p {
    margin: 0;
  }
  [tabindex='-1']:focus-visible {
    outline: none;
  }
  #lead {
    font-size: 1.2em;
    font-weight: 650;
    line-height: 1.3;
  }
  .timer {
    display: flex;
    align-items: center;
    align-self: start;
    gap: 0.45em;
    padding: 0.3em 0.85em 0.3em 0.65em;
    border-radius: 2em;
    background: var(--_tint);
    color: var(--_accent);
    font-weight: 650;
    font-variant-numeric: tabular-nums;
  }
  .timer.urgent {
    background: color-mix(in srgb, var(--_danger) 10%, var(--_surface));
    color: var(--_danger);
  }
  .pinned {
    position: sticky;
    top: 8px;
    z-index: 5;
    box-shadow: 0 2px 12px #0003;
  }
  .status {
    display: grid;
    justify-items: center;
    gap: 14px;
    padding: 28px 8px;
    text-align: center;
    text-wrap: balance;
  }
  .badge {
    display: grid;
    padding: 14px;
    border-radius: 50%;
    background: var(--_tint);
    color: var(--_accent);
    font-size: 1.5em;
  }
  button:not(.button) {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
  }
  .ways {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    padding: 4px;
    border-radius: var(--_radius);
    background: var(--_sunken);
  }
  .root .ways button {
    display: flex;
    flex: 1 0 auto;
    align-items: center;
    justify-content: center;
    gap: 0.45em;
    min-height: 44px;
    padding-inline: 0.7em;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 0.75);
    color: var(--_muted);
    font-weight: 600;
  }
  .root .ways [aria-pressed='true']:enabled {
    border-color: var(--_outline);
    background: var(--_surface);
    color: var(--_text);
  }
  .ways :disabled {
    opacity: 0.5;
  }
  canvas {
    display: block;
    max-width: 100%;
  }
  .banner canvas {
    max-height: 16em;
    margin-inline: auto;
    border-radius: var(--_radius);
    object-fit: contain;
  }
  .choices {
    display: grid;
    gap: 10px;
  }
  .root .choices button {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.7em;
    min-height: 52px;
    padding: 0.5em 0.9em;
    overflow: hidden;
    border: 1px solid var(--_outline);
    border-radius: var(--_radius);
    background: var(--_surface);
    font-weight: 600;
    text-align: start;
  }
  .choices .icon {
    color: var(--_accent);
  }
  .choices.pictured {
    grid-template-columns: repeat(auto-fit, minmax(5.25em, 1fr));
  }
  .root .pictured button {
    flex-direction: column;
    justify-content: space-between;
    gap: 0;
    padding: 0;
    text-align: center;
  }
  .pictured canvas {
    width: 100%;
    max-height: 14em;
    object-fit: contain;
  }
  .pictured :is(span, .icon) {
    margin: auto;
  }
  .pictured span:not(.visually-hidden) {
    padding: 0.6em 0.3em;
    line-height: 1.2;
  }
  @media (hover: hover) {
    .root .choices button:hover {
      border-color: var(--_accent);
      background: var(--_tint);
    }
  }
  .confirmation {
    display: grid;
    gap: 12px;
  }
  .chosen {
    display: flex;
    align-items: center;
    gap: 12px;
    font-weight: 650;
  }
  .chosen canvas {
    width: 64px;
    height: 64px;
    border-radius: var(--_radius);
    object-fit: cover;
  }
  label {
    display: grid;
    gap: 4px;
    font-size: 0.925em;
    font-weight: 600;
  }
  .bubble {
    justify-self: start;
    padding: 0.6em 0.95em;
    border-radius: 1.1em 1.1em 1.1em 0.25em;
    background: var(--_sunken);
    white-space: pre-wrap;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 10px;
  }
  .actions .primary {
    flex: 1 0 auto;
  }
`;
