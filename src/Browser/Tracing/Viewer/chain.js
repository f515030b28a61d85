// Reads what the reader types into links for the page script: a selector's string, or a chain as C# and traces show it.

/** @typedef {import('../../Engine/Page/Script/protocol.js').Link} Link */

/** @type {Record<string, string>} */
const kindsByFactory = {
  Text: 'text',
  Label: 'label',
  Placeholder: 'placeholder',
  AltText: 'altText',
  Title: 'title',
  TestId: 'testId',
};

/** @type {Record<string, string>} */
const kindsByStep = {
  Frame: 'frame',
  Parent: 'parent',
  NextSibling: 'next',
  PreviousSibling: 'previous',
  Displayed: 'displayed',
};

/** The end of the call or the statement around a chain, or a command on it, which is any method that is no link. */
const afterChain =
  /^[);]|^\.(?!(FindAll|Find|WithText|WithoutText|Having|NotHaving|Frame|Parent|NextSibling|PreviousSibling|Displayed)\()\w+\(/;

/**
 * The string forms, as Engine/Model/SelectorParser.cs tells them apart.
 * @param {string} written
 * @returns {Link}
 */
function linkOfString(written) {
  const selector = written.trimStart();
  if (/^([/(]|\.[/.]|\.$|\*\/)/.test(selector)) return { kind: 'xpath', value: selector };
  if (selector.startsWith('aria/')) return { kind: 'name', value: selector.slice('aria/'.length) };
  const tag = /^<([A-Za-z][\w-]*)\s*\/?>\s*$/.exec(selector);
  if (tag) return { kind: 'css', value: tag[1] };
  let depth = 0;
  for (const { 0: token, index } of selector.matchAll(/\\.|"(\\.|[^"\\])*"?|'(\\.|[^'\\])*'?|[[\]()=]/gs)) {
    if (token === '[' || token === '(') depth++;
    if (token === ']' || token === ')') depth--;
    if (token !== '=' || depth !== 0) continue;
    const partial = selector[index - 1] === '*';
    const css = selector.slice(0, partial ? index - 1 : index) || 'a';
    return { kind: 'text', value: selector.slice(index + 1), css, partial };
  }
  return { kind: 'css', value: selector };
}

/**
 * @param {string} text
 * @param {string} testIdAttribute
 * @returns {Link[]}
 * @throws {SyntaxError} With a message for the reader.
 */
export function linksOf(text, testIdAttribute) {
  // A whole line of a test may be pasted, with whatever the chain starts from.
  const start = /^\s*(?=Selector\.\w+\(|Find(All)?\()|^[\w\s=.(["\]]*?\.(?=Find(All)?\()/.exec(text);
  if (!start) return [linkOfString(text)];
  let rest = text.slice(start[0].length).trim();

  /** @param {RegExp} pattern */
  function take(pattern) {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length).trimStart();
    return match;
  }

  /** @param {RegExp} pattern */
  function demand(pattern) {
    const match = take(pattern);
    if (!match) throw new SyntaxError(rest ? `This part cannot be tried here: ${rest}` : 'The chain is not finished');
    return match;
  }

  /** @returns {string} */
  const takeString = () => JSON.parse(demand(/^"(\\["\\/bfnrt]|\\u[\da-fA-F]{4}|[^"\\])*"/)[0]);

  /** @returns {Link} */
  function takeSelector() {
    const factory = take(/^Selector\.(Role|Text|Label|Placeholder|AltText|Title|TestId)\(/)?.[1];
    if (!factory) return linkOfString(takeString());
    const value = takeString();
    const link =
      factory === 'Role'
        ? { kind: 'role', value: value.toLowerCase(), name: take(/^,/) ? takeString() : undefined }
        : { kind: kindsByFactory[factory], value, attribute: testIdAttribute };
    demand(/^\)/);
    return { ...link, partial: Boolean(take(/^\.Partial\(\)/)) };
  }

  /** @returns {Link} */
  function takeLink() {
    const item = take(/^\[(\^?)(\d+)\]/);
    if (item) return { kind: 'index', index: item[1] ? -Number(item[2]) : Number(item[2]) };
    const plain = take(/^\.(Frame|Parent|NextSibling|PreviousSibling|Displayed)\(\)/);
    if (plain) return { kind: kindsByStep[plain[1]] };
    const [, method] = demand(/^\.?(FindAll|Find|WithText|WithoutText|Having|NotHaving)\(/);
    /** @type {Link} */
    let link;
    if (method.startsWith('Find')) link = { ...takeSelector(), all: method === 'FindAll' };
    else if (method.endsWith('Having')) link = { kind: 'having', inner: [takeSelector()], wanted: method === 'Having' };
    else link = { kind: 'withText', value: takeString(), partial: true, wanted: method === 'WithText' };
    demand(/^\)/);
    return link;
  }

  const links = [rest.startsWith('Selector') ? takeSelector() : takeLink()];
  while (rest && !afterChain.test(rest)) links.push(takeLink());
  return links;
}
