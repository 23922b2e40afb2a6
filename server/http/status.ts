/** The values of X-Mms-Response-Status that the servers give of their own accord. */
export const Status = {
  ok: 0x80,
  unsupportedMessage: 0x88,
  transientFailure: 0xc0,
  networkProblem: 0xc3,
  serviceDenied: 0xe1,
  formatCorrupt: 0xe2,
  addressUnresolved: 0xe3,
  contentNotAccepted: 0xe5,
  hidingNotSupported: 0xea,
} as const;

const BY_PROBLEM: Record<string, number> = {
  'not-a-send-request': Status.unsupportedMessage,
  'pdu-type-unknown': Status.unsupportedMessage,
  'address-invalid': Status.addressUnresolved,
  'address-unsupported': Status.addressUnresolved,
  'hiding-unsupported': Status.hidingNotSupported,
  'limit-exceeded': Status.contentNotAccepted,
};

/** The status for a request that the core would not take. */
export function statusFor(problemCode: string): number {
  return BY_PROBLEM[problemCode] ?? Status.formatCorrupt;
}
