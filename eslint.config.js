import js from '@eslint/js';
import globals from 'globals';

const replacedByPages =
  'Some pages replace this, and on some back ends the page script shares their world. See builtins.js.';

export default [
  { ignores: ['**/bin/', '**/obj/', '**/vendor/', 'artifacts/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' },
  },
  {
    files: ['src/Browser/Engine/Page/Script/*.js'],
    ignores: ['**/builtins.js', '**/dom.js'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['Promise', 'JSON', 'setTimeout', 'setInterval', 'requestAnimationFrame', 'MutationObserver'].map(name => ({
          name,
          message: replacedByPages,
        })),
      ],
      'no-restricted-properties': [
        'error',
        ...[{ property: 'map' }, { property: 'filter' }, { object: 'Array', property: 'from' }].map(rule => ({
          ...rule,
          message: replacedByPages,
        })),
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression[callee.property.name=/^(matches|getAttribute)$/]',
          message: 'A control of that name hides this on its form. See dom.js.',
        },
      ],
    },
  },
];
