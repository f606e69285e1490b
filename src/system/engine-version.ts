declare const ENGINE_HASH: string | undefined;

/** Changes with the code that parses and matches, so that no result of another engine is taken from the cache. */
export const ENGINE_VERSION: string = typeof ENGINE_HASH === 'string' ? ENGINE_HASH : 'unbuilt';
