namespace ValveSizer.Revit;

/// <summary>One transaction that shows no dialog and accepts none of Revit's resolutions, since those disconnect or delete.</summary>
internal sealed class Change : IFailuresPreprocessor
{
    private readonly List<string> _errors = [];
    private readonly List<string> _warnings = [];

    /// <summary>Null when committed, else why it was rolled back.</summary>
    /// <param name="document">The model.</param>
    /// <param name="name">The transaction's name.</param>
    /// <param name="work">Returns null, or the reason to roll back.</param>
    /// <param name="warnings">Receives the warnings that Revit would have shown.</param>
    public static Text? Commit(Document document, string name, Func<Text?> work, List<string>? warnings = null)
    {
        var change = new Change();
        using var transaction = new Transaction(document, name);
        if (transaction.Start() != TransactionStatus.Started)
        {
            return Text.Plain("Revit did not start the transaction.", "Revit не начал транзакцию.");
        }

        transaction.SetFailureHandlingOptions(transaction.GetFailureHandlingOptions()
            .SetFailuresPreprocessor(change)
            .SetClearAfterRollback(true)
            .SetForcedModalHandling(true));
        if (work() is { } reason)
        {
            transaction.RollBack();
            return reason;
        }

        if (transaction.Commit() != TransactionStatus.Committed)
        {
            var said = string.Join(" ", change._errors.Distinct());
            return Text.Of($"Revit rejected the change. {said}", $"Revit отклонил изменение. {said}");
        }

        warnings?.AddRange(change._warnings.Distinct());
        return null;
    }

    public FailureProcessingResult PreprocessFailures(FailuresAccessor failuresAccessor)
    {
        foreach (var message in failuresAccessor.GetFailureMessages())
        {
            if (message.GetSeverity() == FailureSeverity.Warning && !Disconnects(message.GetFailureDefinitionId()))
            {
                _warnings.Add(message.GetDescriptionText());
                failuresAccessor.DeleteWarning(message);
            }
            else
            {
                _errors.Add(message.GetDescriptionText());
            }
        }

        return _errors.Count > 0 ? FailureProcessingResult.ProceedWithRollBack : FailureProcessingResult.Continue;
    }

    /// <summary>Revit may merely warn of a lost connection, and that may lie beyond the valve's own.</summary>
    private static bool Disconnects(FailureDefinitionId failure) =>
        failure == BuiltInFailures.ConnectorFailures.NetworkValidityErrorWasDisconnected
        || failure == BuiltInFailures.ConnectorFailures.ElementsAreDisconnected
        || failure == BuiltInFailures.ConnectorFailures.DisconnectedElements
        || failure == BuiltInFailures.ConnectorFailures.ElementsNeedToBeDisconnected
        || failure == BuiltInFailures.SystemsFailures.FamilyDoesntMatchSystemPropertiesWasDisconnected;
}
