// A report's scripts share one scope: each file names what it takes from the others, and what it gives them.
const { recommended } = require("@eslint/js").configs;

const given = ["d3", "document", "innerWidth", "innerHeight", "setTimeout", "Blob", "URL", "XMLSerializer"];
const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML", "html"];

module.exports = [
  recommended,
  {
    languageOptions: {
      ecmaVersion: 2022,
      sourceType: "script",
      globals: Object.fromEntries(given.map((name) => [name, "readonly"])),
    },
    rules: {
      "consistent-return": "error",
      eqeqeq: "error",
      "no-eval": "error",
      "no-restricted-properties": ["error", ...markup.map((property) => ({ property, message: "Users' text stays text." }))],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
