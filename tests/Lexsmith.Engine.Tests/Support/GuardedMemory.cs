using System.ComponentModel;
using System.Runtime.InteropServices;

namespace Lexsmith.Engine.Tests.Support;

/// <summary>Read-only memory between two pages that fault when touched, so a stray access ends the test run.</summary>
internal sealed unsafe partial class GuardedMemory : IDisposable
{
    private const int NoAccess = 0;
    private const int Readable = 1;
    private const int ReadWrite = 3;

    private readonly int _page = Environment.SystemPageSize;
    private readonly int _size;
    private readonly byte* _first;

    public GuardedMemory(int bytes)
    {
        _size = ((bytes / _page) + 1) * _page;
        _first = (byte*)NativeMemory.AlignedAlloc((nuint)(_size + (2 * _page)), (nuint)_page) + _page;
        Protect(_first - _page, _page, NoAccess);
        Protect(_first + _size, _page, NoAccess);
    }

    public static string SkipReason => OperatingSystem.IsWindows() ? "The guard pages are made with mprotect." : null;

    /// <summary>Copies text to lie against the page before it or the page after it.</summary>
    public ReadOnlySpan<TUnit> Place<TUnit>(ReadOnlySpan<TUnit> text, bool atEnd)
        where TUnit : unmanaged
    {
        var room = new Span<TUnit>(_first, _size / sizeof(TUnit));
        var target = atEnd ? room[^text.Length..] : room[..text.Length];
        Protect(_first, _size, ReadWrite);
        text.CopyTo(target);
        Protect(_first, _size, Readable);
        return target;
    }

    public void Dispose()
    {
        Protect(_first - _page, _size + (2 * _page), ReadWrite);
        NativeMemory.AlignedFree(_first - _page);
    }

    private static void Protect(byte* address, int length, int access)
    {
        if (mprotect(address, (nuint)length, access) != 0)
        {
            throw new Win32Exception(Marshal.GetLastPInvokeError());
        }
    }

    [LibraryImport("libc", SetLastError = true)]
    private static partial int mprotect(byte* address, nuint length, int access);
}

/// <summary>A theory that is reported as skipped where there are no guard pages.</summary>
internal sealed class GuardPageTheoryAttribute : TheoryAttribute
{
    public GuardPageTheoryAttribute() => Skip = GuardedMemory.SkipReason;
}
