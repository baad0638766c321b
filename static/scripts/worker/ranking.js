// Ranks signs and passages as aspects/search/ranking.py does, from the index that the server built.
// A term is one character, so a string of them is a text. sigtrainer/offline/search.py supplies the data.
/* exported Ranking */

/**
 * @typedef {[names: string[], subjects: string[], lamps: string[], context: string, text: string]} Fields
 * @typedef {Map<string, number>} Choice The terms that a typed word may stand for, and how sure each is.
 * @typedef {object} RankingData
 * @property {Record<string, number>} tuning
 * @property {number} maxCandidates
 * @property {number} rootLetters
 * @property {Record<string, string>} terms
 * @property {[stem: string, term: string][]} stems
 * @property {Record<string, [numbers: number[], weights: number[]]>} postings
 * @property {Fields[]} fields
 * @property {string[]} topics
 * @property {string[][]} refs
 * @property {boolean[]} current
 * @property {string} datedTerms
 * @property {string} lampTerms
 * @property {string} unlitTerms
 */

/**
 * Whether one letter added, dropped, changed or swapped turns one word into the other.
 * @param {string} first
 * @param {string} second
 */
function isOneSlipApart(first, second) {
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  const swapped = first[at] === second[at + 1] && first[at + 1] === second[at];
  const skips = [[1, 1], [1, 0], [0, 1], ...(swapped ? [[2, 2]] : [])];
  return skips.some(([left, right]) => first.slice(at + left) === second.slice(at + right));
}

/**
 * Returns the key with the highest value, the first of equals.
 * @template Key
 * @param {Map<Key, number>} values
 */
