import type { Strings } from '../../../i18n/index.js';
import type english from './en.js';

export default {
  title: 'ランタンの夜',
  live: '生放送',
  scene: '夜の川に浮かぶキツネ、クジラ、フクロウのランタン',
  tagline: '締め切りまでに、SMSで投票するか、あなたのランタンの写真を送ってください。',
  panel: 'あなたの投票',
  about:
    '番組と番号は架空のものです。この投票は OMA BCAST のインタラクティビティ文書で、ページを開くたびに最初から始まります。',
  again: '最初からやり直す',
  source: '文書を見る',
  inbox: 'テスト用受信箱で写真を見る',
  handed: 'メッセージアプリに渡した内容:',
} satisfies Strings<keyof typeof english>;
