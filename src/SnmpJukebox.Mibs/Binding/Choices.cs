using System.Runtime.CompilerServices;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>Core knows no MIB, so it has enums of its own. Each is held to its object's labels as it is bound.</summary>
internal static class Choices
{
    public static void Check(ObjectType bound, Type choices)
    {
        var numbers = (int[])Enum.GetValuesAsUnderlyingType(choices);
        var labels = Array.ConvertAll(numbers, number => bound.Values.LabelOf(number));
        if (numbers.Length != bound.Values.Labels.Count || !labels.SequenceEqual(Enum.GetNames(choices), StringComparer.OrdinalIgnoreCase))
        {
            throw new ArgumentException($"{choices.Name} and {bound.Name} differ in their names or numbers.", nameof(choices));
        }
    }

    public static Func<TSource, SnmpValue> Reader<TSource, T>(ObjectType bound, Func<TSource, T> read)
        where T : struct, Enum
    {
        Check(bound, typeof(T));
        return source => Unsafe.BitCast<T, int>(read(source));
    }
}
