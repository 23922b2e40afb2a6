import type { Strings } from '../../../i18n/index.js';
import type english from './en.js';

export default {
  pages: 'ページ',
  postcard: 'カード',
  studio: 'テンプレート工房',
  vote: 'テレビ投票',
  inbox: 'テスト用受信箱',
  language: '言語',
  about: 'mms-composer で作られています。メッセージは端末内で作成され、送信するまで外部には出ません。',
  translated: 'この翻訳は言語モデルによるものです。',
} satisfies Strings<keyof typeof english>;
