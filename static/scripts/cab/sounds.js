// The horn and the staff's whistles. A phone lets an audio context sound unasked once a press has
// opened it, which it would not let an audio element do.

/** @typedef {{address: string, marks: string, caption: string}} Sound */

const LEAD = 0.14; // seconds of silence with which each file begins

export class Sounds {
  muted = false;
  /** @type {AudioContext | undefined} */
  #context;
  /** @type {Map<string, Promise<AudioBuffer | undefined>>} */
  #buffers = new Map();
  #quietAt = 0;

  /** @param {Record<string, Sound>} known By instrument and beats. */
  constructor(known) {
    this.known = known;
  }

  /**
   * Call it from a press.
   * @param {string[]} keys The sounds to have ready.
   */
  open(keys) {
    this.#context ??= new AudioContext();
    this.#context.resume();
    for (const key of keys) this.#buffer(this.#context, key);
  }

  /**
   * @param {AudioContext} context
   * @param {string} key
   */
  #buffer(context, key) {
    if (!this.#buffers.has(key)) {
      const loading = fetch(this.known[key].address)
        .then(async (response) => context.decodeAudioData(await response.arrayBuffer()))
        .catch(() => void this.#buffers.delete(key)); // the caption still shows it
      this.#buffers.set(key, loading);
    }
    return this.#buffers.get(key);
  }

  /**
   * @param {string} key
   * @param {boolean} [queued] Wait for the sign before it, so that the two can be told apart.
   */
  async play(key, queued) {
    const context = this.#context;
    const buffer = context && !this.muted && (await this.#buffer(context, key));
    if (!buffer) return;
    const source = new AudioBufferSourceNode(context, { buffer });
    const start = Math.max(context.currentTime, queued ? this.#quietAt : 0);
    source.connect(context.destination);
    source.start(start, LEAD);
    this.#quietAt = start + buffer.duration + 0.3;
  }
}
