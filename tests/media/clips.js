import { ffmpeg, quarters } from './tools.js';

/** Four coloured quarters and 440 Hz; then, from 1 s to 1.5 s, white and 1000 Hz. */
export function flashAndBeep(name, { size = [320, 180], seconds = 3, args = '' } = {}) {
  const flash = "drawbox=color=white:t=fill:enable='between(t,1,1.499)'";
  const beep = "aevalsrc='0.4*sin(2*PI*t*if(between(t,1,1.5),1000,440))':s=48000";
  const picture = `-framerate 30 -loop 1 -i ${quarters('frame.png', ...size)}`;
  return ffmpeg(name, `${picture} -f lavfi -i ${beep} -vf ${flash},format=yuv420p -t ${seconds} ${args}`);
}

/** A pan over a picture, with the grain of a camera, and a tone. */
export function pan(name, picture, [width, height], seconds) {
  const window = `crop=${width}:${height}:(iw-ow)*(1+sin(t/2))/2:(ih-oh)*(1+sin(t))/2`;
  const filters = `scale=${width * 1.5}:-2,setsar=1,loop=-1:1,setpts=N/30/TB,${window},noise=alls=4:allf=t,format=yuv420p`;
  return ffmpeg(
    name,
    `-i ${picture} -f lavfi -i sine=1000:r=48000 -vf ${filters} -r 30 -t ${seconds} -preset ultrafast`,
  );
}

export const tone = (name, seconds, args = '') =>
  ffmpeg(name, `-f lavfi -i aevalsrc=0.4*sin(2*PI*440*t):s=44100:d=${seconds} ${args}`);
