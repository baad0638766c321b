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

  /** @param {Record<string, Sound>} known By the sign's id. */
  constructor(known) {
    this.known = known;
  }

  /**
   * Call it from a press.
   * @param {string[]} entries The signs to have ready.
   */
  open(entries) {
    this.#context ??= new AudioContext();
    this.#context.resume();
    for (const entry of entries) this.#buffer(this.#context, entry);
  }

  /**
   * @param {AudioContext} context
   * @param {string} entry
   */
  #buffer(context, entry) {
    if (!this.#buffers.has(entry)) {
      const loading = fetch(this.known[entry].address)
        .then(async (response) => context.decodeAudioData(await response.arrayBuffer()))
        .catch(() => void this.#buffers.delete(entry)); // the caption still shows it
      this.#buffers.set(entry, loading);
    }
    return this.#buffers.get(entry);
  }

  /**
   * @param {string} entry
   * @param {boolean} [queued] Wait for the sign before it, so that the two can be told apart.
   */
  async play(entry, queued) {
    const context = this.#context;
    const buffer = context && !this.muted && (await this.#buffer(context, entry));
    if (!buffer) return;
    const source = new AudioBufferSourceNode(context, { buffer });
    const start = Math.max(context.currentTime, queued ? this.#quietAt : 0);
    source.connect(context.destination);
    source.start(start, LEAD);
    this.#quietAt = start + buffer.duration + 0.3;
  }
}
