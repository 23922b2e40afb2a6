import type { Strings } from '../../../i18n/index.js';
import type english from './en.js';

export default {
  play: 'Reproducir',
  pause: 'Pausar',
  previous: 'Diapositiva anterior',
  next: 'Diapositiva siguiente',
  count: '{number} / {count}',
  slide: 'Diapositiva {number} de {count}',
  back: 'Reverso de la postal',
  showBack: 'Ver el reverso',
  showFront: 'Ver el anverso',
  attachment: 'Adjunto: {name}',
  fixed: 'Fijado por la plantilla',
  protected: 'Protegido',
  protectedDetail: 'Solo puede abrirse en un teléfono con los derechos necesarios.',
  sound: 'Sonido',
  unplayable: 'No se puede mostrar aquí.',
  unplayableSound: 'No se puede reproducir aquí',
  empty: 'No hay nada que mostrar.',
  yourPicture: 'Tu foto',
  yourVideo: 'Tu vídeo',
  yourSound: 'Tu grabación',
  yourText: 'Tus palabras',
  yourFile: 'Tu archivo',
} satisfies Strings<keyof typeof english>;
