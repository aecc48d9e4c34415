/** Spaces in place of the text, so that what follows keeps its line and its column. */
export const blank = (text: string): string => text.replace(/[^\n]/g, ' ');

export const squeeze = (text: string): string => text.replace(/\s+/g, '');
