const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');
const { findServer } = require('./tool');

const installCommand = 'dotnet tool install --global Lexsmith.Tool --source artifacts/feed';

// The other schemes, such as that of a diff's old side, are copies whose imports the server cannot find.
const documentSelector = ['file', 'untitled'].map(scheme => ({ scheme, language: 'lexsmith' }));

let client;
let restarting = Promise.resolve();

async function stop() {
    // A server that has crashed cannot be stopped, and need not be.
    await client?.dispose().catch(() => undefined);
    client = undefined;
}

async function start() {
    // A workspace can choose the program, through its settings or its tool manifest.
    if (!vscode.workspace.isTrusted) {
        return;
    }

    const configured = vscode.workspace.getConfiguration('lexsmith').get('path');
    const server = await findServer(configured, vscode.workspace.workspaceFolders?.find(folder => folder.uri.scheme === 'file')?.uri.fsPath);
    if (server) {
        client = new LanguageClient('lexsmith', 'Lexsmith', server, { documentSelector });
        await client.start();
    } else {
        explainInstalling(configured);
    }
}

/** One restart waits for another, so that there is never a second server. */
function restart() {
    restarting = restarting.catch(() => undefined).then(stop).then(start);
    return restarting;
}

async function explainInstalling(configured) {
    const [copy, retry] = ['Copy Command', 'Try Again'];
    const cause = configured ? `The setting lexsmith.path, ${configured}, names no lexsmith tool with a language server.` : 'The lexsmith tool is missing or too old.';
    const choice = await vscode.window.showWarningMessage(`${cause} For diagnostics and completion, pack Lexsmith as its README says, and run in its folder: ${installCommand}`, copy, retry);
    if (choice === copy) {
        await vscode.env.clipboard.writeText(installCommand);
    } else if (choice === retry) {
        await restart();
    }
}

exports.activate = context => {
    context.subscriptions.push(
        vscode.commands.registerCommand('lexsmith.restart', restart),
        vscode.workspace.onDidGrantWorkspaceTrust(restart),
        vscode.workspace.onDidChangeConfiguration(change => change.affectsConfiguration('lexsmith') && restart()));
    return restart();
};

exports.deactivate = stop;
