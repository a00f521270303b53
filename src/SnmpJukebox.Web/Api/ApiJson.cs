using System.Net.ServerSentEvents;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using SnmpJukebox.Audio.Live;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>
/// Generated JSON code for each type that a route takes or gives, or an event carries. The types of their fields come with them.
/// If a route's type or one of its enums is missing here, every request fails and the log names the type.
/// </summary>
[JsonSerializable(typeof(AlertGroup))]
[JsonSerializable(typeof(Announced))]
[JsonSerializable(typeof(Done))]
[JsonSerializable(typeof(FolderRequest))]
[JsonSerializable(typeof(IEnumerable<AnnouncementView>))]
[JsonSerializable(typeof(IEnumerable<StageView>))]
[JsonSerializable(typeof(IEnumerable<ZoneView>))]
[JsonSerializable(typeof(Invitation))]
[JsonSerializable(typeof(List<AgendaView>))]
[JsonSerializable(typeof(Login))]
[JsonSerializable(typeof(Move))]
[JsonSerializable(typeof(NewAnnouncement))]
[JsonSerializable(typeof(NewEntries))]
[JsonSerializable(typeof(NewPlaylist))]
[JsonSerializable(typeof(OwnRequestsView))]
[JsonSerializable(typeof(Page<AnnouncementView>))]
[JsonSerializable(typeof(Page<GroupView>))]
[JsonSerializable(typeof(Page<HistoryView>))]
[JsonSerializable(typeof(Page<MessageView>))]
[JsonSerializable(typeof(Page<PlaylistEntryView>))]
[JsonSerializable(typeof(Page<PlaylistView>))]
[JsonSerializable(typeof(Page<QueueView>))]
[JsonSerializable(typeof(Page<SlotView>))]
[JsonSerializable(typeof(Page<SongView>))]
[JsonSerializable(typeof(Page<StationView>))]
[JsonSerializable(typeof(Page<TimerView>))]
[JsonSerializable(typeof(ProblemDetails))]
[JsonSerializable(typeof(Rearrangement))]
[JsonSerializable(typeof(Requested))]
[JsonSerializable(typeof(RowStored))]
[JsonSerializable(typeof(Session))]
[JsonSerializable(typeof(SlotBody))]
[JsonSerializable(typeof(SongRequest))]
[JsonSerializable(typeof(SseItem<object>))]
[JsonSerializable(typeof(StageChange))]
[JsonSerializable(typeof(TimerBody))]
[JsonSerializable(typeof(WeekView))]
[JsonSerializable(typeof(ZoneChange))]
[JsonSerializable(typeof(ZoneView))]
[JsonSerializable(typeof(ZoneView[]))]
[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
internal sealed partial class ApiJson : JsonSerializerContext
{
    public static void Configure(JsonSerializerOptions options)
    {
        options.TypeInfoResolver = Default;
        options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.RespectNullableAnnotations = true;
        options.RespectRequiredConstructorParameters = true;

        options.Converters.Add(new EnumWordConverter<AgendaKind>());
        options.Converters.Add(new EnumWordConverter<AlertStatus>());
        options.Converters.Add(new EnumWordConverter<AnnouncementState>());
        options.Converters.Add(new EnumWordConverter<AutoplaySource>());
        options.Converters.Add(new EnumWordConverter<DeliveryState>());
        options.Converters.Add(new EnumWordConverter<Ending>());
        options.Converters.Add(new EnumWordConverter<FeedState>());
        options.Converters.Add(new EnumWordConverter<GainMode>());
        options.Converters.Add(new EnumWordConverter<Health>());
        options.Converters.Add(new EnumWordConverter<MessageSource>());
        options.Converters.Add(new EnumWordConverter<PlayState>());
        options.Converters.Add(new EnumWordConverter<Priority>());
        options.Converters.Add(new EnumWordConverter<QueueAction>());
        options.Converters.Add(new EnumWordConverter<QueueOrder>());
        options.Converters.Add(new EnumWordConverter<RepeatMode>());
        options.Converters.Add(new EnumWordConverter<RequestKind>());
        options.Converters.Add(new EnumWordConverter<RequestPlace>());
        options.Converters.Add(new EnumWordConverter<WebAccess>());

        // Last, since the first converter that fits is used.
        options.Converters.Add(new UnlistedEnumGuard());
    }

    // Without it, an enum that is not listed above would pass as a number.
    private sealed class UnlistedEnumGuard : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            throw new InvalidOperationException($"Add an EnumWordConverter<{typeToConvert.Name}> in {nameof(ApiJson)}.");
    }
}
