// The JavaScript side of OutsideScanner's protocol.
const escape = text => text.replace(/[^ -[\]-{}~]/gu, each => `\\${each.codePointAt(0).toString(16)};`);

/** Prints the tokens that `scan` gives for each source on standard input. Each is a sort, a text and a value. */
exports.answer = scan => {
  for (const source of require('fs').readFileSync(0, 'utf8').split('\0\x1e')) {
    try {
      console.log(scan(source).map(token => token.map(escape).join('|') + '\n').join('') + 'end');
    } catch {
      console.log('refused');
    }
  }
};

exports.bitsOf = number => new BigUint64Array(new Float64Array([number]).buffer)[0].toString(16);
