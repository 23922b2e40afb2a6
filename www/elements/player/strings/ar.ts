import type { Strings } from '../../../i18n/index.js';
import type english from './en.js';

export default {
  play: 'تشغيل',
  pause: 'إيقاف مؤقت',
  previous: 'الشريحة السابقة',
  next: 'الشريحة التالية',
  count: '{number} / {count}',
  slide: 'الشريحة {number} من {count}',
  back: 'ظهر البطاقة',
  showBack: 'عرض الظهر',
  showFront: 'عرض الوجه',
  attachment: 'مرفق: {name}',
  fixed: 'ثابت في القالب',
  protected: 'محمي',
  protectedDetail: 'لا يمكن فتحه إلا على هاتف يملك حق استخدامه.',
  sound: 'صوت',
  unplayable: 'لا يمكن عرض هذا هنا.',
  unplayableSound: 'لا يمكن تشغيله هنا',
  empty: 'لا يوجد ما يُعرض.',
  yourPicture: 'صورتك',
  yourVideo: 'مقطعك',
  yourSound: 'تسجيلك',
  yourText: 'كلماتك',
  yourFile: 'ملفك',
} satisfies Strings<keyof typeof english>;
