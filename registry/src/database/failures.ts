/** The database is away, busy or too slow: the same request may work later. */
export class DatabaseUnavailable extends Error {}

export class StorageFull extends Error {}