function highest(values) {
  return [...values].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

class Ranking {
  /**
   * @param {RankingData} data
   * @param {Vocabulary} vocabulary
   */
  constructor(data, vocabulary) {
    this.data = data;
    this.tuning = data.tuning;
    this.terms = new Map(Object.entries(data.terms));
    this.vocabulary = vocabulary;
  }

  /**
   * Returns the numbers of the best results, after the leaders.
   * @param {string} question
   * @param {number[]} leaders
   * @param {number} limit
   */
  rank(question, leaders, limit) {
    const words = this.vocabulary.contentWords(question).slice(0, this.vocabulary.maxWords);
    const known = words.map((word) => this.choice(word)).filter((choice) => choice.size);
    const choices = known.length * 2 < words.length ? [] : known;
    const said = choices.map(highest).join("");
    const topics = this.vocabulary.topicsAsked(question);
    const best = [...this.scores(choices)]
      .map(([number, score]) => [number, score * this.standing(number, topics, said)])
      .sort((first, second) => second[1] - first[1] || first[0] - second[0])
      .slice(0, this.data.maxCandidates)
      .sort((first, second) => first[0] - second[0]);
    const closer = new Map(best.map(([number, score]) => [number, score * this.fit(number, choices, said, topics)]));
    return this.varied(closer, leaders, limit);
  }

  /**
   * @param {string} word
   * @returns {Choice}
   */
  choice(word) {
    const term = this.vocabulary.termOf(word);
    const own = this.terms.get(term);
    const found = new Map(own ? [[own, 1]] : []);
    if (term.startsWith("#") || /\d/.test(word)) return found;
    const { stems, rootLetters } = this.data;
    const mayGrow = term.length >= rootLetters || (!own && term.length > 1);
    let related = mayGrow ? stems.filter(([stem]) => stem.startsWith(term.slice(0, rootLetters))) : [];
    if (!own && !related.length && term.length > 3) related = stems.filter(([stem]) => isOneSlipApart(term, stem));
    for (const [, other] of related) {
      if (!found.has(other)) found.set(other, this.tuning.related);
    }
    return found;
  }

  /** @param {Choice[]} choices */
  scores(choices) {
    /** @type {Map<number, [total: number, covered: number]>} */
    const sums = new Map();
    let asked = 0;
    for (const choice of choices) {
      const rarity = this.rarity(highest(choice));
      /** @type {Map<number, number>} */
      const best = new Map();
      for (const [term, sureness] of choice) {
        const worth = sureness * Math.min(rarity, this.rarity(term));
        const [numbers, weights] = this.data.postings[term];
        numbers.forEach((number, place) => best.set(number, Math.max(best.get(number) ?? 0, weights[place] * worth)));
      }
      asked += rarity;
      for (const [number, score] of best) {
        const [total, covered] = sums.get(number) ?? [0, 0];
        sums.set(number, [total + score, covered + rarity]);
      }
    }
    return new Map([...sums].map(([number, [total, covered]]) => [number, total * (covered / asked)]));
  }

  /** @param {string} term */
  rarity(term) {
    return Math.log(1 + this.data.fields.length / this.data.postings[term][0].length);
  }

  /**
   * @param {number} number
   * @param {string[]} topics
   * @param {string} said
   */
  standing(number, topics, said) {
    const topic = this.data.topics[number];
    const unasked = topic === "unlike" ? this.tuning.unlike : 1;
    const standing = topics.includes(topic) ? this.tuning.topic : unasked;
    return this.isWanted(number, said) ? standing : standing * this.tuning.dated;
  }

  /**
   * @param {number} number
   * @param {string} said
   */
  isWanted(number, said) {
    const [, , , context] = this.data.fields[number];
    return this.data.current[number] || [...said].some((term) => this.data.datedTerms.includes(term) && context.includes(term));
  }

  /**
   * Returns the factor by which a closer look raises a result's score.
   * @param {number} number
   * @param {Choice[]} choices
   * @param {string} said
   * @param {string[]} topics
   */
  fit(number, choices, said, topics) {
    const { tuning, data } = this;
    const [names, subjects, lamps, , text] = data.fields[number];
    const topic = data.topics[number];
    const terms = [...said];
    const titles = [...names, ...subjects];
    const pairs = terms.slice(1).map((term, place) => terms[place] + term);
    const together = pairs.filter((pair) => [...titles, text].some((words) => words.includes(pair)));
    const named = titles.filter((title) => said.includes(title)).join("");
    const worth = (/** @type {string[]} */ some) => some.reduce((sum, term) => sum + this.rarity(term), 0);
    const share = worth(terms.filter((term) => named.includes(term))) / worth(terms);
    const unlit = terms.some((term) => data.unlitTerms.includes(term));
    const listed = unlit ? "" : terms.filter((term) => data.lampTerms.includes(term)).join("");
    const lookup = this.isWanted(number, said) ? this.nameFit(names, choices) : 0;
    return (
      (1 + (tuning.pair * together.length) / Math.max(pairs.length, 1)) *
      (1 + (topics.includes(topic) ? tuning.named_topic : tuning.named) * share) *
      (text.startsWith(said) ? 1 + tuning.opening : 1) *
      (lamps.includes(listed) ? 1 + tuning.lamps : 1) *
      (1 + (topic === "sign" ? tuning.sign_lookup : tuning.lookup) * lookup)
    );
  }

  /**
   * @param {string[]} names
   * @param {Choice[]} choices
   */
  nameFit(names, choices) {
    const fits = names
      .filter((name) => choices.every((choice) => [...name].some((term) => choice.has(term))))
      .map((name) => (1 + Math.min(choices.length / name.length, 1)) / 2 + (choices[0].has(name[0]) ? this.tuning.opening : 0));
    return Math.max(0, ...fits);
  }

  /**
   * @param {Map<number, number>} scores
   * @param {number[]} leaders
   * @param {number} limit
   */
  varied(scores, leaders, limit) {
    const { fields, refs } = this.data;
    const least = this.tuning.weakest * Math.max(0, ...scores.values());
    let left = [...scores].filter(([, score]) => score >= least);
    /** @type {number[]} */
    const picked = [];
    while (picked.length < limit && (left.length || picked.length < leaders.length)) {
      const cited = picked.flatMap((number) => refs[number]);
      const factor = (/** @type {number} */ number) => (refs[number].every((ref) => cited.includes(ref)) ? this.tuning.repeated : 1);
      const best = leaders[picked.length] ?? highest(new Map(left.map(([number, score]) => [number, score * factor(number)])));
      picked.push(best);
      left = left.filter(([number]) => fields[number][4] !== fields[best][4]);
    }
    return picked;
  }
}
