/** The words of whatever was thrown. */
export const errorText = (error: unknown) => (error instanceof Error ? error.message : String(error));
