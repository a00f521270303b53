using System.Text.Json;

namespace SnmpJukebox.Web.Api;

/// <summary>How the API spells an enum's values: as their names in camel case.</summary>
internal static class EnumWords
{
    public static string Of(Enum value) => OfName(value.ToString());

    public static IEnumerable<string> AllOf(Type enumType) => Enum.GetNames(enumType).Select(OfName);

    private static string OfName(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);
}
