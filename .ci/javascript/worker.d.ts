// `self` is typed as any worker's scope: write `addEventListener` and `clients` without it.

/** What the server writes before the service worker's scripts. */
declare const SITE: { edition: string; languages: string[]; [name: string]: any };
