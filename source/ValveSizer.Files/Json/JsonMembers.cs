namespace ValveSizer.Files.Json;

/// <summary>A JSON object to be written, with its keys in order.</summary>
internal sealed class JsonMembers
{
    /// <summary>Enough for an element's result, which is most of a large document.</summary>
    private const int UsualCount = 8;

    private readonly List<(string Key, object? Value)> _members = new(UsualCount);

    public IReadOnlyList<(string Key, object? Value)> All => _members;

    public JsonMembers Add(string key, object? value)
    {
        _members.Add((key, value));
        return this;
    }

    public JsonMembers AddRange(IEnumerable<(string Key, object? Value)> members)
    {
        _members.AddRange(members);
        return this;
    }
}
