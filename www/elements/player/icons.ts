const FILE = 'M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8zv5h5';
const TEXT = 'M5 7h14M5 12h14M5 17h8';

export const ICONS = {
  play: 'M8 5.5v13L19 12z',
  pause: 'M7 6h2.5v12H7zM14.5 6H17v12h-2.5z',
  previous: 'm14 6-6 6 6 6',
  next: 'm10 6 6 6-6 6',
  turn: 'M4 11a8 8 0 0 1 14-4l2 2m0-5v5h-5M20 13a8 8 0 0 1-14 4l-2-2m0 5v-5h5',
  lock: 'M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3',
  picture: 'M4 5h16v14H4zm0 11 5-5 4 4 2-2 5 5M15.5 9h.01',
  sound: 'M4 10v4h4l5 4V6l-5 4zM16.5 9a4 4 0 0 1 0 6M19 6.5a8 8 0 0 1 0 11',
  video: 'M3 7h12v10H3zm12 4 6-3v8l-6-3',
  text: TEXT,
  'rich-text': TEXT,
  contact: 'M12 4a4 4 0 1 0 .01 0M5 20a7 6 0 0 1 14 0',
  other: FILE,
};
