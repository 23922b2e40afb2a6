import type { Strings } from '../../../i18n/index.js';
import type english from './en.js';

export default {
  title: 'Laternennacht',
  live: 'Live',
  scene: 'Drei Papierlaternen nachts über einem Fluss: ein Fuchs, ein Wal und eine Eule',
  tagline: 'Stimme per SMS ab oder schicke ein Foto deiner Laterne, bevor die Leitungen schließen.',
  panel: 'Deine Stimme',
  about:
    'Die Sendung und ihre Nummer sind erfunden. Die Abstimmung ist ein OMA-BCAST-Interaktivitätsdokument und beginnt neu, wenn du diese Seite öffnest.',
  again: 'Neu starten',
  source: 'Dokument ansehen',
  inbox: 'Dein Foto im Test-Posteingang ansehen',
  handed: 'An deine Nachrichten-App übergeben:',
} satisfies Strings<keyof typeof english>;
