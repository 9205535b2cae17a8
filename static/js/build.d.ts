// What scripts/bundle.js supplies.

/** A hash of all that went into this build. */
declare const RELEASE: string;
/** False in a build for development, which must not be served from a cache. */
declare const IS_RELEASED: boolean;
/** The styles of a widget's shadow root. */
declare const WIDGET_CSS: string;
/** For the service worker: each file of the site, with its hash. */
declare const FILES: Record<string, string>;
