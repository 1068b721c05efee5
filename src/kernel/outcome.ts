/** What a slice of work returns. Mirrored by `Outcome` in engine/kernel.ts. */
export const UNFINISHED = 0;
export const FINISHED = 1;
export const INFEASIBLE = 2;
export const UNBOUNDED = 3;
/** The algorithm cannot finish this problem within its integers; another must take over. */
export const GAVE_UP = 4;

/** Stands for no node, no arc or no edge wherever an index is expected. */
export const NONE = -1;
