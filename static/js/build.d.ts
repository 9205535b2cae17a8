// What scripts/bundle.js supplies.

/** A hash of all that went into this build. */
declare const RELEASE: string;
/** False in the single file and in a build for development. Those have no prelude and no offline cache. */
declare const IS_HOSTED: boolean;
/** The styles of a widget's shadow root. */
declare const WIDGET_CSS: string;
/** For the service worker: each file of the site, with its hash. */
declare const FILES: Record<string, string>;
