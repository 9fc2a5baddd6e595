// node scopes.js GRAMMAR FILE...: prints each piece that is not blank, after the first word of its innermost scope.
const fs = require('fs');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

async function main(grammarPath, ...paths) {
    await oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
    const registry = new textmate.Registry({
        onigLib: Promise.resolve(oniguruma),
        loadGrammar: async () => textmate.parseRawGrammar(fs.readFileSync(grammarPath, 'utf8'), grammarPath),
    });
    const grammar = await registry.loadGrammar('source.tokens');
    for (const path of paths) {
        let state = textmate.INITIAL;
        for (const line of fs.readFileSync(path, 'utf8').split('\n')) {
            const result = grammar.tokenizeLine(line, state);
            state = result.ruleStack;
            for (const token of result.tokens) {
                const text = line.slice(token.startIndex, token.endIndex).trim();
                if (text) {
                    console.log(token.scopes.at(-1).split('.')[0], text);
                }
            }
        }
    }
}

main(...process.argv.slice(2));
