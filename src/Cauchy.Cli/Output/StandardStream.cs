namespace Cauchy.Cli;

/// <summary>
/// Standard output, where a write that cannot arrive ends the run; or standard error, where it is dropped. The
/// runtime's own stream ignores a broken pipe.
/// </summary>
internal sealed class StandardStream(int descriptor) : Stream
{
    private Stream? stream;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            if (stream is not null && Descriptors.IsBroken(descriptor))
                Fail(null);
            stream ??= Open();
            stream.Write(buffer);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Fail(error.GetBaseException().Message.TrimEnd('.'));
        }
    }

    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private Stream Open()
    {
        if (Descriptors.WasClosed(descriptor))
            throw new IOException("it is closed");
        return descriptor == Descriptors.Output ? Console.OpenStandardOutput() : Console.OpenStandardError();
    }

    private void Fail(string? cause)
    {
        if (descriptor == Descriptors.Output)
            throw new OutputException(cause);
    }
}
