import type { Strings } from '../../../i18n/index.js';
import type english from './en.js';

export default {
  pages: 'Seiten',
  postcard: 'Karten',
  studio: 'Vorlagenstudio',
  vote: 'TV-Abstimmung',
  inbox: 'Test-Posteingang',
  language: 'Sprache',
  about:
    'Gemacht mit mms-composer. Die Nachricht entsteht auf deinem Gerät und verlässt es erst beim Senden.',
  translated: 'Diese Übersetzung stammt von einem Sprachmodell.',
} satisfies Strings<keyof typeof english>;
