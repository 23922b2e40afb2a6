import { css } from 'lit';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  .player {
    display: flex;
    position: relative;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
  }
  /* As tall as the canvas's shape asks, unless the host's height says otherwise. */
  .frame {
    container-type: size;
    display: grid;
    flex: 1 1 auto;
    place-items: center;
    width: 100%;
    min-height: 0;
    aspect-ratio: var(--ratio);
  }
  .canvas {
    container-type: size;
    position: relative;
    width: min(100cqw, 100cqh * var(--ratio));
    aspect-ratio: var(--ratio);
    overflow: hidden;
    touch-action: pan-y pinch-zoom;
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_sunken);
    box-shadow:
      0 0 0 1px color-mix(in srgb, var(--_text) 10%, transparent),
      0 2px 8px #0000001f;
  }
  .page,
  .region,
  .back,
  .media {
    position: absolute;
    inset: 0;
  }
  .page {
    isolation: isolate;
    background-color: var(--paper);
    color-scheme: light;
  }
  .region {
    overflow: hidden;
    color: #000;
    font-size: 5.2cqmin;
    line-height: 1.3;
  }
  /* Text with no colour of its own is black or white, whichever its background needs. */
  @supports (color: lch(from red l c h)) {
    .region {
      color: lch(from var(--paper) calc((50 - l) * 1000) 0 0 / 1);
    }
  }
  .region.small {
    font-size: 4.2cqmin;
  }
  .region.large {
    font-size: 7.2cqmin;
    line-height: 1.2;
  }
  .media > * {
    display: block;
    width: var(--width, 100%);
    height: var(--height, 100%);
    object-fit: contain;
  }
  .slice > * {
    object-fit: cover;
  }
  .fill > * {
    object-fit: fill;
  }
  .text,
  .scroll {
    overflow: auto;
    scrollbar-width: thin;
    touch-action: pan-y pinch-zoom;
    outline-offset: -2px;
  }
  .text {
    display: flex;
    height: 100%;
    font-size: calc(1em * var(--fit, 1));
    overflow-wrap: anywhere;
  }
  .text > div {
    width: 100%;
    margin-block: auto;
    padding: 1cqmin 3.5cqmin;
  }
  .text :is(p, h1, h2, h3, h4, h5, h6, ul, ol, dl, blockquote, pre) {
    margin-block: 0.2em;
  }
  .text :is(ul, ol) {
    padding-inline-start: 1.4em;
  }
  .plain,
  pre {
    white-space: pre-wrap;
  }
  .caption {
    text-align: center;
  }
  .notice {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 0.3em;
    height: 100%;
    padding: 0.4em;
    font-size: 5cqmin;
    text-align: center;
    overflow-wrap: anywhere;
  }
  .notice .icon {
    font-size: 1.8em;
    stroke-width: 1.4;
  }
  .notice b {
    font-weight: 500;
  }
  .canvas > .notice {
    padding: 1em;
    font-size: 0.9em;
  }
  .empty {
    position: absolute;
    inset: 2cqmin;
    border: 1.5px dashed color-mix(in srgb, currentColor 40%, transparent);
    border-radius: 2cqmin;
    background: color-mix(in srgb, currentColor 5%, transparent);
  }
  .mark {
    display: inline-flex;
    align-items: center;
    gap: 0.3em;
    padding: 0.35em;
    border-radius: 1em;
    background: #15161cc4;
    color: #fff;
    font: 500 clamp(8px, 4cqmin, 12px) / 1.25 var(--mms-font, system-ui, sans-serif);
  }
  :is(.region, .stamp) > .mark {
    position: absolute;
    top: 1.6cqmin;
    right: 1.6cqmin;
  }
  :host(:not([mark-fixed])) .fixed {
    display: none;
  }
  .sound {
    position: absolute;
    z-index: 2147483647;
    top: 1.6cqmin;
    left: 1.6cqmin;
    display: flex;
    gap: 2px;
  }

  .back {
    display: grid;
    grid-template: 'greeting stamp' auto 'greeting address' minmax(0, 1fr) / minmax(0, 7fr) minmax(0, 6fr);
    padding: 6.5cqmin 4cqmin;
    border: 2cqmin solid transparent;
    background:
      linear-gradient(#fffaf0 0 0) padding-box,
      repeating-linear-gradient(
          135deg,
          #d5483b 0.2% 3%,
          #fffaf0 3.2% 5%,
          #2b7a9f 5.2% 8%,
          #fffaf0 8.2% 10%,
          #d5483b 10.2%
        )
        border-box;
    color: #1f3a56;
    font-size: 5.4cqmin;
    line-height: 1.35;
  }
  .greeting {
    grid-area: greeting;
    border-right: 1px solid #d9cdb4;
    font-family: 'Iowan Old Style', Palatino, Georgia, serif;
    font-style: italic;
  }
  .greeting > div {
    margin-top: 0;
  }
  .faint {
    color: #7a705c;
  }
  .stamp {
    position: relative;
    grid-area: stamp;
    justify-self: end;
    width: 23cqmin;
    height: 28cqmin;
    margin-right: 2cqmin;
  }
  .stamp:not(:has(canvas)) {
    border: 1px dashed #b5a88c;
  }
  .stamp canvas {
    width: 100%;
    height: 100%;
    object-fit: contain;
    rotate: 3deg;
  }
  .stamp > .mark {
    top: -2cqmin;
    right: -2cqmin;
  }
  .address {
    grid-area: address;
    padding-left: 1.5cqmin;
  }
  .address > div {
    margin-bottom: 0;
    font-size: 0.9em;
  }
  .address div div {
    padding-top: 0.3em;
    border-bottom: 1px solid #d9cdb4;
  }

  .controls {
    container-type: inline-size;
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    width: 100%;
    max-width: 26em;
    margin: 8px auto 0;
  }
  .play .icon {
    fill: currentColor;
  }
  .controls .play {
    border-color: transparent;
    background: var(--_tint);
    color: var(--_accent);
  }
  .track {
    display: flex;
    flex: 1;
    gap: 3px;
    min-width: 0;
    margin-inline: 10px 4px;
  }
  .track span {
    --done: 0;
    flex: 1;
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--_border);
  }
  .track .past {
    --done: 1;
  }
  .track .current {
    --done: var(--progress, 0);
    background: color-mix(in srgb, var(--_accent) 35%, var(--_border));
  }
  .track span::before {
    content: '';
    display: block;
    width: calc(100% * var(--done));
    height: 100%;
    background: var(--_accent);
  }
  .count {
    color: var(--_muted);
    font-size: 0.85em;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  [dir='rtl'] .step .icon {
    scale: -1 1;
  }
  @container (width < 220px) {
    .track:not(:last-child),
    .count {
      display: none;
    }
  }
`;
