using System.Globalization;
using LogLines;

// Lists the failed requests of an access log, and sums its bytes: dotnet run --project samples/LogLines -- FILE
const string Example = """
    192.0.2.7 - ada [10/Oct/2025:13:55:36 +0000] "GET /index.html HTTP/1.1" 200 2326
    198.51.100.23 - - [10/Oct/2025:13:55:41 +0000] "GET /missing.png HTTP/1.1" 404 - "-" "curl/8.5.0"
    the server was restarted
    2001:db8::1 - - [10/Oct/2025:13:56:02 +0000] "POST /orders HTTP/2.0" 503 174
    """;
try
{
    using var lines = args.Length > 0 ? LogLexer.Open(args[0]) : LogLexer.Read(Example);
    var bytes = 0L;
    foreach (var line in lines)
    {
        if (line.ErrorMessage is { } message)
        {
            Console.WriteLine($"{line.Location}: {message}");
            continue;
        }

        // The parts are found here, for this line alone.
        var parts = line.Parts;
        bytes += parts.Size.Success ? long.Parse(parts.Size.TextSpan, CultureInfo.InvariantCulture) : 0;
        if (parts.Status.TextSpan[0] >= '4')
        {
            Console.WriteLine($"{parts.Status} for {parts.Address}: {parts.Method} {parts.Path}");
        }
    }

    Console.WriteLine($"{bytes} bytes sent");
    return 0;
}
catch (Exception error) when (error is FormatException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
