export default {
  pages: 'Pages',
  postcard: 'Cards',
  studio: 'Template studio',
  vote: 'TV vote',
  inbox: 'Sandbox inbox',
  language: 'Language',
  about:
    'Made with mms-composer. A message is put together on your device, and leaves it only when you send it.',
  translated: 'This translation was made by a language model.',
};
