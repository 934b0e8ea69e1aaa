/** One thing that a page must prove. It passed when it has no faults. */
export type Verdict = { subject: string; faults: string[] };
