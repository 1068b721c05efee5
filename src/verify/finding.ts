/** What a check that found no fault has established. */
export interface Finding {
  proven: boolean;
  reason: string;
}

export function proof(reason: string): Finding {
  return { proven: true, reason };
}
