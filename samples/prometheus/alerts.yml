groups:
  - name: snmpjukebox
    interval: 30s
    rules:
      - alert: JukeboxNoAnswer
        expr: up{job="snmpjukebox"} == 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.instance }} does not answer, or the exporter is down."

      - alert: JukeboxFailed
        expr: jbZoneHealth == 3
        for: 1m
        labels:
          severity: critical
        annotations:
          summary: "The output of {{ $labels.jbZoneName }} on {{ $labels.instance }} has failed."

      - alert: JukeboxDegraded
        expr: jbZoneHealth == 2
        for: 2m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.jbZoneName }} on {{ $labels.instance }} is degraded; jbZoneHealthText says why."

      # 1 is true.
      - alert: JukeboxOnFallback
        expr: jbZoneOnFallback == 1
        for: 2m
        labels:
          severity: warning
        annotations:
          summary: "The station of {{ $labels.jbZoneName }} on {{ $labels.instance }} has failed, so the zone is on its fallback."

      # A failed zone is silent too, and has its own alert. A player from before the schedule tells only all its silence.
      - alert: JukeboxDeadAir
        expr: (jbZoneUnplannedSilenceSeconds or jbZoneSilenceSeconds) > 120 unless jbZoneHealth == 3
        labels:
          severity: critical
        annotations:
          summary: "{{ $labels.jbZoneName }} on {{ $labels.instance }} has been silent for {{ $value | humanizeDuration }}."

      - alert: JukeboxUnderruns
        expr: increase(jbZoneUnderruns[15m]) > 3
        labels:
          severity: warning
        annotations:
          summary: "The sound of {{ $labels.jbZoneName }} on {{ $labels.instance }} drops out."

      - alert: JukeboxAnnouncementNotHeard
        expr: increase(jbZoneAnnouncementsNotHeard[15m]) > 0
        labels:
          severity: critical
        annotations:
          summary: "An announcement was not heard in {{ $labels.jbZoneName }} on {{ $labels.instance }}."

      # The first scan starts from an empty library.
      - alert: JukeboxLibraryEmpty
        expr: jbSongCount == 0 and jbScanState == 1
        for: 2m
        labels:
          severity: warning
        annotations:
          summary: "{{ $labels.instance }} has no songs."
