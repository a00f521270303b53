zabbix_export:
  version: '6.0'
  media_types:
    - name: SnmpJukebox
      type: SCRIPT
      script_name: jukebox-say
      parameters:
        - '{ALERT.SENDTO}'
        - '{ALERT.SUBJECT}'
      attempts: '1'
      description: 'Speaks the subject on an SnmpJukebox player. "Send to" is HOST:PORT, and then any zones or groups.'
      message_templates:
        - event_source: TRIGGERS
          operation_mode: PROBLEM
          subject: 'Problem on {HOST.NAME}: {EVENT.NAME}'
          message: 'Only the subject is spoken.'
        - event_source: TRIGGERS
          operation_mode: RECOVERY
          subject: 'Resolved on {HOST.NAME}: {EVENT.NAME}'
          message: 'Only the subject is spoken.'
