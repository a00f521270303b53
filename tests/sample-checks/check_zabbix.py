"""Zabbix imports the template and discovers the zones, each trigger fires for its own cause, and the media type speaks."""

from announcing import ANNOUNCE_COMMUNITY, ANNOUNCER, expect_nothing_obeyed, hostile_text, miss_an_announcement, outcome
from bench import PROGRAM, SAMPLES, Bench, expect, wait_for
from player import READ_COMMUNITY, Player
from zabbix import Zabbix

PARTS = "groups", "templates", "items", "discoveryRules", "triggers", "graphs", "valueMaps"
QUICK = {
    "INTERVAL": "1s", "DISCOVERY_INTERVAL": "5s", "NO_ANSWER": "30s", "UNDERRUNS.MAX": "0",
    'SILENCE.MAX:"lobby"': "3", "SILENCE.MAX": "3600",
}
SNMP_INTERFACE = 2
ADMIN = "1"


def speak_problems_named(zabbix, bench, name, address):
    """Sets the media type up as its user would: the script, the secret, a user's medium and an action."""
    bench.adapt("zabbix/jukebox-say", {
        "/opt/snmpjukebox/snmpjukebox": PROGRAM, "/etc/zabbix/jukebox-announce.secret": bench.write("secret", f"{ANNOUNCE_COMMUNITY}\n")})
    zabbix.call("configuration.import", {
        "format": "yaml", "source": (SAMPLES / "zabbix/mediatype.yaml").read_text(), "rules": {"mediaTypes": {"createMissing": True}}})
    media_type = zabbix.call("mediatype.get", {"filter": {"name": "SnmpJukebox"}})[0]["mediatypeid"]
    zabbix.call("user.update", {"userid": ADMIN, "medias": [{"mediatypeid": media_type, "sendto": address}]})
    name_contains = {"conditiontype": 3, "operator": 2, "value": name}
    send_message = {"operationtype": 0, "opmessage": {"default_msg": 1, "mediatypeid": media_type}, "opmessage_usr": [{"userid": ADMIN}]}
    zabbix.call("action.create", {
        "name": "Speak", "eventsource": 0, "esc_period": "1h",
        "filter": {"evaltype": 0, "conditions": [name_contains]}, "operations": [send_message]})


with Bench() as bench:
    zabbix = Zabbix(bench)
    zabbix.call("configuration.import", {
        "format": "yaml",
        "source": (SAMPLES / "zabbix/snmpjukebox.yaml").read_text(),
        "rules": {part: {"createMissing": True} for part in PARTS},
    })
    templates = zabbix.call("template.get", {"filter": {"host": "SnmpJukebox by SNMP"}, "output": ["templateid"]})
    expect("the template is imported", len(templates), 1)

    player = Player(bench, {"lobby": "null", "patio": "pipe:missing/patio"}, ANNOUNCER)
    host = zabbix.call("host.create", {
        "host": "shop-1",
        "groups": [{"groupid": zabbix.call("hostgroup.create", {"name": "Players"})["groupids"][0]}],
        "templates": templates,
        "interfaces": [{
            "type": SNMP_INTERFACE, "main": 1, "useip": 1, "ip": "127.0.0.1", "dns": "", "port": str(player.port),
            "details": {"version": 2, "community": READ_COMMUNITY},
        }],
        "macros": [{"macro": f"{{$JUKEBOX.{name}}}", "value": value} for name, value in QUICK.items()],
    })
    speak_problems_named(zabbix, bench, "obeyed", f"{player.address} lobby")
    zabbix.call("trigger.create", {"description": hostile_text(bench), "expression": "last(/shop-1/jukebox.songs)=1"})
    zabbix.start_server()

    def items():
        return zabbix.call("item.get", host | {"selectValueMap": "extend"})

    def shown(name):
        """An item's last value, through its value map."""
        for item in items():
            if item["name"] == name and item["lastclock"] != "0":
                names = {row["value"]: row["newvalue"] for row in (item["valuemap"] or {}).get("mappings", [])}
                return names.get(item["lastvalue"], item["lastvalue"])
        return None

    def firing(description):
        return any(row["value"] == "1" for row in zabbix.call("trigger.get", host | {"filter": {"description": description}}))

    wait_for("an empty library fires", lambda: firing("The library is empty"))
    player.add_song("Music", 20)
    player.play_for_ever()
    player.request(1, "patio")
    player.set("auHwCtlVolume.0", 70)
    for name, value in {
        "Songs": "1", "Length of the library": "20", "Scan": "idle",
        "Zone lobby: state": "playing", "Zone lobby: volume": "70", "Zone lobby: queue length": "1",
        "Zone lobby: health": "ok", "Zone lobby: health text": player.get("jbHealthText.0"), "Zone patio: health": "failed",
    }.items():
        wait_for(f"{name} is {value}", lambda: shown(name), value)
    wait_for("every item has a value", lambda: [item["name"] for item in items() if item["lastclock"] == "0" or item["error"]], [])
    expect("there is a graph for the library, and three for each zone", len(zabbix.call("graph.get", host)), 7)
    wait_for("the failed output fires", lambda: firing("Zone patio: the output has failed"))
    for quiet in "The library is empty", "The player does not answer", "Zone lobby: dead air", "Zone lobby: degraded":
        wait_for(f"'{quiet}' is quiet", lambda: firing(quiet), False)

    spoken = f"Problem on shop-1: {hostile_text(bench)}"
    wait_for("the media type speaks a problem as text", lambda: outcome(player, "Problem"), [(spoken, "heard")])
    wait_for("Zabbix has it as sent", lambda: [(alert["status"], alert["error"]) for alert in zabbix.call("alert.get", {})], [("1", "")])
    expect_nothing_obeyed(bench)
    expect("what was heard fires nothing", firing("Zone lobby: an announcement was not heard"), False)
    miss_an_announcement(player)
    wait_for("an announcement that was not heard fires", lambda: firing("Zone lobby: an announcement was not heard"))
    expect("only for its own zone", firing("Zone patio: an announcement was not heard"), False)

    player.tune_to_dead_station()
    wait_for("a zone on its fallback fires", lambda: firing("Zone lobby: the station has failed"))
    expect("the other zone's does not", firing("Zone patio: the station has failed"), False)
    player.leave_station()
    wait_for("that ends with the fallback", lambda: firing("Zone lobby: the station has failed") or firing("Zone lobby: degraded"), False)

    player.cause_underrun()
    wait_for("an underrun fires", lambda: firing("Zone lobby: the sound drops out"))
    player.set("jbPlayState.0", "stopped")
    wait_for("dead air fires", lambda: firing("Zone lobby: dead air"))
    player.set("jbPlayState.0", "playing")
    wait_for("dead air ends with the silence", lambda: firing("Zone lobby: dead air"), False)
    player.set("jbPlayState.0", "stopped")
    wait_for("dead air fires again", lambda: firing("Zone lobby: dead air"))
    player.close()
    wait_for("the silence of a closed zone is no alarm", lambda: firing("Zone lobby: dead air"), False)
    player.reopen()
    player.switch_output_off()
    wait_for("a degraded zone fires", lambda: firing("Zone lobby: degraded"))
    player.stop()
    wait_for("no answer fires", lambda: firing("The player does not answer"), seconds=120)
