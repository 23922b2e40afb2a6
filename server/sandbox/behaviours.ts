import { Status } from '../http/status.js';
import { FAULTS, type Behaviour } from './mmsc.js';

const RANGES = {
  status: [0x80, 0xff],
  httpStatus: [200, 599],
  retryAfter: [0, 86_400],
  delayMs: [0, 600_000],
};
const LONGEST_QUEUE = 1000;

const busy: Behaviour = { status: Status.networkProblem, text: 'The sandbox is playing busy.' };

/** What the inbox page offers. */
export const PRESETS: [label: string, Behaviour[]][] = [
  ['Accept it', []],
  ['Accept it after 5 seconds', [{ delayMs: 5000 }]],
  ['Be busy twice, then accept it', [busy, busy]],
  ['Refuse: service denied', [{ status: Status.serviceDenied, text: 'This number is barred from MMS.' }]],
  ['Refuse: no credit', [{ status: 0xeb, text: 'There is too little credit to send this.' }]],
  ['Take it, then drop the connection', [{ fault: 'drop' }]],
  ['Take it, then answer with junk', [{ fault: 'junk' }]],
];

function isSetting([name, value]: [string, unknown]): boolean {
  if (name === 'text') return typeof value === 'string';
  if (name === 'fault') return FAULTS.some((fault) => fault === value);
  const [least = 1, most = 0] = Object.hasOwn(RANGES, name) ? RANGES[name as keyof typeof RANGES] : [];
  return Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
}

export function isBehaviourList(value: unknown): value is Behaviour[] {
  const isBehaviour = (item: unknown): boolean =>
    item instanceof Object && Object.entries(item).every(isSetting);
  return Array.isArray(value) && value.length <= LONGEST_QUEUE && value.every(isBehaviour);
}
