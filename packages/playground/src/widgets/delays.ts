// The delays that the worksheet and the form share.

/** The work starts after a pause in typing of this length. */
export const TYPING_MS = 150;
/** A general answer is shown only if its cases take longer than this. */
export const CASES_MS = 500;
