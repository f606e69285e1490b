declare const SOURCE_HASH: string | undefined;

/** Changes whenever the source does, so that nothing cached by another build is trusted. */
export const ENGINE_VERSION: string = typeof SOURCE_HASH === 'string' ? SOURCE_HASH : 'unbuilt';
