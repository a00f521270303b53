# WARNING: This file was auto-generated using snmp_exporter generator, manual changes will be lost.
snmpjukebox:
  walk:
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.10
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.11
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.12
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.13
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.15
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.17
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.18
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.19
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.4
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.5
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.7
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.8
  - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.9
  get:
  - 1.3.6.1.4.1.8072.9999.9999.4648.2.10.0
  - 1.3.6.1.4.1.8072.9999.9999.4648.2.11.0
  - 1.3.6.1.4.1.8072.9999.9999.4648.2.12.0
  - 1.3.6.1.4.1.8072.9999.9999.4648.2.13.0
  metrics:
  - name: jbSongCount
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.2.10
    type: gauge
    help: The rows in auDbTable. - 1.3.6.1.4.1.8072.9999.9999.4648.2.10
  - name: jbLibrarySeconds
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.2.11
    type: gauge
    help: Their lengths, added up. - 1.3.6.1.4.1.8072.9999.9999.4648.2.11
  - name: jbScanState
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.2.12
    type: gauge
    help: Whether the music folders are being scanned. - 1.3.6.1.4.1.8072.9999.9999.4648.2.12
    enum_values:
      1: idle
      2: scanning
  - name: jbScanSkipped
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.2.13
    type: gauge
    help: Files and folders that are not listed - 1.3.6.1.4.1.8072.9999.9999.4648.2.13
  - name: jbZoneSongsPlayed
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.10
    type: counter
    help: Its jbSongsPlayed. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.10
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
  - name: jbZoneFailures
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.11
    type: counter
    help: Its jbPlaybackFailures. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.11
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
  - name: jbZoneUnderruns
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.12
    type: counter
    help: Its jbUnderruns. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.12
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
  - name: jbZoneAnnouncementsNotHeard
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.13
    type: counter
    help: Its jbAnnouncementsNotHeard. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.13
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
  - name: jbZoneUnplannedSilenceSeconds
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.15
    type: gauge
    help: Its jbUnplannedSilenceSeconds. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.15
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
  - name: jbZoneClosed
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.17
    type: gauge
    help: Its jbClosed. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.17
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
    enum_values:
      1: "true"
      2: "false"
  - name: jbZoneTimersMissed
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.18
    type: counter
    help: Its jbTimersMissed. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.18
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
  - name: jbZoneOnFallback
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.19
    type: gauge
    help: Its jbOnFallback. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.19
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
    enum_values:
      1: "true"
      2: "false"
  - name: jbZoneState
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.4
    type: gauge
    help: Its jbPlayState. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.4
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
    enum_values:
      1: idle
      2: playing
      3: paused
      4: stopped
  - name: jbZoneHealth
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.5
    type: gauge
    help: Its jbHealth. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.5
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
    enum_values:
      1: ok
      2: degraded
      3: failed
  - name: jbZoneSilenceSeconds
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.7
    type: gauge
    help: Its jbSilenceSeconds. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.7
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
  - name: jbZoneQueueLength
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.8
    type: gauge
    help: Its jbQueueLength. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.8
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
  - name: jbZoneVolume
    oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.9
    type: gauge
    help: Its auHwCtlVolume. - 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.9
    indexes:
    - labelname: jbZoneIndex
      type: gauge
    lookups:
    - labels:
      - jbZoneIndex
      labelname: jbZoneName
      oid: 1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2
      type: DisplayString
    - labels: []
      labelname: jbZoneIndex
  version: 2
  retries: 2
  timeout: 2s
  auth:
    community: change-this-read
