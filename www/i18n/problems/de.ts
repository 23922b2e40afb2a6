import type { Strings } from '../catalog.js';
import type { ProblemKey } from './index.js';

export default {
  other: 'Etwas ist schiefgegangen: {english}',
  'required-step': 'Ohne diesen Schritt geht es nicht weiter.',
  'wrong-type': 'Diese Art von Datei passt hier nicht. Wählen Sie eine andere.',
  'too-large': [
    '{name} braucht {size:bytes}, Platz ist für {room:bytes}.',
    '{name} braucht {size:bytes}, Platz ist für {limit:bytes}.',
  ],
  'media-unreadable': 'Die Datei oder Aufnahme ließ sich nicht lesen. Versuchen Sie eine andere.',
  'unsupported-browser':
    'Dieser Browser kann die Datei nicht umwandeln. Versuchen Sie eine andere Datei oder einen anderen Browser.',
  'limit-exceeded': 'Das ist zu groß zum Verarbeiten.',
  'text-too-long': [
    '„{field}“ ist zu lang: {length} Zeichen, erlaubt sind {limit}.',
    'Der Text ist zu lang: {length} Zeichen, erlaubt sind {limit}.',
  ],
  'text-not-ascii': 'Der Text darf „{character}“ nicht enthalten. Verwenden Sie nur Buchstaben von A bis Z.',
  'charset-unknown': 'Der Text ließ sich nicht lesen. Speichern Sie ihn als UTF-8.',
  'field-invalid': 'Prüfen Sie Ihre Eingabe bei „{field}“.',
  'field-invalid.format': '„{field}“ muss die Form {example} haben.',
  'contact-invalid': 'Die Datei ließ sich nicht als Visitenkarte lesen.',
  'contact-ambiguous': 'Die Datei enthält mehrere Kontakte, gebraucht wird nur einer.',
  'contact-incomplete.N': 'Geben Sie einen Namen an.',
  'contact-incomplete.ADR': 'Geben Sie eine Postanschrift an.',
  'contact-incomplete.TEL': 'Geben Sie eine Telefonnummer an.',
  'contact-incomplete.EMAIL': 'Geben Sie eine E-Mail-Adresse an.',
  'contact-incomplete.URL': 'Geben Sie eine Webadresse an.',
  'no-recipient': 'Geben Sie mindestens einen Empfänger an.',
  'address-invalid': '„{address}“ ist weder eine Telefonnummer noch eine E-Mail-Adresse.',
  'too-many-recipients': 'Eine Nachricht kann höchstens {limit} Empfänger haben.',
  'subject-too-long': 'Der Betreff darf höchstens {limit} Zeichen haben.',
  'message-empty': 'Die Nachricht ist leer. Gehen Sie zurück und fügen Sie etwas hinzu.',
  'outside-core-domain': 'Nicht jedes Telefon kann {name} ({found}) anzeigen.',
  'stopped-by-host': '{cause}',
  'input-closed': 'Zurzeit werden keine Antworten angenommen.',
  trimmed: 'Ihre Aufnahme wurde von {from:time} auf {to:time} gekürzt, damit sie passt.',
  'animation-lost': 'Ihre Animation wird als Standbild gesendet.',
  'sound-lost': 'Ihr Video wird ohne Ton gesendet.',
  'smil-simplified': 'Das Layout wurde vereinfacht, damit jedes Telefon es anzeigen kann.',
  'charset-guessed': 'Der Text wurde als {charset} gelesen. Prüfen Sie, ob die Buchstaben stimmen.',
  'module-unavailable':
    'Ein Teil der Seite ließ sich nicht laden. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
  'template-unavailable': '{url} ließ sich nicht abrufen ({cause}).',
  'storage-full':
    'Auf diesem Gerät ist kein Platz für den Entwurf. Sie können ihn senden, aber schließen Sie diese Seite nicht.',
  'storage-blocked':
    'Der Browser lässt das Speichern des Entwurfs nicht zu. Sie können ihn senden, aber schließen Sie diese Seite nicht.',
  'draft-unreadable': 'Ihr früherer Entwurf ließ sich nicht wiederherstellen.',
  'message-unavailable': '{url} ließ sich nicht abrufen ({cause}).',
} satisfies Strings<ProblemKey>;
