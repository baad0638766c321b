// Sends a request to the server.

/**
 * @param {import("./types.js").Request} request
 * @returns {Promise<import("./types.js").Answer>}
 */
export async function post(request) {
  const response = await fetch(location.pathname, { method: "POST", body: JSON.stringify(request) });
  return response.json();
}
