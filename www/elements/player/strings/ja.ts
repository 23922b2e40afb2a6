import type { Strings } from '../../../i18n/index.js';
import type english from './en.js';

export default {
  play: '再生',
  pause: '一時停止',
  previous: '前のスライド',
  next: '次のスライド',
  count: '{number} / {count}',
  slide: 'スライド {number}／{count}',
  back: 'はがきの宛名面',
  showBack: '宛名面を見る',
  showFront: '写真面を見る',
  attachment: '添付ファイル：{name}',
  fixed: 'テンプレートで固定されています',
  protected: '保護されています',
  protectedDetail: '権利を持つ端末でのみ開けます。',
  sound: '音声',
  unplayable: 'ここでは表示できません。',
  unplayableSound: 'ここでは再生できません',
  empty: '表示する内容がありません。',
  yourPicture: 'あなたの写真',
  yourVideo: 'あなたの動画',
  yourSound: 'あなたの録音',
  yourText: 'あなたのメッセージ',
  yourFile: 'あなたのファイル',
} satisfies Strings<keyof typeof english>;
