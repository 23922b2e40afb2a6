// Makes the templates' pictures and music from the sources in this folder. Its output is committed.
//   sudo apt-get install librsvg2-bin imagemagick sox fonts-kaushanscript fonts-league-spartan
//   node www/templates/artwork/render.js
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { RATE, tune } from './tune.js';

const scratch = mkdtempSync(join(tmpdir(), 'artwork-'));

/** @param {string} command Words parted by spaces. @param {string[]} paths @param {Uint8Array} [input] */
function run(command, paths, input) {
  const [program = '', ...words] = command.split(' ');
  return execFileSync(program, [...words, ...paths], { cwd: import.meta.dirname, input });
}

/** An animated drawing has elements of the classes `frame frame-N`. @param {string} name @param {number} width */
function draw(name, width, frame = 1) {
  const style = join(scratch, 'frame.css');
  writeFileSync(style, `.frame { display: none } .frame.frame-${frame} { display: inline }`);
  return run(`rsvg-convert --width ${width} ${name}.svg --stylesheet`, [style]);
}

/** Baseline JPEG with no metadata. @param {string} name @param {number} width @param {string} target */
function jpeg(name, width, target) {
  run('convert png:- -strip -interlace none -quality 86 -sampling-factor 1x1', [target], draw(name, width));
}

/** Three frames, of which the later two hold only what changes. @param {string} name @param {string} target */
function animation(name, target) {
  const frames = Buffer.concat([1, 2, 3].map((frame) => run('convert png:- ppm:-', [], draw(name, 480, frame))));
  run('convert -delay 22 -loop 0 ppm:- +dither +remap -layers optimize -strip', [target], frames);
}

jpeg('coast', 1080, '../postcard/image.jpg');
run('convert png:- -channel A -threshold 50% +channel +dither -colors 48 -strip ../postcard/stamp.gif', [], draw('stamp', 160));
animation('cake', '../birthday/cake.gif');
jpeg('presents', 480, '../birthday/photo.jpg');
animation('cassette', '../voice/cassette.gif');
animation('marquee', '../video/marquee.gif');
jpeg('lake', 480, '../slideshow/photo1.jpg');
jpeg('dunes', 480, '../slideshow/photo2.jpg');
// -C 7 is AMR's best mode, 12.2 kbit/s; -R makes the run repeatable.
run(`sox -R -t f32 -r ${RATE} -c 1 - -C 7 -t amr-nb ../birthday/waltz.amr`, [], new Uint8Array(tune().buffer));
rmSync(scratch, { recursive: true });
