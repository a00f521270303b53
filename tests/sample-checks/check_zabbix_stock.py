"""Zabbix's own templates find the player's interfaces, memory, processors and disks, and support every item."""

import os

from bench import Bench, expect, wait_for
from player import READ_COMMUNITY, Player
from zabbix import Zabbix

TEMPLATES = ["Generic by SNMP", "Interfaces by SNMP", "HOST-RESOURCES-MIB by SNMP"]
SNMP_INTERFACE = 2
SNMP_ITEM = "20"
CHECK_NOW = 6
UNSUPPORTED = "1"

with Bench() as bench:
    zabbix = Zabbix(bench)
    templates = zabbix.call("template.get", {"filter": {"host": TEMPLATES}, "output": ["templateid"]})
    expect("Zabbix has the templates", len(templates), len(TEMPLATES))

    player = Player(bench, {"lobby": "null"})
    wait_for("the agent has measured its disks", lambda: len(player.walk("hrStorageIndex")), 3)
    host = zabbix.call("host.create", {
        "host": "shop-1",
        "groups": [{"groupid": zabbix.call("hostgroup.create", {"name": "Players"})["groupids"][0]}],
        "templates": templates,
        "interfaces": [{
            "type": SNMP_INTERFACE, "main": 1, "useip": 1, "ip": "127.0.0.1", "dns": "", "port": str(player.port),
            "details": {"version": 2, "community": READ_COMMUNITY},
        }],
        # The template passes over loopback, which may be all that this machine has.
        "macros": [{"macro": "{$NET.IF.IFNAME.NOT_MATCHES}", "value": "^veth"}],
    })
    zabbix.start_server()

    def items():
        return zabbix.call("item.get", host)

    def rules():
        return zabbix.call("discoveryrule.get", host)

    def poll_now(polled):
        """The templates' own intervals are up to an hour."""
        if polled:
            zabbix.call("task.create", [{"type": CHECK_NOW, "request": {"itemid": each["itemid"]}} for each in polled])

    def undiscovered():
        names = [item["name"] for item in items()]
        wanted = ["Interface lo(): Bits received", "Physical memory: Total memory", *(f"{folder}: Total space" for folder in folders)]
        missing = [name for name in wanted if name not in names]
        poll_now(rules() if missing else [])
        return missing

    def without_value():
        waiting = [item for item in items() if item["type"] == SNMP_ITEM and item["lastclock"] == "0"]
        poll_now(waiting)
        return [(item["name"], item["error"]) for item in waiting]

    def value_of(name):
        return next(item["lastvalue"] for item in items() if item["name"] == name)

    folders = bench.folder / "state", bench.folder / "music"
    wait_for("the interfaces, memory and disks are discovered", undiscovered, [], seconds=120)
    wait_for("every SNMP item has a value", without_value, [], seconds=120)

    calculated = [item for item in items() if item["name"].endswith(("Space utilization", "Memory utilization"))]
    poll_now(calculated)
    wait_for("the use of each disk is worked out", lambda: all(float(value_of(item["name"])) > 0 for item in calculated), seconds=120)
    wait_for(
        "no item or rule is unsupported",
        lambda: [(each["name"], each["error"]) for each in items() + rules() if each["state"] == UNSUPPORTED], [], seconds=120)

    disk = os.statvfs(folders[1])
    difference = int(value_of(f"{folders[1]}: Total space")) - disk.f_blocks * disk.f_frsize
    expect("the music's disk has its size, to a megabyte", abs(difference) < 2**20, True)
    expect("there is traffic on loopback", int(value_of("Interface lo(): Bits received")) > 0, True)
