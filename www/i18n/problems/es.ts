import type { Strings } from '../catalog.js';
import type { ProblemKey } from './index.js';

export default {
  other: 'Algo ha fallado: {english}',
  'required-step': 'Este paso es obligatorio para continuar.',
  'wrong-type': 'Este tipo de archivo no sirve aquí. Elige otro.',
  'too-large': [
    '{name} ocupa {size:bytes} y solo caben {room:bytes}.',
    '{name} ocupa {size:bytes} y solo caben {limit:bytes}.',
  ],
  'media-unreadable': 'No se ha podido leer el archivo o la grabación. Prueba con otro.',
  'unsupported-browser':
    'Este navegador no puede convertir ese archivo. Prueba con otro archivo u otro navegador.',
  'limit-exceeded': 'Es demasiado grande para procesarlo.',
  'text-too-long': [
    '«{field}» es demasiado largo: {length} caracteres de {limit} permitidos.',
    'El texto es demasiado largo: {length} caracteres de {limit} permitidos.',
  ],
  'text-not-ascii': 'El texto no puede contener «{character}». Usa letras de la A a la Z, sin acentos.',
  'charset-unknown': 'No se ha podido leer el texto. Guárdalo como UTF-8 e inténtalo de nuevo.',
  'field-invalid': 'Revisa lo que has puesto en «{field}».',
  'field-invalid.format': '«{field}» debe tener la forma {example}.',
  'contact-invalid': 'No se ha podido leer el archivo como tarjeta de contacto.',
  'contact-ambiguous': 'El archivo tiene varios contactos y solo hace falta uno.',
  'contact-incomplete.N': 'Añade un nombre.',
  'contact-incomplete.ADR': 'Añade una dirección postal.',
  'contact-incomplete.TEL': 'Añade un número de teléfono.',
  'contact-incomplete.EMAIL': 'Añade un correo electrónico.',
  'contact-incomplete.URL': 'Añade una dirección web.',
  'no-recipient': 'Añade al menos un destinatario.',
  'address-invalid': '«{address}» no es un teléfono ni un correo electrónico.',
  'too-many-recipients': 'Un mensaje puede tener {limit} destinatarios como máximo.',
  'subject-too-long': 'El asunto puede tener {limit} caracteres como máximo.',
  'message-empty': 'El mensaje está vacío. Vuelve y añade algo.',
  'outside-core-domain': 'No todos los teléfonos pueden mostrar {name} ({found}).',
  'stopped-by-host': '{cause}',
  'input-closed': 'Ahora no se aceptan respuestas.',
  trimmed: 'La grabación se ha acortado de {from:time} a {to:time} para que quepa.',
  'animation-lost': 'La animación se enviará como imagen fija.',
  'sound-lost': 'El vídeo se enviará sin sonido.',
  'smil-simplified': 'Se ha simplificado el diseño para que se vea en cualquier teléfono.',
  'charset-guessed': 'El texto se ha leído como {charset}. Comprueba que las letras sean correctas.',
  'module-unavailable': 'No se ha podido cargar parte de la página. Revisa la conexión e inténtalo de nuevo.',
  'template-unavailable': 'No se ha podido descargar {url} ({cause}).',
  'storage-full':
    'No hay espacio en el dispositivo para guardar el borrador. Puedes enviarlo, pero no cierres esta página.',
  'storage-blocked':
    'El navegador no permite guardar el borrador. Puedes enviarlo, pero no cierres esta página.',
  'draft-unreadable': 'No se ha podido recuperar el borrador anterior.',
  'message-unavailable': 'No se ha podido descargar {url} ({cause}).',
} satisfies Strings<ProblemKey>;
