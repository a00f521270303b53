"""snmpd serves a subagent to the scripts, and snmptrapd notes its alarms and speaks a linkDown."""

import re
import socket

from announcing import ANNOUNCE_COMMUNITY, expect_nothing_obeyed, hostile_text
from bench import PROGRAM, SAMPLES, Bench, expect, free_port, own_names, wait_for
from player import READ_COMMUNITY, serve

with Bench() as bench:
    # The samples must load the modules themselves.
    del bench.environment["MIBS"]
    master, receiver = (f"127.0.0.1:{free_port(socket.SOCK_DGRAM)}" for _ in range(2))
    agentx = {"/var/agentx/master": bench.folder / "agentx"}
    alarms = bench.write("alarms", "")

    config = bench.adapt("net-snmp/snmptrapd.conf", {
        "/usr/local/bin/say-link-down": bench.adapt("net-snmp/say-link-down", {"/opt/snmpjukebox/snmpjukebox": PROGRAM}),
        "/etc/snmp/jukebox-announce.secret": bench.write("secret", f"{ANNOUNCE_COMMUNITY}\n"), "192.0.2.20:161": master,
        "udp:162": f"udp:{receiver}", "/usr/local/bin": SAMPLES / "net-snmp", "/var/log/jukebox-alarms.log": alarms})
    bench.start("snmptrapd", "snmptrapd", "-f", "-Lo", "-n", "-X", "-C", "-c", config)
    wait_for("snmptrapd is up", lambda: "NET-SNMP version" in bench.log("snmptrapd"))
    config = bench.adapt("net-snmp/snmpd.conf", agentx | {
        "udp:161": f"udp:{master}", "192.0.2.10:162": receiver, "192.0.2.0/24": "127.0.0.1",
        "root snmpjukebox": " ".join(own_names())})
    bench.start("snmpd", "snmpd", "-f", "-Lo", "-I", "-smux", "-C", "-c", config)
    wait_for("snmpd is up", lambda: "NET-SNMP version" in bench.log("snmpd"))
    for name in "snmpd", "snmptrapd":
        expect(f"{name} has no complaint about its settings", re.findall(r".*\.conf: line.*", bench.log(name)), [])
    serve(bench, bench.adapt("net-snmp/snmpjukebox.toml", agentx | {
        'music = ["/srv/music"]': "", '"device"': '"null"', '"device:USB"': '"null"'}))

    monitor = ["-v2c", "-c", READ_COMMUNITY, master]
    patio = ["-v3", "-l", "authPriv", "-u", "dj", "-a", "SHA-256", "-A", "change-this-auth",
             "-x", "AES", "-X", "change-this-priv", "-n", "patio", master]

    def tool(name, *arguments):
        return bench.run(name, "-m", "ALL", "-OqvU", *arguments, check=False)

    def script(name, *arguments):
        result = bench.run(SAMPLES / "net-snmp" / name, *arguments, check=False)
        return result.returncode, result.stdout.strip()

    wait_for("the community sees both zones", lambda: tool("snmpwalk", *monitor, "jbZoneName").stdout.split(), ["lobby", "patio"])
    wait_for("the demo is listed", lambda: tool("snmpget", *monitor, "jbSongCount.0").stdout.strip(), "4")
    expect("the community may not write", "noAccess" in tool("snmpset", *monitor, "jbMute.0", "=", "true").stderr, True)
    expect("request-song queues the match", script("request-song", "walk tree", *patio), (0, "A Walk in the Tree"))
    expect("request-song fails with no match", script("request-song", "polka", *patio), (1, ""))
    expect("now-playing shows that song", script("now-playing", *patio)[1].split(" (")[0], "playing: A Walk in the Tree")
    expect("the other zone is idle", script("now-playing", *monitor), (0, "idle"))

    wait_for("snmptrapd logs the song", lambda: "jbCurrentTitle.0 A Walk in the Tree" in bench.log("snmptrapd"))
    tool("snmpset", *patio, "jbPlayState.0", "=", "stopped", "jbDeadAirSeconds.0", "=", "1")
    wait_for("note-alarm notes the dead air", lambda: re.findall(
        r"jbDeadAir jbZoneName=patio jbSilenceSeconds=\d+.* jbPlayState=(\w+)", alarms.read_text()), ["stopped"])

    tool("snmpset", *patio, "jbTimerName.1", "s", "Lost", "jbTimerZones.1", "s", "patio", "jbTimerEvery.1", "s", "1s",
         "jbTimerMessage.1", "s", "missing", "jbTimerStatus.1", "=", "createAndGo")
    wait_for("note-alarm notes a missed timer", lambda: "jbTimerMissed jbZoneName=patio jbLastMissedTimer=Lost" in alarms.read_text())
    tool("snmpset", *patio, "jbTimerStatus.1", "=", "destroy")

    def link_down(*bindings):
        if_index = ".1.3.6.1.2.1.2.2.1.1.7", "i", 7
        bench.run("snmptrap", "-v2c", "-c", "change-this-trap", receiver, "", ".1.3.6.1.6.3.1.1.5.3", *if_index, *bindings)

    def announced(column):
        return tool("snmpwalk", *monitor, column).stdout.splitlines()

    announcer = ["-v2c", "-c", ANNOUNCE_COMMUNITY, master]
    expect("the announcer may change nothing else", "noAccess" in tool("snmpset", *announcer, "jbMute.0", "=", "true").stderr, True)
    link_down()
    wait_for("a linkDown is spoken", lambda: announced("jbAnnounceText"), ["Link down on 127.0.0.1, interface 7"])
    wait_for("it is heard", lambda: announced("jbAnnounceState"), ["heard"])
    link_down(".1.3.6.1.2.1.2.2.1.2.7", "s", hostile_text(bench))
    # snmptrapd puts a backslash before each quote in a value.
    wait_for("an interface's name is spoken as text", lambda: [text.replace("\\", "") for text in announced("jbAnnounceText")[1:]],
             [f"Link down on 127.0.0.1, interface {hostile_text(bench)}"])
    expect_nothing_obeyed(bench)
