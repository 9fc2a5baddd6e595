using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Lexsmith.Tool.Terminal;

/// <summary>
/// Standard output that notices a closed pipe. The console's own stream ignores that, so an endless input would be lexed for ever;
/// a <see cref="FileStream"/> reports it, but cannot wait for a full non-blocking pipe. So only the last byte of each write goes through one.
/// </summary>
internal sealed class StandardOutputStream : Stream
{
    private readonly Stream _console = Console.OpenStandardOutput();
    private readonly FileStream? _pipe = OpenPipe();

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            if (_pipe is null || buffer.IsEmpty)
            {
                _console.Write(buffer);
                return;
            }

            _console.Write(buffer[..^1]);
            Probe(_pipe, buffer[^1..]);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"cannot write to standard output: {exception.Message}");
        }
    }

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private void Probe(FileStream pipe, ReadOnlySpan<byte> lastByte)
    {
        try
        {
            pipe.Write(lastByte);
        }
        catch (IOException exception) when (IsBrokenPipe(exception))
        {
            throw new OutputClosedException();
        }
        catch (IOException)
        {
            _console.Write(lastByte);
        }
    }

    // EPIPE, or ERROR_BROKEN_PIPE and ERROR_NO_DATA.
    private static bool IsBrokenPipe(IOException exception) =>
        OperatingSystem.IsWindows() ? (exception.HResult & 0xFFFF) is 109 or 232 : exception.HResult == 32;

    private static FileStream? OpenPipe()
    {
        if (!Console.IsOutputRedirected)
        {
            return null;
        }

        const int WindowsStandardOutput = -11;
        var handle = new SafeFileHandle(OperatingSystem.IsWindows() ? GetStdHandle(WindowsStandardOutput) : 1, ownsHandle: false);
        var stream = new FileStream(handle, FileAccess.Write, bufferSize: 0);

        // In a file, a FileStream writes at an offset of its own.
        return stream.CanSeek ? null : stream;
    }

    [DllImport("kernel32.dll")]
    private static extern nint GetStdHandle(int device);
}

/// <summary>Nobody reads the output any more, as after <c>| head</c>.</summary>
internal sealed class OutputClosedException : Exception;
