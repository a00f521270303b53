# The source of snmp.yml, for snmp_exporter up to 0.22. docs/monitoring.md has the command, and the
# changes for later versions.
modules:
  snmpjukebox:
    version: 2
    auth:
      community: change-this-read
    timeout: 2s
    retries: 2
    # No song tables, so that a scrape costs the same whatever the library's size.
    walk:
      - jbSongCount
      - jbLibrarySeconds
      - jbScanState
      - jbScanSkipped
      - jbZoneState
      - jbZoneHealth
      - jbZoneSilenceSeconds
      - jbZoneQueueLength
      - jbZoneVolume
      - jbZoneSongsPlayed
      - jbZoneFailures
      - jbZoneUnderruns
      - jbZoneAnnouncementsNotHeard
      - jbZoneUnplannedSilenceSeconds
      - jbZoneClosed
      - jbZoneTimersMissed
      - jbZoneOnFallback
    # By name, so that a zone keeps its series when the zones are put in another order.
    lookups:
      - source_indexes: [jbZoneIndex]
        lookup: jbZoneName
        drop_source_indexes: true
    overrides:
      jbZoneName:
        type: DisplayString
