using System.Text.Json;

namespace SnmpJukebox.Web.Api;

/// <summary>How the API spells an enum's values: as their names in camel case.</summary>
internal static class EnumWords
{
    public static string Of(Enum value) => OfName(value.ToString());

    public static IEnumerable<string> AllOf(Type enumType) => Enum.GetNames(enumType).Select(OfName);

    /// <summary>The value that a word stands for, in any case of letters. Null if there is none.</summary>
    public static T? Find<T>(string word)
        where T : struct, Enum =>
        Enum.GetValues<T>().Where(value => Of(value).Equals(word, StringComparison.OrdinalIgnoreCase)).Cast<T?>().FirstOrDefault();

    private static string OfName(string name) => JsonNamingPolicy.CamelCase.ConvertName(name);
}
