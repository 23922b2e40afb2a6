import type { Strings } from '../../../i18n/index.js';
import type english from './en.js';

export default {
  title: 'Noche de Faroles',
  live: 'En directo',
  scene: 'Tres faroles de papel sobre un río de noche: un zorro, una ballena y un búho',
  tagline: 'Vota por SMS o envía una foto de tu farol antes de que cierren las líneas.',
  panel: 'Tu voto',
  about:
    'El programa y su número son ficticios. La votación es un documento de interactividad OMA BCAST y empieza de nuevo al abrir esta página.',
  again: 'Empezar de nuevo',
  source: 'Leer el documento',
  inbox: 'Ver tu foto en el buzón de pruebas',
  handed: 'Entregado a tu aplicación de mensajes:',
} satisfies Strings<keyof typeof english>;
