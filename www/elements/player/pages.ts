import type { MediaObject, Presentation, Slide, SlideItem } from '../../api/presentation.js';
import type { Contact } from '../../generated/core.js';

/** What is written on the back of a postcard. */
export interface Back {
  greeting?: MediaObject;
  addressee?: Contact;
  stamp?: MediaObject;
  /** The address is still the template's placeholder, so a missing greeting may yet come. */
  unwritten: boolean;
}

/** What the player can turn to: a slide, the back of a postcard, or an attachment. */
export interface Page extends Slide {
  back?: Back;
  /** The name of the attachment that this page shows. */
  attachment?: string;
  /** The wizard steps whose answers are on this page. */
  steps: (string | undefined)[];
}

const DEFAULT_DURATION_MS = 5000;
const GREETING_STEP = 'X-MMS-GREETINGTEXT';

export const objectOf = ({ objects }: Presentation, item: SlideItem): MediaObject | undefined =>
  item.object === undefined ? undefined : objects[item.object];

/** A postcard has a greeting, or one slide and a postal address. Each address is a card of its own. */
function backsOf(attachments: MediaObject[], slideCount: number): { pages: Page[]; used: MediaObject[] } {
  const greeting = attachments.find((object) => object.greeting);
  const cards = attachments.filter(({ contacts }) => contacts?.some(({ address }) => address));
  if (!greeting && (cards.length === 0 || slideCount !== 1)) return { pages: [], used: [] };

  const isOwn = ({ origin }: MediaObject): boolean => origin === 'fixed' || origin === 'message';
  const pictures = attachments.filter((object) => object.kind === 'picture' && isOwn(object));
  const stamp = slideCount === 1 && pictures.length === 1 ? pictures[0] : undefined;
  const used = [greeting, stamp, ...cards].filter((object) => object !== undefined);
  const addressees = cards.flatMap(({ contacts = [] }) => contacts);
  const pages = (addressees.length > 0 ? addressees : [undefined]).map((addressee) => ({
    durationMs: DEFAULT_DURATION_MS,
    items: [],
    back: { greeting, addressee, stamp, unwritten: cards.some(({ origin }) => origin === 'placeholder') },
    steps: [GREETING_STEP, ...used.map(({ step }) => step)],
  }));
  return { pages, used };
}

/** The slides, then whatever no slide shows. */
export function pagesOf({ slides, objects }: Presentation): Page[] {
  const shown = new Set(slides.flatMap(({ items }) => items.map(({ object }) => object)));
  const backs = backsOf(
    objects.filter((_, index) => !shown.has(index)),
    slides.length,
  );
  const attachments = objects.flatMap((object, index): Page[] => {
    if (shown.has(index) || backs.used.includes(object)) return [];
    const items = [{ object: index, kind: object.kind, beginMs: 0 }];
    return [{ durationMs: DEFAULT_DURATION_MS, items, attachment: object.name, steps: [object.step] }];
  });
  return [
    ...slides.map((slide) => ({ ...slide, steps: slide.items.map(({ step }) => step) })),
    ...backs.pages,
    ...attachments,
  ];
}

const samePlace = ({ region: a }: SlideItem, { region: b }: SlideItem): boolean =>
  !!a && !!b && a.left === b.left && a.top === b.top && a.width === b.width && a.height === b.height;

/** At rest (no time), a page shows what comes first in each region, so that it is never blank. */
export function isShowing(item: SlideItem, page: Page, timeMs: number | undefined): boolean {
  if (timeMs !== undefined) return timeMs >= item.beginMs && timeMs < (item.endMs ?? Infinity);
  return !page.items.some((other) => other.beginMs < item.beginMs && samePlace(other, item));
}

/** Whether playing a page would differ from looking at it. */
export function moves(presentation: Presentation, { items }: Page): boolean {
  return items.some((item) => {
    const object = objectOf(presentation, item);
    const timed = item.beginMs > 0 || item.endMs !== undefined;
    return object && (timed || object.type === 'image/gif' || /^(sound|video)$/.test(object.kind));
  });
}
