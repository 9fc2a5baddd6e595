// node vscode.js EXTENSION TOOL: activates the extension against stand-ins for VS Code and its client, and prints what it does.
const Module = require('module');
const path = require('path');

const [extension, tool] = process.argv.slice(2);
const vscode = {
    commands: { registerCommand() {} },
    window: { showWarningMessage: async message => console.log(`warns: ${message}`) },
    workspace: { isTrusted: true, getConfiguration: () => ({ get: () => tool }), onDidChangeConfiguration() {}, onDidGrantWorkspaceTrust() {} },
};

class LanguageClient {
    constructor(id, name, server, options) {
        const served = options.documentSelector.map(({ scheme, language }) => `${scheme}:${language}`);
        this.start = async () => console.log(`starts: ${path.parse(server.command).name} ${server.args} for ${served.join(' ')}`);
    }
}

const load = Module._load;
Module._load = (name, ...rest) => ({ vscode, 'vscode-languageclient/node': { LanguageClient } })[name] ?? load(name, ...rest);
require(extension).activate({ subscriptions: [] });
