using System.Diagnostics.CodeAnalysis;

namespace ValveSizer.Core;

/// <summary>A value, or the reason why there is none.</summary>
public readonly struct Result<T>
{
    internal Result(T? value, Text? error)
    {
        Value = value;
        Error = error;
    }

    /// <summary>The default of its type after a failure.</summary>
    public T? Value { get; }

    /// <summary>Why there is no value; null after a success.</summary>
    public Text? Error { get; }

    [MemberNotNullWhen(true, nameof(Value))]
    [MemberNotNullWhen(false, nameof(Error))]
    public bool Succeeded => Error is null;

    public static implicit operator Result<T>(T value) => new(value, null);

    public static implicit operator Result<T>(Failure failure) => new(default, failure.Reason);

    /// <summary>The value, for callers that have already ruled a failure out.</summary>
    public T OrThrow() => Succeeded ? Value : throw new InvalidOperationException(Error.ToString());
}

/// <summary>Converts to a failed <see cref="Result{T}"/> of any type.</summary>
public readonly record struct Failure(Text Reason);
