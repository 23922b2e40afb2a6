import type { Strings } from '../../../i18n/index.js';
import type english from './en.js';

export default {
  play: 'Abspielen',
  pause: 'Pause',
  previous: 'Vorherige Folie',
  next: 'Nächste Folie',
  count: '{number} / {count}',
  slide: 'Folie {number} von {count}',
  back: 'Rückseite der Karte',
  showBack: 'Rückseite ansehen',
  showFront: 'Vorderseite ansehen',
  attachment: 'Anhang: {name}',
  fixed: 'Von der Vorlage vorgegeben',
  protected: 'Geschützt',
  protectedDetail: 'Nur ein Telefon mit den nötigen Rechten kann das öffnen.',
  sound: 'Ton',
  unplayable: 'Das lässt sich hier nicht anzeigen.',
  unplayableSound: 'Hier nicht abspielbar',
  empty: 'Es gibt nichts anzuzeigen.',
  yourPicture: 'Dein Bild',
  yourVideo: 'Dein Video',
  yourSound: 'Deine Aufnahme',
  yourText: 'Deine Worte',
  yourFile: 'Deine Datei',
} satisfies Strings<keyof typeof english>;
