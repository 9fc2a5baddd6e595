// Prints the tokens of PostgreSQL's own scanner, with the values that its parser gives them.
const postgres = require('@libpg-query/parser');
const { answer, bitsOf } = require('./answer.js');

const sorts = { 258: 'name', 259: 'name', 260: 'number', 266: 'number', 261: 'string', 262: 'string', 263: 'binary', 264: 'binary', 267: 'parameter', 275: 'comment', 276: 'comment' };
const reservedKinds = ['RESERVED_KEYWORD', 'TYPE_FUNC_NAME_KEYWORD'];
const values = new Map();

function readValue(sort, text) {
  const target = postgres.parseSync(sort === 'name' ? `select 1 as ${text}` : `select ${text}`).stmts[0].stmt.SelectStmt.targetList[0].ResTarget;
  const { sval, bsval, ival, fval } = target.val.A_Const;
  switch (sort) {
    case 'name': return target.name;
    case 'string': return sval.sval ?? '';
    case 'binary': return bsval.bsval.slice(1);
    default: return bitsOf(ival ? ival.ival ?? 0 : Number(fval.fval.replaceAll('_', '')));
  }
}

function valueOf(sort, text) {
  if (!['name', 'string', 'binary', 'number'].includes(sort)) return '';
  if (!values.has(text)) values.set(text, readValue(sort, text));
  return values.get(text);
}

postgres.loadModule().then(() => answer(source => {
  const bytes = Buffer.from(source);
  const { tokens } = postgres.scanSync(source);
  return tokens.map(({ start, end, tokenType, keywordKind, keywordName }) => {
    const sort = reservedKinds.includes(keywordName) ? 'keyword' : keywordKind > 0 ? 'name' : sorts[tokenType] ?? 'symbol';
    const text = bytes.toString('utf8', start, end);

    // The scanner passes a stray $ on for the parser to refuse.
    return text === '$' ? ['error', text, '?'] : [sort, text, valueOf(sort, text)];
  });
}));
