// Globals that a page's scripts may use. Name each in eslint.config.js too.

/** From django-htmx, which ships no types. */
declare const htmx: any;
