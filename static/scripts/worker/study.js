// Sends the course to its offline pages when the server is away, and gives them their pictures.
/* global file, freshOrStored, openCopy */
/* exported COURSE, courseOrCopy, isStudyPicture, studyPicture */

const COURSE = /^\/course\/(?:lessons\/([\w-]+)\/(?:(\d+)\/|end\/)?)?$/;

/**
 * Returns the server's page, or a redirect to the same place in the offline copy.
 * @param {Request} request
 * @param {URL} url
 * @returns {Promise<Response>}
 */
function courseOrCopy(request, url) {
  const [, lesson, screen] = COURSE.exec(url.pathname) ?? [];
  const address = lesson ? `/offline/lessons/${lesson}/?screen=${screen ?? ""}` : "/offline/study/";
  return freshOrStored(request, async () => (await openCopy()) && Response.redirect(address));
}

/**
 * Only the offline pages get such pictures from here. An exam's go by untouched.
 * @param {Request} request
 * @param {URL} url
 */
function isStudyPicture(request, url) {
  return url.pathname.startsWith("/pictures/") && request.referrer.startsWith(`${location.origin}/offline/`);
}

/**
 * Returns a picture that is not the catalogue's own, from the copy or the learner's pack.
 * @param {Request} request
 * @param {URL} url
 * @returns {Promise<Response>}
 */
async function studyPicture(request, url) {
  const packed = await caches.match(url.pathname, { cacheName: "sigtrainer-pack", ignoreVary: true });
  return packed ?? file(request, url);
}
