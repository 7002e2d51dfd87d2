using System.Text.Json;

namespace ValveSizer.Benchmarks;

/// <summary>One solve by EPANET in a fresh process: its time, and the flow of each link in m³/h.</summary>
internal sealed record Epanet(double Milliseconds, Dictionary<string, double> Flows)
{
    public static Epanet Solve(string model)
    {
        if (!Directory.Exists(Path.Combine(AppContext.BaseDirectory, "node_modules", "epanet-js")))
        {
            string[] install = ["ci", "--ignore-scripts", "--no-audit", "--no-fund"];
            _ = OperatingSystem.IsWindows() ? FreshProcess.Run("cmd", ["/c", "npm", .. install]) : FreshProcess.Run("npm", install);
        }

        return JsonSerializer.Deserialize<Epanet>(FreshProcess.Run("node", "--expose-gc", "epanet.js", model).Output, JsonSerializerOptions.Web)!;
    }
}
