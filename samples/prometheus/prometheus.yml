rule_files:
  - alerts.yml

scrape_configs:
  - job_name: snmpjukebox
    scrape_interval: 30s
    metrics_path: /snmp
    params:
      module: [snmpjukebox]
    static_configs:
      - targets: ["192.0.2.21:161"]
        labels:
          site: shop-1
    # Prometheus asks the exporter, and the exporter asks the player.
    relabel_configs:
      - source_labels: [__address__]
        target_label: instance
      - source_labels: [__address__]
        target_label: __param_target
      - target_label: __address__
        replacement: 127.0.0.1:9116
