namespace Cauchy.Trials;

/// <summary>One command line, with its standard input. Without words, the input is lines for the prompt.</summary>
internal sealed record FuzzInput(string[] Words, byte[] Input, string[] Ring, string Format, string[] Terms)
{
    public string[] Arguments => [.. Words, .. Ring, "--format", Format, .. Terms];

    public override string ToString() => $"cauchy '{string.Join("' '", Arguments)}' < {Convert.ToHexString(Input)}";
}
