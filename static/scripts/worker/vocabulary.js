// Reads a question's words by the tables of aspects/search/vocabulary.py.
/* global wordsOf */
/* exported Vocabulary */

/**
 * @typedef {object} VocabularyData
 * @property {number} maxWords
 * @property {string} stopWords
 * @property {Record<string, string>} phrases
 * @property {Record<string, string>} meanings
 * @property {Record<string, string>} stemming
 * @property {Record<string, string>} topicCues
 */

/**
 * Returns the text after each of the rules, whose replacements are written as in Python.
 * @param {string} text
 * @param {Record<string, string>} rules
 */
function rewritten(text, rules) {
  return Object.entries(rules).reduce(
    (result, [pattern, replacement]) => result.replace(new RegExp(pattern, "g"), replacement.replaceAll("\\", "$")),
    text,
  );
}

class Vocabulary {
  /** @param {VocabularyData} data */
  constructor(data) {
    this.data = data;
    this.maxWords = data.maxWords;
    this.stopWord = new RegExp(`^(?:${data.stopWords})$`);
    this.meanings = Object.entries(data.meanings).map(([term, words]) => ({ term, words: new RegExp(`^(?:${words})$`) }));
  }

  /** @param {string} text */
  contentWords(text) {
    const words = rewritten(wordsOf(text).join(" "), this.data.phrases).split(" ");
    return words.filter((word) => word && !this.stopWord.test(word));
  }

  /** @param {string} word */
  termOf(word) {
    const known = this.meanings.find(({ words }) => words.test(word));
    return known ? `#${known.term}` : rewritten(word, this.data.stemming);
  }

  /** @param {string} question */
  topicsAsked(question) {
    const text = wordsOf(question).join(" ");
    return Object.keys(this.data.topicCues).filter((topic) => new RegExp(this.data.topicCues[topic]).test(text));
  }
}
