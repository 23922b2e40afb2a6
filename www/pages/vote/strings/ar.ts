import type { Strings } from '../../../i18n/index.js';
import type english from './en.js';

export default {
  title: 'ليلة الفوانيس',
  live: 'مباشر',
  scene: 'ثلاثة فوانيس ورقية فوق نهر ليلًا: ثعلب وحوت وبومة',
  tagline: 'صوّت برسالة نصية أو أرسل صورة فانوسك قبل إغلاق الخطوط.',
  panel: 'صوتك',
  about: 'البرنامج ورقمه من نسج الخيال. التصويت مستند تفاعل OMA BCAST، ويبدأ من جديد عند فتح هذه الصفحة.',
  again: 'البدء من جديد',
  source: 'قراءة المستند',
  inbox: 'شاهد صورتك في صندوق الوارد التجريبي',
  handed: 'أُرسل إلى تطبيق الرسائل لديك:',
} satisfies Strings<keyof typeof english>;
