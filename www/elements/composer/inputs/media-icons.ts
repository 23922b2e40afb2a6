export const CAMERA =
  'M5 7h2.5L9 4.5h6L16.5 7H19a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V9a2 2 0 0 1 2-2M12 9.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7';
export const VIDEO =
  'M5 6h9a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V8a2 2 0 0 1 2-2M16 10.5 21 8v8l-5-2.5';
export const MICROPHONE =
  'M12 3a3 3 0 0 0-3 3v5a3 3 0 0 0 6 0V6a3 3 0 0 0-3-3M5.5 11a6.5 6.5 0 0 0 13 0M12 17.5V21';
export const PICTURE =
  'M5 4h14a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2M3 16l5-5 8 9M14 17l3-3 4 4M16 8.5v.01';
export const AGAIN = 'M4 5v5h5M4.5 10A8 8 0 1 1 4 14';
export const BIN = 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13';
