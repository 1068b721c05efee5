/**
 * The integer that holds one edge's capacity, flow or cost. The build compiles each kernel twice,
 * once as written and once with i32 here. Sums over many edges are i64 in both.
 */
export type Word = i64;
