import type { Strings } from '../../../i18n/index.js';
import type english from './en.js';

export default {
  pages: 'الصفحات',
  postcard: 'البطاقات',
  studio: 'استوديو القوالب',
  vote: 'تصويت تلفزيوني',
  inbox: 'بريد التجربة',
  language: 'اللغة',
  about: 'صُنع باستخدام mms-composer. تُنشأ الرسالة على جهازك ولا تغادره إلا عند إرسالها.',
  translated: 'أُعدّت هذه الترجمة بواسطة نموذج لغوي.',
} satisfies Strings<keyof typeof english>;
