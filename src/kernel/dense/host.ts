/** What the kernel asks of JavaScript, which owns the table. `DenseHost` in engine/dense/kernel.ts describes them. */
export declare function fetchRow(row: i32, target: usize): void;
export declare function plainCost(row: i32, column: i32): f64;
export declare function exactCell(row: i32, column: i32): f64;
export declare function tick(): void;
