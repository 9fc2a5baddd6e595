// Runs .NET off the page's thread, and answers each message with the result of a method of Exports.cs.
const loaded = import('../_framework/dotnet.js').then(async ({ dotnet }) => {
    const load = (type, name, address, integrity) => type === 'dotnetjs' ? address : download(address, integrity);
    const runtime = await dotnet.withResourceLoader(load).create();
    const assembly = await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName);
    return assembly.Lexsmith.Playground.Exports;
});

/** By itself, .NET takes whatever the browser's cache has, and so would get a host's passing error again after every reload. */
async function download(address, integrity) {
    const cached = await fetch(address, { integrity, cache: 'force-cache' }).catch(() => null);
    return cached?.ok ? cached : fetch(address, { integrity, cache: 'reload' });
}

// Not onmessage: a worker that sets it is taken by .NET for one of its own threads.
addEventListener('message', async ({ data: { id, method, args } }) => {
    try {
        const result = (await loaded)[method](...args);
        postMessage({ id, result: typeof result === 'string' ? JSON.parse(result) : result });
    } catch (error) {
        postMessage({ id, error: String(error?.message ?? error) });
    }
});
