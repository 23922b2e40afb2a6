/** An ICC profile with the primaries of Display P3 and a gamma of 2.2. */
export function displayP3() {
  const word = (value) => Buffer.from(Int32Array.of(value).buffer).reverse();
  const xyz = (...values) => Buffer.concat(values.map((value) => word(Math.round(value * 65536))));
  const typed = (type, body) => Buffer.concat([Buffer.from(`${type}\0\0\0\0`), body]);
  const white = xyz(0.9642, 1, 0.8249);
  const gamma = typed('curv', Buffer.concat([word(1), word(0x0233_0000)]));
  const tags = Object.entries({
    wtpt: typed('XYZ ', white),
    rXYZ: typed('XYZ ', xyz(0.5151, 0.2412, -0.0011)),
    gXYZ: typed('XYZ ', xyz(0.292, 0.6922, 0.0419)),
    bXYZ: typed('XYZ ', xyz(0.1571, 0.0666, 0.7841)),
    rTRC: gamma,
    gTRC: gamma,
    bTRC: gamma,
  });
  let end = 132 + 12 * tags.length;
  const table = tags.flatMap(([name, { length }]) => [
    Buffer.from(name),
    word((end += length) - length),
    word(length),
  ]);
  const header = Buffer.alloc(128);
  header.writeUInt32BE(end);
  header.write('\x02\x10\0\0mntrRGB XYZ ', 8);
  header.write('acsp', 36);
  white.copy(header, 68);
  return Buffer.concat([header, word(tags.length), ...table, ...tags.map(([, body]) => body)]);
}
