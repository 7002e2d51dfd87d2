using Newtonsoft.Json;

namespace ValveSizer.Files.Json;

/// <summary>Gives the parser one string for each key, since a large file repeats a few dozen keys a million times.</summary>
internal sealed class KeyTable : JsonNameTable
{
    /// <summary>More than any format has. Further keys are read all the same, each into a string of its own.</summary>
    private const int MostKeys = 256;

    private readonly DefaultJsonNameTable _known = new();
    private int _count;

    public override string? Get(char[] key, int start, int length)
    {
        if (_known.Get(key, start, length) is { } known)
        {
            return known;
        }

        return _count < MostKeys ? Learn(new string(key, start, length)) : null;
    }

    private string Learn(string key)
    {
        _count++;
        return _known.Add(key);
    }
}
