using StreamJsonRpc;
using StreamJsonRpc.Protocol;
using StreamJsonRpc.Reflection;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>
/// Lets the editor's messages through only between <c>initialize</c> and <c>shutdown</c>.
/// Outside that time a request gets the protocol's error, and every notification but <c>exit</c> is dropped.
/// </summary>
internal sealed class Lifecycle(Stream input, Stream output, IJsonRpcMessageFormatter formatter) : HeaderDelimitedMessageHandler(output, input, formatter)
{
    private volatile JsonRpcRequest? _initialize;

    public bool IsShutDown { get; private set; }

    protected override async ValueTask<JsonRpcMessage?> ReadCoreAsync(CancellationToken cancellationToken)
    {
        while (true)
        {
            var message = await base.ReadCoreAsync(cancellationToken);
            if (message is not JsonRpcRequest request || Admit(request) is not { } refusal)
            {
                return message;
            }

            ((IJsonRpcMessageBufferManager)this).DeserializationComplete(request);
            if (request.IsResponseExpected)
            {
                await WriteAsync(new JsonRpcError { RequestId = request.RequestId, Error = refusal }, cancellationToken);
            }
        }
    }

    protected override void Write(JsonRpcMessage content, CancellationToken cancellationToken)
    {
        // After an initialize that failed, the editor may try again.
        if (content is JsonRpcError error && error.RequestId == _initialize?.RequestId)
        {
            _initialize = null;
        }

        base.Write(content, cancellationToken);
    }

    /// <summary>Takes note of a message whose time it is, or says why it is not.</summary>
    private JsonRpcError.ErrorDetail? Admit(JsonRpcRequest request)
    {
        switch (request.Method)
        {
            case "exit":
                return null;
            case var _ when IsShutDown:
                return new() { Code = JsonRpcErrorCode.InvalidRequest, Message = "The server has been shut down." };
            case "initialize" when _initialize is not null:
                return new() { Code = JsonRpcErrorCode.InvalidRequest, Message = "The server is initialized already." };
            case "initialize":
                _initialize = request;
                return null;
            case var _ when _initialize is null:
                return new() { Code = (JsonRpcErrorCode)ErrorCodes.ServerNotInitialized, Message = "The first request must be 'initialize'." };
            default:
                IsShutDown = request.Method == "shutdown";
                return null;
        }
    }
}
