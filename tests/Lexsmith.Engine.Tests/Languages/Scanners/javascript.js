// Prints the tokens that acorn's parser reads.
const { parse } = require('acorn');
const { answer, bitsOf } = require('./answer.js');

// Past 2^53, acorn rounds after each digit of 0x, 0o and 0b, where the language rounds once.
const exactly = (value, text) => /^0[xob]/i.test(text) ? Number(text.replaceAll('_', '')) : value;

function describe({ type, value }, text) {
  switch (type.keyword ? 'name' : type.label) {
    case 'name': return ['name', value];
    case 'privateId': return ['private', value];
    case 'string': return ['string', value];
    case 'template': return ['template', value];
    case 'invalidTemplate': return ['template', '?'];
    case 'num': return ['number', typeof value === 'bigint' ? value.toString() : bitsOf(exactly(value, text))];
    case 'regexp': return ['regex', `${value.pattern} ${value.flags}`];
    default: return ['symbol', ''];
  }
}

function scan(source, sourceType) {
  const tokens = [];
  const add = (start, end, [sort, value]) => end > start && tokens.push({ start, fields: [sort, source.slice(start, end), value] });
  parse(source, {
    ecmaVersion: 2025,
    sourceType,
    allowReturnOutsideFunction: true,
    checkPrivateFields: false,
    onToken: token => add(token.start, token.end, describe(token, source.slice(token.start, token.end))),
    onComment: (isBlock, text, start, end) => add(start, end, ['comment', '']),
  });
  return tokens.sort((left, right) => left.start - right.start).map(token => token.fields);
}

answer(source => {
  try {
    return scan(source, 'script');
  } catch {
    return scan(source, 'module');
  }
});
