export default {
  // For a code that is not listed
  other: '{english}',

  // Steps
  'required-step': 'This step is needed to go on.',
  'wrong-type': 'This kind of file cannot be used here. Choose another.',
  'too-large': [
    '{name} takes {size:bytes}, and there is room for {room:bytes}.',
    '{name} takes {size:bytes}, and there is room for {limit:bytes}.',
  ],
  'media-unreadable': 'This file or recording could not be read. Try another.',
  'unsupported-browser': 'This browser cannot convert that file. Try another file or another browser.',
  'limit-exceeded': 'This is too large to handle.',
  'text-too-long': [
    '“{field}” is too long: {length} characters, of {limit} allowed.',
    'The text is too long: {length} characters, of {limit} allowed.',
  ],
  'text-not-ascii': 'This text cannot contain “{character}”. Use plain letters from A to Z.',
  'charset-unknown': 'This text could not be read. Save it as UTF-8 and try again.',
  'field-invalid': 'Check what you entered in “{field}”.',
  'field-invalid.format': '“{field}” must look like {example}.',
  'contact-invalid': 'This file could not be read as a contact card.',
  'contact-ambiguous': 'This file has several contacts, and only one is wanted.',
  'contact-incomplete.N': 'Add a name.',
  'contact-incomplete.ADR': 'Add a postal address.',
  'contact-incomplete.TEL': 'Add a phone number.',
  'contact-incomplete.EMAIL': 'Add an email address.',
  'contact-incomplete.URL': 'Add a web address.',

  // The message
  'no-recipient': 'Add at least one recipient.',
  'address-invalid': '“{address}” is not a phone number or an email address.',
  'too-many-recipients': 'A message can have at most {limit} recipients.',
  'subject-too-long': 'The subject can have at most {limit} characters.',
  'message-empty': 'The message is empty. Go back and add something.',
  'outside-core-domain': 'Not every phone can show {name} ({found}).',
  'stopped-by-host': '{cause}',
  'input-closed': 'Answers are not being taken now.',

  // What fitting cost
  trimmed: 'Your recording was shortened from {from:time} to {to:time} to fit.',
  'animation-lost': 'Your animation will be sent as a still picture.',
  'sound-lost': 'Your video will be sent without its sound.',
  'smil-simplified': 'The layout was simplified, so that every phone can show it.',
  'charset-guessed': 'The text was read as {charset}. Check that its letters look right.',

  // The network and storage
  'module-unavailable': 'Part of this page could not be loaded. Check your connection and try again.',
  'template-unavailable': '{url} could not be fetched ({cause}).',
  'storage-full':
    'This device has no room to keep your draft. You can still send it, but do not close this page.',
  'storage-blocked':
    'This browser does not let us keep your draft. You can still send it, but do not close this page.',
  'draft-unreadable': 'Your earlier draft could not be restored.',
  'message-unavailable': '{url} could not be fetched ({cause}).',
};
