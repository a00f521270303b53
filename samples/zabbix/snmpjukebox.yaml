zabbix_export:
  version: '6.0'
  groups:
    - uuid: 5930e297e8a248fcb863da69c0cf513e
      name: 'Templates/Audio'
  templates:
    - uuid: cbac15f34ae64f39945f0c9b277ffd4b
      template: 'SnmpJukebox by SNMP'
      name: 'SnmpJukebox by SNMP'
      description: 'An SnmpJukebox player and each of its zones. The host needs an SNMP interface with read access. No MIB files are needed.'
      groups:
        - name: 'Templates/Audio'
      items:
        - uuid: f49260e547474a35a43c56890f1145a3
          name: Uptime
          type: SNMP_AGENT
          snmp_oid: '1.3.6.1.2.1.1.3.0'
          key: 'jukebox.uptime'
          delay: '{$JUKEBOX.INTERVAL}'
          history: '7d'
          units: uptime
          description: 'Under AgentX this is the uptime of snmpd.'
          preprocessing:
            - type: MULTIPLIER
              parameters: ['0.01']
          tags:
            - tag: component
              value: system
        - uuid: 49c9650726fc47f8a1bee76040fb4dfc
          name: Songs
          type: SNMP_AGENT
          snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.2.10.0'
          key: 'jukebox.songs'
          delay: '{$JUKEBOX.INTERVAL}'
          history: '7d'
          tags:
            - tag: component
              value: library
          triggers:
            - uuid: 1d811f5bda824576962ee34e16a536f8
              expression: 'nodata(/SnmpJukebox by SNMP/jukebox.songs,{$JUKEBOX.NO_ANSWER})=1'
              name: 'The player does not answer'
              priority: HIGH
              tags:
                - tag: scope
                  value: availability
        - uuid: 1b9f9fde0233434c96f3a39b2cd725b9
          name: 'Length of the library'
          type: SNMP_AGENT
          snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.2.11.0'
          key: 'jukebox.library.length'
          delay: '{$JUKEBOX.INTERVAL}'
          history: '7d'
          units: s
          tags:
            - tag: component
              value: library
        - uuid: 8a98bb54f8a74230a241e84928d1cf5c
          name: Scan
          type: SNMP_AGENT
          snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.2.12.0'
          key: 'jukebox.scan.state'
          delay: '{$JUKEBOX.INTERVAL}'
          history: '7d'
          valuemap:
            name: 'Scan state'
          tags:
            - tag: component
              value: library
        - uuid: 622ea0f655a54ce3a447427463cc57e6
          name: 'Skipped files'
          type: SNMP_AGENT
          snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.2.13.0'
          key: 'jukebox.scan.skipped'
          delay: '{$JUKEBOX.INTERVAL}'
          history: '7d'
          tags:
            - tag: component
              value: library
      discovery_rules:
        - uuid: 573241c1652d45a08be24e0fddc4456a
          name: Zones
          type: SNMP_AGENT
          snmp_oid: 'discovery[{#ZONE},1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.2]'
          key: 'jukebox.zones'
          delay: '{$JUKEBOX.DISCOVERY_INTERVAL}'
          lifetime: '7d'
          item_prototypes:
            - uuid: c8653b1860af430ba84d701f8de1a3e0
              name: 'Zone {#ZONE}: state'
              type: SNMP_AGENT
              snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.4.{#SNMPINDEX}'
              key: 'jukebox.zone.state["{#ZONE}"]'
              delay: '{$JUKEBOX.INTERVAL}'
              history: '7d'
              valuemap:
                name: 'Play state'
              tags:
                - tag: component
                  value: zone
                - tag: zone
                  value: '{#ZONE}'
            - uuid: 2b939d593cb042ddb3ca87adedfc2164
              name: 'Zone {#ZONE}: health'
              type: SNMP_AGENT
              snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.5.{#SNMPINDEX}'
              key: 'jukebox.zone.health["{#ZONE}"]'
              delay: '{$JUKEBOX.INTERVAL}'
              history: '7d'
              valuemap:
                name: Health
              tags:
                - tag: component
                  value: zone
                - tag: zone
                  value: '{#ZONE}'
              trigger_prototypes:
                - uuid: 5c2e30251f2e4751a9624939724dd581
                  expression: 'last(/SnmpJukebox by SNMP/jukebox.zone.health["{#ZONE}"])=3'
                  name: 'Zone {#ZONE}: the output has failed'
                  priority: HIGH
                  description: 'The zone''s health text gives the cause.'
                  tags:
                    - tag: scope
                      value: availability
                - uuid: 2f6a77f510244b3ebad611dce77fcb5f
                  expression: 'last(/SnmpJukebox by SNMP/jukebox.zone.health["{#ZONE}"])=2'
                  name: 'Zone {#ZONE}: degraded'
                  priority: WARNING
                  description: 'The zone''s health text gives the cause.'
                  tags:
                    - tag: scope
                      value: availability
            - uuid: eec786d01a5045f0b912fc4e6f9b6021
              name: 'Zone {#ZONE}: health text'
              type: SNMP_AGENT
              snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.6.{#SNMPINDEX}'
              key: 'jukebox.zone.health.text["{#ZONE}"]'
              delay: '{$JUKEBOX.INTERVAL}'
              history: '7d'
              trends: '0'
              value_type: CHAR
              preprocessing:
                - type: DISCARD_UNCHANGED_HEARTBEAT
                  parameters: ['1h']
              tags:
                - tag: component
                  value: zone
                - tag: zone
                  value: '{#ZONE}'
            - uuid: 7812aa26c9e24fec9d56b42f44fcb523
              name: 'Zone {#ZONE}: unplanned silence'
              type: SNMP_AGENT
              snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.15.{#SNMPINDEX}'
              key: 'jukebox.zone.silence["{#ZONE}"]'
              delay: '{$JUKEBOX.INTERVAL}'
              history: '7d'
              units: s
              tags:
                - tag: component
                  value: zone
                - tag: zone
                  value: '{#ZONE}'
              trigger_prototypes:
                - uuid: ac63a94bd0ea4791b780574c90fed3e9
                  expression: 'last(/SnmpJukebox by SNMP/jukebox.zone.silence["{#ZONE}"])>{$JUKEBOX.SILENCE.MAX:"{#ZONE}"}'
                  name: 'Zone {#ZONE}: dead air'
                  opdata: 'Silent for {ITEM.LASTVALUE1}'
                  priority: HIGH
                  description: 'An empty queue, a pause and a mute all count as silence, unless the zone is closed or plays only requests.'
                  dependencies:
                    - name: 'Zone {#ZONE}: the output has failed'
                      expression: 'last(/SnmpJukebox by SNMP/jukebox.zone.health["{#ZONE}"])=3'
                  tags:
                    - tag: scope
                      value: availability
            - uuid: c4ec8f241d9d4ed1ab0bced166da9b8f
              name: 'Zone {#ZONE}: on its fallback'
              type: SNMP_AGENT
              snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.19.{#SNMPINDEX}'
              key: 'jukebox.zone.fallback["{#ZONE}"]'
              delay: '{$JUKEBOX.INTERVAL}'
              history: '7d'
              valuemap:
                name: 'Truth value'
              tags:
                - tag: component
                  value: zone
                - tag: zone
                  value: '{#ZONE}'
              trigger_prototypes:
                - uuid: a9dc9b2846a048f7985c58c7617d2548
                  expression: 'last(/SnmpJukebox by SNMP/jukebox.zone.fallback["{#ZONE}"])=1'
                  name: 'Zone {#ZONE}: the station has failed'
                  priority: WARNING
                  description: 'The zone is on its fallback. Its health text gives the cause.'
                  tags:
                    - tag: scope
                      value: availability
            - uuid: 7b0b46c5f2e942ebaf49a5bc3b2bc9e9
              name: 'Zone {#ZONE}: queue length'
              type: SNMP_AGENT
              snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.8.{#SNMPINDEX}'
              key: 'jukebox.zone.queue["{#ZONE}"]'
              delay: '{$JUKEBOX.INTERVAL}'
              history: '7d'
              tags:
                - tag: component
                  value: zone
                - tag: zone
                  value: '{#ZONE}'
            - uuid: 9bbe28fdee3d4ccbbd5897af01e8c059
              name: 'Zone {#ZONE}: volume'
              type: SNMP_AGENT
              snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.9.{#SNMPINDEX}'
              key: 'jukebox.zone.volume["{#ZONE}"]'
              delay: '{$JUKEBOX.INTERVAL}'
              history: '7d'
              units: '%'
              tags:
                - tag: component
                  value: zone
                - tag: zone
                  value: '{#ZONE}'
            - uuid: 0c3619af383648079d0e44ed46a44525
              name: 'Zone {#ZONE}: songs played'
              type: SNMP_AGENT
              snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.10.{#SNMPINDEX}'
              key: 'jukebox.zone.played["{#ZONE}"]'
              delay: '{$JUKEBOX.INTERVAL}'
              history: '7d'
              description: 'Since the poll before.'
              preprocessing:
                - type: SIMPLE_CHANGE
                  parameters: ['']
              tags:
                - tag: component
                  value: zone
                - tag: zone
                  value: '{#ZONE}'
            - uuid: 338b529f8f71426aaca13ce654860bf1
              name: 'Zone {#ZONE}: songs that failed'
              type: SNMP_AGENT
              snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.11.{#SNMPINDEX}'
              key: 'jukebox.zone.failures["{#ZONE}"]'
              delay: '{$JUKEBOX.INTERVAL}'
              history: '7d'
              description: 'Since the poll before.'
              preprocessing:
                - type: SIMPLE_CHANGE
                  parameters: ['']
              tags:
                - tag: component
                  value: zone
                - tag: zone
                  value: '{#ZONE}'
            - uuid: b75ea7976e1d49c7a25833128fb6660c
              name: 'Zone {#ZONE}: underruns'
              type: SNMP_AGENT
              snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.12.{#SNMPINDEX}'
              key: 'jukebox.zone.underruns["{#ZONE}"]'
              delay: '{$JUKEBOX.INTERVAL}'
              history: '7d'
              description: 'Since the poll before.'
              preprocessing:
                - type: SIMPLE_CHANGE
                  parameters: ['']
              tags:
                - tag: component
                  value: zone
                - tag: zone
                  value: '{#ZONE}'
              trigger_prototypes:
                - uuid: 716120e8377142a984cb9dd16a5f0634
                  expression: 'sum(/SnmpJukebox by SNMP/jukebox.zone.underruns["{#ZONE}"],15m)>{$JUKEBOX.UNDERRUNS.MAX:"{#ZONE}"}'
                  name: 'Zone {#ZONE}: the sound drops out'
                  priority: WARNING
                  description: 'The output ran dry in the middle of the music. The machine or its music share may be too slow.'
                  tags:
                    - tag: scope
                      value: performance
            - uuid: 07fc049c7049414bb16f495275d4087e
              name: 'Zone {#ZONE}: announcements not heard'
              type: SNMP_AGENT
              snmp_oid: '1.3.6.1.4.1.8072.9999.9999.4648.3.17.1.13.{#SNMPINDEX}'
              key: 'jukebox.zone.unheard["{#ZONE}"]'
              delay: '{$JUKEBOX.INTERVAL}'
              history: '7d'
              description: 'Since the poll before.'
              preprocessing:
                - type: SIMPLE_CHANGE
                  parameters: ['']
              tags:
                - tag: component
                  value: zone
                - tag: zone
                  value: '{#ZONE}'
              trigger_prototypes:
                - uuid: c7c2a0d3be92422ea7a223797abad207
                  expression: 'sum(/SnmpJukebox by SNMP/jukebox.zone.unheard["{#ZONE}"],1h)>0'
                  name: 'Zone {#ZONE}: an announcement was not heard'
                  priority: HIGH
                  description: 'In the last hour. "snmpjukebox announcements" shows which, and why.'
                  tags:
                    - tag: scope
                      value: availability
          graph_prototypes:
            - uuid: 988f258781624272ab8f216d356a1560
              name: 'Zone {#ZONE}: unplanned silence'
              ymin_type_1: FIXED
              graph_items:
                - sortorder: '0'
                  color: 'C62828'
                  item:
                    host: 'SnmpJukebox by SNMP'
                    key: 'jukebox.zone.silence["{#ZONE}"]'
            - uuid: f9390b4b82f84992af959e5bb5f7580f
              name: 'Zone {#ZONE}: queue'
              ymin_type_1: FIXED
              graph_items:
                - sortorder: '0'
                  color: '1565C0'
                  item:
                    host: 'SnmpJukebox by SNMP'
                    key: 'jukebox.zone.queue["{#ZONE}"]'
            - uuid: 925655b5e9c24477b0e51e6c9d9c3098
              name: 'Zone {#ZONE}: playback'
              ymin_type_1: FIXED
              graph_items:
                - sortorder: '0'
                  color: '2E7D32'
                  item:
                    host: 'SnmpJukebox by SNMP'
                    key: 'jukebox.zone.played["{#ZONE}"]'
                - sortorder: '1'
                  color: 'C62828'
                  item:
                    host: 'SnmpJukebox by SNMP'
                    key: 'jukebox.zone.failures["{#ZONE}"]'
                - sortorder: '2'
                  color: 'EF6C00'
                  item:
                    host: 'SnmpJukebox by SNMP'
                    key: 'jukebox.zone.underruns["{#ZONE}"]'
      macros:
        - macro: '{$JUKEBOX.DISCOVERY_INTERVAL}'
          value: '1h'
          description: 'How often the zones are listed.'
        - macro: '{$JUKEBOX.INTERVAL}'
          value: '1m'
          description: 'How often the player is polled.'
        - macro: '{$JUKEBOX.NO_ANSWER}'
          value: '5m'
          description: 'How long the player may give no answer. Keep it above the interval.'
        - macro: '{$JUKEBOX.SILENCE.MAX}'
          value: '120'
          description: 'Seconds of unplanned silence that are allowed. Takes a zone''s name as its context.'
        - macro: '{$JUKEBOX.UNDERRUNS.MAX}'
          value: '3'
          description: 'Underruns that are allowed in 15 minutes. Takes a zone''s name as its context.'
      valuemaps:
        - uuid: 11d9d31e3e39493f8ba0346671f5cec0
          name: Health
          mappings:
            - value: '1'
              newvalue: ok
            - value: '2'
              newvalue: degraded
            - value: '3'
              newvalue: failed
        - uuid: d14c4c4137114c1f9c1fd2e93ef6bedb
          name: 'Play state'
          mappings:
            - value: '1'
              newvalue: idle
            - value: '2'
              newvalue: playing
            - value: '3'
              newvalue: paused
            - value: '4'
              newvalue: stopped
        - uuid: c23bdb2650dc48eeb59c53f6163c5136
          name: 'Scan state'
          mappings:
            - value: '1'
              newvalue: idle
            - value: '2'
              newvalue: scanning
        - uuid: 4d46a08a1edc4dc98334725787f25b2b
          name: 'Truth value'
          mappings:
            - value: '1'
              newvalue: 'yes'
            - value: '2'
              newvalue: 'no'
  triggers:
    - uuid: 722dbd3f11524b529488977952ac6acf
      expression: 'last(/SnmpJukebox by SNMP/jukebox.songs)=0 and last(/SnmpJukebox by SNMP/jukebox.scan.state)=1'
      name: 'The library is empty'
      priority: AVERAGE
      description: 'The scan has ended and found no songs. See whether the music folders are mounted.'
      tags:
        - tag: scope
          value: availability
  graphs:
    - uuid: 3f0e9b88a1b14f279ee281cb428dc166
      name: Library
      ymin_type_1: FIXED
      graph_items:
        - sortorder: '0'
          color: '1565C0'
          item:
            host: 'SnmpJukebox by SNMP'
            key: 'jukebox.songs'
        - sortorder: '1'
          color: 'EF6C00'
          item:
            host: 'SnmpJukebox by SNMP'
            key: 'jukebox.scan.skipped'
