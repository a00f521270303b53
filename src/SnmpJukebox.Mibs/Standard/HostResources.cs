using SnmpJukebox.Core.Host;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Standard;

/// <summary>HOST-RESOURCES-MIB's clocks, memory, storage and processors.</summary>
internal static class HostResources
{
    private const long TicksInHundredth = TimeSpan.TicksPerSecond / 100;

    public static void Declare(Mib mib, Func<View, HostSnapshot> hostOf)
    {
        // The clocks are read as they are asked for, so they call for no samples.
        mib.Scalar(HostMib.HrSystemUptime, view => (uint)(view.Host.UpTime.Ticks / TicksInHundredth));
        mib.Scalar(HostMib.HrSystemDate, view => Units.DateAndTime(view.State.Schedule.LocalTimeOf(view.Now)));
        mib.OptionalScalar(HostMib.HrMemorySize, view => view.Host.Memory, memory => Math.Min(memory.TotalBytes / 1024, int.MaxValue));

        mib.Table(HostMib.HrStorageTable, view => hostOf(view).Storage, row => (uint)row.Index)
            .Column(HostMib.HrStorageIndex, row => row.Index)
            .Column(HostMib.HrStorageType, row => TypeOf(row.Kind))
            .Column(HostMib.HrStorageDescr, row => row.Name.Ascii)
            .Column(HostMib.HrStorageAllocationUnits, row => row.UnitBytes)
            .Column(HostMib.HrStorageSize, row => row.TotalBytes / row.UnitBytes)
            .Column(HostMib.HrStorageUsed, row => row.UsedBytes / row.UnitBytes);

        mib.Table(HostMib.HrDeviceTable, view => hostOf(view).Processors, row => DeviceIndexOf(row))
            .Column(HostMib.HrDeviceIndex, row => DeviceIndexOf(row))
            .Column(HostMib.HrDeviceType, _ => HostTypes.HrDeviceProcessor)
            .Column(HostMib.HrDeviceDescr, row => $"Processor {row.Number}");

        mib.Table(HostMib.HrProcessorTable, view => hostOf(view).Processors, row => DeviceIndexOf(row))
            .Column(HostMib.HrProcessorLoad, row => row.Percent);
    }

    private static uint DeviceIndexOf(ProcessorLoad processor) => (uint)processor.Number + 1;

    private static Oid TypeOf(StorageKind kind) => kind switch
    {
        StorageKind.Memory => HostTypes.HrStorageRam,
        StorageKind.NetworkDisk => HostTypes.HrStorageNetworkDisk,
        _ => HostTypes.HrStorageFixedDisk,
    };
}
