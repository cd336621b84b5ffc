declare const __APP_VERSION__: string | undefined;

/** Set by the build from package.json. */
export const VERSION: string = typeof __APP_VERSION__ === 'string' ? __APP_VERSION__ : 'unbuilt';
