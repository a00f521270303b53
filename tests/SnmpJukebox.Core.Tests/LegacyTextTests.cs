using System.Text;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Tests;

public sealed class LegacyTextTests : IDisposable
{
    private readonly FakeMusic _music = new();

    [Theory]
    [InlineData(1251, "Кино|Группа крови|ДДТ|АРИЯ|Би-2|Сплин|Ёлка|Земфира - Хочешь?|Океан Ельзи|ВИА Гра|Звезда по имени Солнце|Любэ|Мы|Live в Москве|Чайф|Аквариум|ДеЦл")]
    [InlineData(936, "周杰伦|王菲|七里香|月亮代表我的心|邓丽君|刘德华|红豆|青花瓷|五月天|陈奕迅|十年|我的歌声里 (Live)|张学友|朋友|晴天")]
    [InlineData(932, "宇多田ヒカル|さくら|東京事変|椎名林檎|夢|スピッツ|千と千尋の神隠し|坂本龍一|First Love (カラオケ)|米津玄師|東京|嵐")]
    [InlineData(1252, "Björk|Motörhead|Sigur Rós|Ágætis byrjun|Coração|Déjà vu|Don’t Stop|À la claire fontaine|Mötley Crüe|Hyvää päivää|¿Qué?|Größe|ÉTÉ|Æon|Það|9½|Œuvre|Ça ira|µ-Ziq")]
    [InlineData(65001, "Кино|Björk|周杰伦|Là|さくら")]
    public void BytesInAFrameMarkedLatin1_AreReadInTheirOwnEncoding(int codePage, string titles)
    {
        foreach (var (number, title) in titles.Split('|').Index())
        {
            Add($"{number:00}.mp3", codePage, title);
        }

        Assert.Equal(titles, string.Join('|', _music.Scan().Select(song => song.Tags.Title)));
    }

    [Theory]
    [InlineData("windows-1251", 1251, "Я")]
    [InlineData("windows-1251", 1252, "Björk")]
    [InlineData("windows-1251", 65001, "Кино")]
    [InlineData("KOI8-R", 20866, "Кино")]
    [InlineData("koi8-r", 1252, "Björk")]
    [InlineData("cp1250", 1250, "Łódź")]
    [InlineData("euc-kr", 949, "아리랑")]
    [InlineData("big5", 950, "周杰倫")]
    [InlineData("latin1", 1252, "Êèíî")]
    [InlineData("latin1", 1252, "ÅÄÖ")]
    [InlineData("gbk", 936, "蔡依林")]
    public void Setting_SettlesWhatCannotBeToldAlsoForFilesScannedBefore(string setting, int codePage, string title)
    {
        Add("a.mp3", codePage, title);
        _music.Scan();

        Assert.True(LegacyText.TryCreate(setting, out var legacyText));
        _music.LegacyText = legacyText;

        Assert.Equal(title, _music.Scan()[0].Tags.Title.Value);
    }

    [Fact]
    public void Id3v1CutInTheMiddleOfACharacter_IsStillUtf8()
    {
        _music.Add("a.mp3", [.. Media.SilentMp3(10), .. Id3.V1("Звезда по имени Солнце", "Là", "", "", 0, 255, Encoding.UTF8)]);

        Assert.Equal(("Звезда по имени", "Là"), _music.Scan().Select(song => (song.Tags.Title.Value, song.Tags.Artist.Value)).Single());
    }

    public void Dispose() => _music.Dispose();

    private void Add(string path, int codePage, string title) =>
        _music.Add(path, [.. Id3.V2(3, ("TIT2", [0, .. (CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8).GetBytes(title)])), .. Media.SilentMp3(10)]);
}
