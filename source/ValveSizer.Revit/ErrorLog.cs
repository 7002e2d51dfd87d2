namespace ValveSizer.Revit;

/// <summary>Keeps the details of unexpected errors in a file, out of the user's way.</summary>
public static class ErrorLog
{
    private static readonly object Gate = new();

    /// <summary>Where errors.log is kept.</summary>
    public static string Folder { get; set; } = Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), "ValveSizer");

    /// <summary>Logs the error, and gives the message for the user.</summary>
    public static Text Report(Exception exception)
    {
        try
        {
            var path = Path.Combine(Directory.CreateDirectory(Folder).FullName, "errors.log");
            lock (Gate)
            {
                var heading = FormattableString.Invariant($"{DateTime.UtcNow:u} version {typeof(ErrorLog).Assembly.GetName().Version}");
                File.AppendAllLines(path, [heading, exception.ToString(), ""]);
            }

            return Text.Of(
                $"An unexpected error stopped Valve Sizer. Please report it, with the file {path}.",
                $"Подбор клапанов прерван непредвиденной ошибкой. Сообщите о ней разработчикам и приложите файл {path}.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return Text.Of(
                $"An unexpected error stopped Valve Sizer: {exception.Message}",
                $"Подбор клапанов прерван непредвиденной ошибкой: {exception.Message}");
        }
    }
}
