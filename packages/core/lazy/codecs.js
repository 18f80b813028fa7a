// A browser cannot load one on demand without becoming asynchronous, so it calls `provideCodecs`.
export const loadPackaged = () => undefined;
