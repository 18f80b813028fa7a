/** An entry of @binfmt/codecs, if that is installed. */
export function loadPackaged(name: string): Record<string, object> | undefined;
