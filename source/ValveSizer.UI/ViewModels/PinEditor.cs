using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using ValveSizer.Core.Catalogs;
using ValveSizer.Core.Quantities;
using ValveSizer.Core.Sizing;
using ValveSizer.Files.Units;

namespace ValveSizer.UI.ViewModels;

/// <summary>The user's own decision for one valve. Every change is sized at once.</summary>
public sealed partial class PinEditor : ObservableObject
{
    private readonly ValvePlan _valve;
    private readonly PlanContext _context;
    private readonly ValvePin _pin;

    internal PinEditor(ValvePlan valve, PlanContext context)
    {
        _valve = valve;
        _context = context;
        IsPinned = context.Pins.TryGetValue(valve.Id, out var pin);
        _pin = pin ?? new ValvePin();
        var automatic = Locale.Pick("Automatic", "Автоматически");
        var products = context.Catalog.Find(valve.Series)?.Products ?? Replacements(valve, context.Catalog);
        var offered = products.Concat(_pin.Product is { } own ? [own] : []).Distinct();
        Products = [new(null, automatic), .. offered.Select(product => new ListOption<Product?>(product, product.Designation))];
        var steps = (_pin.Product ?? valve.Product)?.Curve?.Steps ?? [];
        var open = steps.Where(step => step.Kv.CubicMetresPerHour > 0);
        Settings = [new(null, automatic), .. open.Select(step => new ListOption<string?>(step.Label, step.ToString()))];
        Drop = _pin.Drop is { } drop ? Locale.Number(Locale.Units.Pressure.FromBase(drop.Kilopascals)) : "";
    }

    public IReadOnlyList<ListOption<Product?>> Products { get; }
    public IReadOnlyList<ListOption<string?>> Settings { get; }
    public bool IsPinned { get; }
    public bool HasDial => Settings.Count > 1;
    public bool CanPin => !_context.Wording.IsLocked(_valve.Id) && _valve.Role is not null;
    public string DropLabel => $"{Locale.Pick("Drop", "Перепад")}, {Locale.Units.Pressure.Symbol.ToString(Locale)}";

    public ListOption<Product?>? Product
    {
        get => Products.First(option => Equals(option.Value, _pin.Product));
        set
        {
            if (value is not null && value != Product)
            {
                _ = PinProductAsync(value.Value);
            }
        }
    }

    /// <summary>A setting belongs to a product, and pins that too. It leaves no drop to choose.</summary>
    public ListOption<string?>? Setting
    {
        get => Settings.FirstOrDefault(option => option.Value == _pin.Setting);
        set
        {
            if (value is not null && value != Setting)
            {
                _ = SendAsync(new ValvePin { Product = _pin.Product ?? _valve.Product, Setting = value.Value });
            }
        }
    }

    /// <summary>A number in the reader's unit, or with a unit of its own.</summary>
    [ObservableProperty]
    public partial string Drop { get; set; }

    [ObservableProperty]
    public partial string Error { get; private set; } = "";

    private Locale Locale => _context.Wording.Locale;

    internal Task PinProductAsync(Product? product) => SendAsync(_pin with { Product = product, Setting = null });

    /// <summary>A named product that the catalogue lacks is never swapped unasked, and a pin is the way to ask.</summary>
    private static IEnumerable<Product> Replacements(ValvePlan valve, Catalog catalog) =>
        valve.StaysAsNamed ? catalog.Series.Where(series => series.Role == valve.Role).SelectMany(series => series.Products) : [];

    [RelayCommand]
    private Task PinDropAsync()
    {
        if (string.IsNullOrWhiteSpace(Drop))
        {
            return SendAsync(_pin with { Drop = null });
        }

        var drop = QuantityParser.ParseNumber(Drop) is { Succeeded: true } number
            ? PressureDifference.FromKilopascals(Locale.Units.Pressure.ToBase(number.Value))
            : QuantityParser.ParseDrop(Drop);
        Error = drop.Error?.ToString(Locale)
            ?? (drop.Value.Kilopascals > 0 ? "" : Locale.Pick("The drop must be above zero.", "Перепад должен быть больше нуля."));
        return Error.Length > 0 ? Task.CompletedTask : SendAsync(_pin with { Drop = drop.Value, Setting = null });
    }

    [RelayCommand(CanExecute = nameof(IsPinned))]
    private Task ClearAsync() => SendAsync(new ValvePin());

    private async Task SendAsync(ValvePin pin)
    {
        await (_context.Wording.Actions?.PinAsync(_valve.Id, pin == new ValvePin() ? null : pin) ?? Task.CompletedTask);

        // If the sizing was stopped, this editor is still on show, and must say what really holds.
        OnPropertyChanged(nameof(Product));
        OnPropertyChanged(nameof(Setting));
    }
}
