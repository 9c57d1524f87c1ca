/** Tells the caller how many columns are done. It may throw, which ends the work. */
export declare function reportColumns(count: usize): void;
