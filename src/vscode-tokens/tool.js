// Finds the lexsmith tool. It does not use VS Code's API, so that it can be tested without the editor.
const { execFile } = require('child_process');
const os = require('os');
const path = require('path');

/** The ways to start the tool, best first. A configured path is the only one, so that a mistake in it is not hidden. */
function candidates(configured) {
    return configured ? [{ command: configured, args: [] }] : [
        { command: 'lexsmith', args: [] },
        // An editor that was started from the desktop often lacks this folder on its PATH.
        { command: path.join(os.homedir(), '.dotnet', 'tools', 'lexsmith'), args: [] },
        { command: 'dotnet', args: ['tool', 'run', 'lexsmith', '--'] },
    ];
}

/** Whether the tool runs, and is new enough to have a language server. */
function hasServer({ command, args }, folder) {
    return new Promise(resolve =>
        execFile(command, [...args, '--help'], { cwd: folder, timeout: 30000 }, (error, output) => resolve(!error && /^\s*lsp\s/m.test(output))));
}

/** The command line of the language server, or undefined if there is none. */
exports.findServer = async (configured, folder) => {
    for (const candidate of candidates(configured)) {
        if (await hasServer(candidate, folder)) {
            return { command: candidate.command, args: [...candidate.args, 'lsp'], options: { cwd: folder } };
        }
    }

    return undefined;
};
