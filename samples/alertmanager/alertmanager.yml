route:
  receiver: jukebox
  # The player speaks once for each group, so keep groups wide: by instance, 500 hosts would be 500 sentences.
  group_by: [alertname]
  group_wait: 30s
  group_interval: 5m
  repeat_interval: 4h
  routes:
    - matchers: ['severity="critical"']
      receiver: jukebox-emergency

receivers:
  - name: jukebox
    webhook_configs:
      - url: http://192.0.2.21:8161/api/alertmanager?zones=operations
        send_resolved: true
        http_config: &jukebox-token
          authorization:
            credentials_file: /etc/prometheus/jukebox.token

  # Heard even in a muted zone.
  - name: jukebox-emergency
    webhook_configs:
      - url: http://192.0.2.21:8161/api/alertmanager?zones=*&priority=emergency
        send_resolved: true
        http_config: *jukebox-token
