// The offline search, as in aspects/search/answers.py: a lookup, and otherwise a question.
/* global CITATIONS, Finder, Ranking, Vocabulary, wordsOf */
/* exported Answers */

/**
 * @typedef {object} AnswersData
 * @property {number} maxResults
 * @property {string} preamble
 * @property {string[]} lookTerms
 * @property {Record<string, number[]>} named
 * @property {Record<string, number[]>} cited
 * @property {VocabularyData} vocabulary
 * @property {RankingData} ranking
 */

class Answers {
  /**
   * @param {AnswersData} data
   * @param {object} signIndex
   */
  constructor(data, signIndex) {
    this.data = data;
    this.named = new Map(Object.entries(data.named));
    this.cited = new Map(Object.entries(data.cited));
    this.finder = new Finder(signIndex);
    this.vocabulary = new Vocabulary(data.vocabulary);
    this.ranking = new Ranking(data.ranking, this.vocabulary);
  }

  /**
   * Returns the numbers of the signs and passages that answer, best first.
   * @param {string} query
   * @returns {number[]}
   */
  search(query) {
    const text = wordsOf(query.replace(/^(\d+)\.?\s*\((\d+)\)$/, "article $1 $2")).join(" ");
    const [pattern, form] = CITATIONS.find(([candidate]) => text.match(candidate)) ?? [];
    const citation = pattern ? text.replace(pattern, String(form)).trim() : "";
    if (this.cited.has(citation) || /^(article|figure) /.test(citation)) return this.cited.get(citation) ?? [];
    return this.ranking.rank(query, this.leaders(query), this.data.maxResults);
  }

  /**
   * Returns the numbers of the signs that match by name, code or appearance.
   * @param {string} query
   * @returns {number[]}
   */
  signs(query) {
    const text = wordsOf(query).join(" ");
    const name = text.replace(new RegExp(this.data.preamble), "");
    return this.finder.search(name === text ? query : name);
  }

  /** @param {string} query */
  leaders(query) {
    const words = this.vocabulary.contentWords(query).filter((word) => this.vocabulary.termOf(word) !== "#sign");
    if (!words.length) return [];
    const isLook = words.every((word) => this.data.lookTerms.includes(this.vocabulary.termOf(word)));
    return this.named.get(words.join(" ")) ?? (isLook ? this.signs(words.join(" ")) : []);
  }
}
