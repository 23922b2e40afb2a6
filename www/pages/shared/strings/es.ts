import type { Strings } from '../../../i18n/index.js';
import type english from './en.js';

export default {
  pages: 'Páginas',
  postcard: 'Tarjetas',
  studio: 'Estudio de plantillas',
  vote: 'Votación de TV',
  inbox: 'Buzón de pruebas',
  language: 'Idioma',
  about: 'Hecho con mms-composer. El mensaje se crea en tu dispositivo y solo sale de él cuando lo envías.',
  translated: 'Esta traducción la hizo un modelo de lenguaje.',
} satisfies Strings<keyof typeof english>;
