// The run's clock and its requests. The train moves only along what the server has answered.

/**
 * @typedef {{at: number, control: string, value?: number | string | boolean}} Input
 * @typedef {{kind: string, text: string, at: number, code: ?string, sound?: string,
 *   basis: ?string}} News
 * @typedef {{lever: number, emergency: boolean, pantograph: boolean, breaker: boolean,
 *   way: ?string}} Levers
 * @typedef {object} Answer Of quizzes/scenarios/cab/step_answer.py.
 * @property {number} number
 * @property {number} time
 * @property {number} until
 * @property {number} ask_at
 * @property {number} rate
 * @property {boolean} may_speed_up
 * @property {[number, number][]} track Metres and km/h at each second from `time` to `until`.
 * @property {?Levers} levers
 * @property {number} brake
 * @property {number} power
 * @property {?number} permitted
 * @property {?{name: string, kind: string, place: number}} next
 * @property {News[]} news
 * @property {?string} asks
 * @property {?object} ending
 * @property {any} scene
 * @typedef {object} Listener
 * @property {(answer: Answer) => void} answered
 * @property {(error?: string) => void} interrupted With the server's words, if it refused.
 * @property {() => string} known What the windscreen already holds.
 */

const REQUEST_GAP = 520; // ms, which keeps a driver under two requests a second
const RETRY_GAP = 2000;
const TIMEOUT = 10000;
const MAX_FRAME = 0.25; // seconds; a frozen screen must not carry the train past a signal
const MAX_INPUTS = 40;

/** @param {number} milliseconds */
export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export class Drive {
  /** @type {Answer | undefined} */
  answer;
  /** @type {Input[]} Not sent yet. */
  inputs = [];
  /** @type {Promise<void> | undefined} The request that is under way. */
  busy;
  time = 0;
  running = false;
  wishes = { fast: false, permitted: false };
  #wished = false;
  #lastRequest = -Infinity;

  /**
   * @param {string} address
   * @param {string} token Against cross-site requests.
   * @param {Listener} listener
   */
  constructor(address, token, listener) {
    this.address = address;
    this.token = token;
    this.listener = listener;
  }

  /** The metres run and the km/h at this moment. */
  get motion() {
    if (!this.answer?.track.length) return [0, 0];
    const { track, time } = this.answer;
    const index = Math.floor(this.time - time);
    const [from, to = from] = track.slice(index);
    return from.map((value, part) => value + (to[part] - value) * (this.time - time - index));
  }

  /** Whether the train has used up its answer and waits for the next. */
  get stalled() {
    return this.running && this.time === this.answer?.until;
  }

  /** @param {number} seconds That have passed since the last frame. */
  tick(seconds) {
    const answer = this.answer;
    if (!answer || !this.running) return;
    const rate = this.wishes.fast ? answer.rate : 1;
    this.time = Math.min(this.time + Math.min(seconds, MAX_FRAME) * rate, answer.until);
    const due = this.time >= Math.min(answer.ask_at, answer.until) || this.inputs.length || this.#wished;
    if (due && !this.busy) this.#request(true);
  }

  /**
   * @param {string} control
   * @param {Input["value"]} [value]
   */
  input(control, value) {
    const at = Math.floor(this.time * 10) / 10;
    const last = this.inputs.at(-1);
    if (control === "lever" && last?.control === control && last.at === at) this.inputs.pop();
    this.inputs.push({ at, control, value });
  }

  /**
   * @param {"fast" | "permitted"} name
   * @param {boolean} value
   */
  wish(name, value) {
    this.#wished ||= this.wishes[name] !== value;
    this.wishes[name] = value;
  }

  /** Tell the server all that it has not heard yet. */
  async save() {
    while (this.busy) await this.busy;
    const answer = this.answer;
    if (!answer || answer.ending || answer.asks === "question") return;
    if (this.inputs.length || this.time >= answer.time + 1) await this.#request(true);
  }

  /** Learn where the run stands. */
  async load() {
    while (this.busy) await this.busy;
    await this.#request(false);
  }

  /** @param {boolean} stepping */
  #request(stepping) {
    this.busy = this.#exchange(stepping).then((answer) => {
      this.busy = undefined;
      this.time = Math.min(Math.max(this.time, answer.time), answer.until);
      this.answer = answer;
      this.listener.answered(answer);
    });
    return this.busy;
  }

  /** @param {Answer} answer */
  #step(answer) {
    const inputs = this.inputs.splice(0, MAX_INPUTS);
    for (const input of inputs) input.at = Math.min(Math.max(input.at, answer.time), this.time);
    this.#wished = false;
    const known = this.listener.known();
    return JSON.stringify({ number: answer.number + 1, time: this.time, inputs, ...this.wishes, known });
  }

  async #turn() {
    const early = this.#lastRequest + REQUEST_GAP - performance.now();
    if (early > 0) await sleep(early);
    this.#lastRequest = performance.now();
  }

  /**
   * Ask until there is an answer. The server takes a repeated step only once.
   * @param {boolean} stepping
   * @returns {Promise<Answer>}
   */
  async #exchange(stepping) {
    await this.#turn();
    let body = stepping && this.answer ? this.#step(this.answer) : undefined;
    for (;;) {
      try {
        const response = await fetch(this.address, {
          method: body ? "POST" : "GET",
          headers: { "Content-Type": "application/json", "X-CSRFToken": this.token },
          body,
          signal: AbortSignal.timeout(TIMEOUT),
        });
        if (response.ok) return await response.json();
        const refusal = await response.json().catch(() => ({}));
        if (response.status === 429) {
          await sleep(1000 * Number(response.headers.get("Retry-After") ?? 1));
        } else if (response.status < 500) {
          this.listener.interrupted(refusal.error ?? "");
          if (!body) await sleep(5 * RETRY_GAP);
          // Start again from what the server holds.
          body = undefined;
          this.answer = undefined;
          this.inputs = [];
          this.time = 0;
        } else {
          throw new Error(response.statusText);
        }
      } catch {
        this.listener.interrupted();
        await sleep(RETRY_GAP);
      }
      await this.#turn();
    }
  }
}
