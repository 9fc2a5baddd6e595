// Runs .NET off the page's thread, and answers each message with the result of a method of Exports.cs.
const loaded = import('../_framework/dotnet.js').then(async ({ dotnet }) => {
    const runtime = await dotnet.create();
    const assembly = await runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName);
    return assembly.Lexsmith.Playground.Exports;
});

// Not onmessage: a worker that sets it is taken by .NET for one of its own threads.
addEventListener('message', async ({ data: { id, method, args } }) => {
    try {
        const result = (await loaded)[method](...args);
        postMessage({ id, result: typeof result === 'string' ? JSON.parse(result) : result });
    } catch (error) {
        postMessage({ id, error: String(error?.message ?? error) });
    }
});
