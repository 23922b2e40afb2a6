export default {
  title: 'Lantern Night',
  live: 'Live',
  scene: 'Three paper lanterns over a river at night: a fox, a whale and an owl',
  tagline: 'Vote by SMS, or send a photo of your own lantern, before the lines close.',
  panel: 'Your vote',
  about:
    'The show and its number are made up. The vote is an OMA BCAST interactivity document, and starts afresh when you open this page.',
  again: 'Start again',
  source: 'Read the document',
  inbox: 'See your photo in the sandbox inbox',
  handed: 'Handed to your messages app:',
};
