// A drive on a room's clock. That clock waits for nobody, so the browser follows it.

/**
 * @import { Answer, Input } from "../cab/drive.js"
 * @typedef {object} InRoom What quizzes/live/cab/answers.py adds to the single driver's answer.
 * @property {number} now The room's clock, with the fraction of its second.
 * @property {boolean} running
 * @property {string} phase
 * @property {string} status The phase in words, unless there is nothing to say.
 * @property {number} heard The number of the last entry of the log that was looked at.
 * @property {string} cab Changes when the page has to be drawn anew.
 * @property {string} sheet Changes when the sheet has.
 * @typedef {Answer & InRoom} RoomAnswer
 * @typedef {object} Listener
 * @property {(answer: RoomAnswer) => void} answered
 * @property {() => void} lost
 * @property {() => void} unseated The seat, the railway or the room is no more.
 * @property {() => string} known What the windscreen already holds.
 */

const POLL_GAP = 1000; // ms
const INPUT_GAP = 250;
const TIMEOUT = 4000;
const MAX_INPUTS = 20;
const MAX_INPUT_AGE = 4000; // ms, after which only braking is still worth sending
const MAX_DRIFT = 2; // seconds off the room's clock that are made up gently
const MAX_SLEW = 0.2; // of the speed of time
const EASING = 0.5; // seconds in which most of a correction is made
const MAX_CORRECTION = 15; // metres; anything more is shown at once
const MAX_LEAD = 2; // metres by which the view may be ahead, rather than roll back

/** @param {Input} input */
const brakes = ({ control, value }) => control === "emergency" || (control === "lever" && Number(value) < 0);

export class SharedDrive {
  /** @type {RoomAnswer | undefined} */
  answer;
  /** @type {(Input & {made: number})[]} Not sent yet. */
  inputs = [];
  /** The metres run and the km/h that are shown. */
  motion = [0, 0];
  time = 0;
  permitted = false;
  /** @type {(Input & {made: number})[]} Sent, but not answered. */
  #sent = [];
  #number = 0;
  #correction = [0, 0];
  #answeredAt = 0;
  #askedAt = -Infinity;
  #busy = false;
  #hurried = false;

  /**
   * @param {string} address
   * @param {string} token Against cross-site requests.
   * @param {number} heard The last entry of the log that the page came with.
   * @param {Listener} listener
   */
  constructor(address, token, heard, listener) {
    this.address = address;
    this.token = token;
    this.heard = heard;
    this.listener = listener;
  }

  /** The seconds since the last answer. */
  get silence() {
    return this.answer ? (performance.now() - this.#answeredAt) / 1000 : 0;
  }

  /** @param {number} seconds That have passed since the last frame. */
  tick(seconds) {
    if (this.answer?.running) this.#move(this.answer, seconds);
    const gap = this.inputs.length || this.#hurried ? INPUT_GAP : POLL_GAP;
    if (!this.#busy && performance.now() - this.#askedAt >= gap) this.#ask();
  }

  /**
   * @param {string} control
   * @param {Input["value"]} [value]
   */
  input(control, value) {
    if (control === "lever" && this.inputs.at(-1)?.control === control) this.inputs.pop();
    this.inputs.push({ at: this.time, control, value, made: performance.now() });
  }

  /** Ask as soon as may be. */
  hurry() {
    this.#hurried = true;
  }

  /**
   * @param {RoomAnswer} answer
   * @param {number} seconds
   */
  #move(answer, seconds) {
    const behind = answer.now + this.silence - (this.time + seconds);
    const slew = Math.min(Math.max(behind, -MAX_SLEW), MAX_SLEW);
    this.time = Math.min(this.time + seconds * (1 + slew), answer.until);
    this.#correction = this.#correction.map((part) => part * Math.exp(-seconds / EASING));
    const [metres, speed] = this.#foreseen(answer);
    const [further, faster] = this.#correction;
    const least = Math.min(this.motion[0], metres + MAX_LEAD);
    this.motion = [Math.max(metres + further, least), speed && Math.max(speed + faster, 0)];
  }

  /**
   * Returns the metres and the km/h at this moment, by that answer.
   * @param {RoomAnswer} answer
   */
  #foreseen({ track, time }) {
    if (!track.length) return [0, 0];
    const index = Math.min(Math.max(Math.floor(this.time - time), 0), track.length - 1);
    const [from, to = from] = track.slice(index);
    const [metres, speed] = from.map((value, part) => value + (to[part] - value) * (this.time - time - index));
    return [this.time < time && !from[1] ? from[0] : metres, Math.max(speed, 0)];
  }

  /**
   * Go over to a new answer without a jolt, unless the train is somewhere else altogether.
   * @param {RoomAnswer} answer
   */
  #take(answer) {
    const adrift = !this.answer || Math.abs(answer.now - this.time) > MAX_DRIFT;
    if (adrift) this.time = answer.now;
    const foreseen = this.#foreseen(answer);
    if (adrift || Math.abs(foreseen[0] - this.motion[0]) > MAX_CORRECTION) this.motion = foreseen;
    this.#correction = this.motion.map((shown, part) => shown - foreseen[part]);
    this.answer = answer;
    this.heard = answer.heard;
    this.#answeredAt = performance.now();
  }

  /** Inputs that got no answer go again under the same number, which the server takes once. */
  #step() {
    if (!this.#sent.length) {
      this.#sent = this.inputs.splice(0, MAX_INPUTS);
      this.#number = Math.max(this.#number, this.answer?.number ?? 0) + 1;
    }
    this.#sent = this.#sent.filter((input) => brakes(input) || performance.now() - input.made < MAX_INPUT_AGE);
    return JSON.stringify({
      number: this.#number,
      time: this.time,
      inputs: this.#sent.map(({ control, value }) => ({ at: this.time, control, value })),
      permitted: this.permitted,
      known: this.listener.known(),
      heard: this.heard,
    });
  }

  async #ask() {
    this.#busy = true;
    this.#hurried = false;
    this.#askedAt = performance.now();
    const response = await fetch(this.address, {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-CSRFToken": this.token },
      body: this.#step(),
      signal: AbortSignal.timeout(TIMEOUT),
    }).catch(() => undefined);
    if (response && (response.redirected || [403, 404].includes(response.status))) {
      this.listener.unseated();
      return;
    }
    /** @type {RoomAnswer | undefined} */
    const answer = response?.ok ? await response.json().catch(() => undefined) : undefined;
    this.#busy = false;
    if (answer || response?.status === 400) this.#sent = [];
    if (answer) {
      this.#take(answer);
      this.listener.answered(answer);
    } else {
      this.listener.lost();
    }
  }
}
