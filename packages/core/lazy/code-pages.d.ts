export function loadCodePages(): Record<string, string>;
